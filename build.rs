//! Links the layer, leaves loader manifests beside it, and gives a release build of the command
//! its own copy of the library, because `cargo install` keeps nothing but executables.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const EXPLICIT_MANIFEST: &str = "VkLayer_passlint.json";
const IMPLICIT_MANIFEST: &str = "VkLayer_passlint_implicit.json";
/// The `library_path` of the manifest in `json/`, as it is written there.
const TEMPLATE_LIBRARY_PATH: &str = "\"./libpasslint.so\"";
/// `1` or `0` overrides the default, which is to embed the library in release builds only.
const EMBED_VARIABLE: &str = "PASSLINT_BUILD_EMBED";
/// A library that is built already, to embed in place of a new one.
const LIBRARY_VARIABLE: &str = "PASSLINT_BUILD_LIBRARY";
/// Set for a library that must load on other systems than this one.
const PORTABLE_VARIABLE: &str = "PASSLINT_BUILD_PORTABLE";
/// Has the linker put the code that most programs run on few pages.
const CODE_ORDER: &str = "link/order.ld";

fn main() {
    println!("cargo::rerun-if-changed=json");
    println!("cargo::rerun-if-changed={CODE_ORDER}");
    for name in [EMBED_VARIABLE, LIBRARY_VARIABLE, PORTABLE_VARIABLE] {
        println!("cargo::rerun-if-env-changed={name}");
    }
    println!("cargo::rustc-check-cfg=cfg(embedded_layer)");

    let system = variable("CARGO_CFG_TARGET_OS");
    let is_portable = env::var_os(PORTABLE_VARIABLE).is_some();
    // The loader unloads a layer with its instance, and a thread that ran our code would then
    // crash on exit, in a thread-local destructor that is no longer mapped.
    if matches!(system.as_str(), "linux" | "android") {
        link_with("nodelete");
    }
    // Cold code then has pages of its own, which a valid program never reads in. Zig, which links
    // the portable builds, refuses the option.
    if system == "android" || system == "linux" && !is_portable {
        link_with("keep-text-section-prefix");
    }
    // Some devices have pages of 16 KiB.
    if system == "android" {
        link_with("max-page-size=16384");
    }
    // Unpacked, the relocations of the tables take 200 KiB in each process.
    if !is_portable && glibc_reads_packed_relocations() {
        link_with("pack-relative-relocs");
    }

    let out_dir = PathBuf::from(variable("OUT_DIR"));
    if system == "linux" && variable("PROFILE") == "release" {
        let script = Path::new(&variable("CARGO_MANIFEST_DIR")).join(CODE_ORDER);
        let argument = format!("-T{}", script.display());
        if linker_takes(&argument, &out_dir) {
            println!("cargo::rustc-link-arg-cdylib={argument}");
        }
    }
    // OUT_DIR is <profile>/build/<package>/out.
    if let Some(profile_dir) = out_dir.ancestors().nth(3) {
        write_manifests(profile_dir);
    }
    if should_embed() {
        let library = env::var_os(LIBRARY_VARIABLE)
            .map_or_else(|| build_library_alone(&out_dir.join("layer")), PathBuf::from);
        println!("cargo::rustc-cfg=embedded_layer");
        println!("cargo::rustc-env=PASSLINT_EMBEDDED_LAYER={}", library.display());
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|error| panic!("Cargo should set {name}: {error}"))
}

/// In this form, both a C compiler and a bare linker take it.
fn link_with(keyword: &str) {
    println!("cargo::rustc-link-arg-cdylib=-z");
    println!("cargo::rustc-link-arg-cdylib={keyword}");
}

/// Links an empty library as Cargo will link ours. Only LLD reads our kind of script.
fn linker_takes(argument: &str, scratch: &Path) -> bool {
    let flags = variable("CARGO_ENCODED_RUSTFLAGS");
    Command::new(variable("RUSTC"))
        .args(["/dev/null", "--crate-name=probe", "--crate-type=cdylib", "--out-dir"])
        .arg(scratch)
        .args(["--target", &variable("TARGET"), &format!("-Clink-arg={argument}")])
        .args(env::var("RUSTC_LINKER").map(|it| format!("-Clinker={it}")))
        .args(flags.split_terminator('\x1f'))
        .output()
        .is_ok_and(|it| it.status.success())
}

fn glibc_reads_packed_relocations() -> bool {
    let minor_version = || {
        let answer = Command::new("getconf").arg("GNU_LIBC_VERSION").output().ok()?.stdout;
        String::from_utf8(answer).ok()?.trim().strip_prefix("glibc 2.")?.parse::<u32>().ok()
    };
    variable("HOST") == variable("TARGET")
        && variable("TARGET").ends_with("linux-gnu")
        && minor_version().is_some_and(|minor| minor >= 36)
}

fn targets_windows() -> bool {
    variable("CARGO_CFG_TARGET_OS") == "windows"
}

fn library_file_name() -> &'static str {
    if targets_windows() {
        "passlint.dll"
    } else if variable("CARGO_CFG_TARGET_VENDOR") == "apple" {
        "libpasslint.dylib"
    } else {
        "libpasslint.so"
    }
}

/// Lays the manifests out as the loader expects them under a folder of `XDG_DATA_DIRS`.
fn write_manifests(profile_dir: &Path) {
    // `cargo test` refreshes the library in deps/ only, so that copy is never the stale one.
    let separator = if targets_windows() { r"\\" } else { "/" };
    let library_path = ["..", "..", "deps", library_file_name()].join(separator);

    for (name, folder) in
        [(EXPLICIT_MANIFEST, "explicit_layer.d"), (IMPLICIT_MANIFEST, "implicit_layer.d")]
    {
        let manifest = fs::read_to_string(Path::new("json").join(name))
            .unwrap_or_else(|error| panic!("cannot read json/{name}: {error}"))
            .replace(TEMPLATE_LIBRARY_PATH, &format!("\"{library_path}\""));
        let folder = profile_dir.join("vulkan").join(folder);
        fs::create_dir_all(&folder)
            .and_then(|()| fs::write(folder.join(name), manifest))
            .unwrap_or_else(|error| panic!("cannot write to {}: {error}", folder.display()));
    }
}

fn should_embed() -> bool {
    let builds_command = env::var_os("CARGO_FEATURE_CLI").is_some();
    builds_command
        && match env::var(EMBED_VARIABLE).as_deref() {
            Ok("1") => true,
            Ok("0") => false,
            Ok("") | Err(_) => variable("PROFILE") == "release",
            Ok(other) => panic!("{EMBED_VARIABLE} must be 1 or 0, not `{other}`"),
        }
}

/// Builds the library without the command's dependencies, and returns its path.
fn build_library_alone(target_dir: &Path) -> PathBuf {
    for input in ["src", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={input}");
    }
    let (target, is_release) = (variable("TARGET"), variable("PROFILE") == "release");
    let mut cargo = Command::new(variable("CARGO"));
    cargo
        // With an rlib among its crate types, Cargo would skip link-time optimization.
        .args(["rustc", "--lib", "--crate-type", "cdylib", "--no-default-features", "--locked"])
        .args(["--target", &target, "--target-dir"])
        .arg(target_dir)
        .args(is_release.then_some("--profile=layer"))
        // A build folder shared with the outer build would be locked by it.
        .env("CARGO_BUILD_BUILD_DIR", target_dir)
        // Inherited, this would make the inner build embed a library too, without end.
        .env_remove("CARGO_FEATURE_CLI")
        .env_remove("RUSTC_WORKSPACE_WRAPPER");
    let status = cargo.status().expect("cannot start Cargo to build the layer");
    assert!(status.success(), "the layer's library did not build");
    target_dir
        .join(target)
        .join(if is_release { "layer" } else { "debug" })
        .join(library_file_name())
}
