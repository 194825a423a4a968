"""Cargo, set up to build for one target, with whatever that needs installed."""

import os
import platform
import shutil
from dataclasses import dataclass
from pathlib import Path

from shipping import android
from shipping.targets import OLDEST_GLIBC, OLDEST_MACOS, System, Target
from shipping.workspace import ROOT, Failure, Word, install_from_conda, install_from_debian, run

# The newest for which conda-forge has the standard library of every target but Windows.
CONDA_RUST = "1.93.1"
CONDA_STANDARD_LIBRARIES = (
    "x86_64-unknown-linux-gnu",
    "aarch64-unknown-linux-gnu",
    "aarch64-apple-darwin",
    "aarch64-linux-android",
)


@dataclass(frozen=True)
class Cargo:
    program: Word
    triple: str
    variables: dict[str, str]
    options: tuple[str, ...] = ()

    def run(self, *arguments: Word, **variables: str) -> None:
        all_variables = self.variables | variables
        words = (*arguments, *self.options, "--target", self.triple)
        run(self.program, *words, variables=all_variables)


def cargo_for(target: Target) -> Cargo:
    if platform.system() != "Linux" and (
        target.system is System.LINUX or not target.is_this_machine
    ):
        raise Failure(f"{target.name} is built on Linux")
    variables = _rust_for(target)
    program = shutil.which("cargo", path=variables.get("PATH")) or "cargo"
    triple = target.triple
    options: tuple[str, ...] = ()
    # The packages should not name the folders of whoever built them.
    cargo_home = os.environ.get("CARGO_HOME", Path.home() / ".cargo")
    flags = [f"--remap-path-prefix={cargo_home}=cargo", f"--remap-path-prefix={ROOT}=passlint"]

    if target.system is System.LINUX:
        program, triple = "cargo-zigbuild", "{}.{}.{}".format(triple, *OLDEST_GLIBC)
        # cargo-zigbuild turns this off, which changes the symbols that link/order.ld names.
        options = ("--config=target-applies-to-host=true",) if target.is_this_machine else ()
    elif target.system is System.MACOS:
        variables["MACOSX_DEPLOYMENT_TARGET"] = "{}.{}".format(*OLDEST_MACOS)
        program = program if target.is_this_machine else "cargo-zigbuild"
    elif target.system is System.ANDROID:
        flags += android.linker_flags()
    elif target.is_this_machine:
        flags.append("-Ctarget-feature=+crt-static")
    else:
        install_from_debian("--windows")
    variables |= {"CARGO_ENCODED_RUSTFLAGS": "\x1f".join(flags), "PASSLINT_BUILD_PORTABLE": "1"}
    return Cargo(program, triple, variables, options)


def _rust_for(target: Target) -> dict[str, str]:
    """The variables that choose a Rust which has the target's standard library."""
    if shutil.which("rustc"):
        libraries = run("rustc", "--print=target-libdir", "--target", target.triple)
        if Path(libraries.strip()).is_dir():
            return {}
    if platform.system() == "Linux" and shutil.which("micromamba"):
        return _conda_rust_for(target)
    if not shutil.which("rustup"):
        raise Failure(f"install rustup or micromamba, to get Rust for {target.triple}")
    run("rustup", "target", "add", target.triple)
    return {}


def _conda_rust_for(target: Target) -> dict[str, str]:
    names = ["rust", "rust-src", *(f"rust-std-{it}" for it in CONDA_STANDARD_LIBRARIES)]
    # Its dependencies are a C compiler, which would take the place of the system's.
    prefix = install_from_conda("rust", "--no-deps", *(f"{it}={CONDA_RUST}" for it in names))
    variables = {"PATH": f"{prefix / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    if target.triple not in CONDA_STANDARD_LIBRARIES:
        variables |= {"RUSTC_BOOTSTRAP": "1", "CARGO_UNSTABLE_BUILD_STD": "std,panic_unwind"}
    return variables
