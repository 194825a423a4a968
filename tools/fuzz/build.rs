fn main() {
    // The layer is a library of its own, and finds the fuzzer and the sanitizer in the executable.
    // Nothing else is exported, or the executable's copy of the layer would displace the loader.
    for symbols in ["__sanitizer_cov_*", "__sancov_*", "__asan_*"] {
        println!("cargo::rustc-link-arg-bins=-Wl,--export-dynamic-symbol={symbols}");
    }
}
