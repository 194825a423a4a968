fn main() {
    // The layer is a library of its own, and reports its coverage to the fuzzer in the executable.
    println!("cargo::rustc-link-arg-bins=-Wl,--export-dynamic");
}
