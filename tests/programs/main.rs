//! Whole programs on the software drivers, under `passlint run` and under Khronos' layer.
#![cfg(all(feature = "cli", target_os = "linux"))]

mod example;
mod example_alone;
mod launch;
mod public_programs;
