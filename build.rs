//! Sets the shared library's link options.

use std::env;
use std::error::Error;

/// Programs built against any release run with every later one, so this is not expected to change.
const SONAME_VERSION: u32 = 1;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let part =
        |name: &str| Ok::<u32, Box<dyn Error>>(env::var(format!("CARGO_PKG_VERSION_{name}"))?.parse()?);
    let number = part("MAJOR")? * 1_000_000 + part("MINOR")? * 1_000 + part("PATCH")?;
    println!("cargo::rustc-env=MCDIAG_VERSION_NUMBER={number}");
    // The tests compile C for the same target.
    println!("cargo::rustc-env=MCDIAG_TARGET={}", env::var("TARGET")?);

    // Cargo hands these on to every shared library that depends on this crate, which must keep its own name.
    let is_ours = option_env!("CARGO_PRIMARY_PACKAGE").is_some();
    if env::var("CARGO_CFG_TARGET_VENDOR")? == "apple" {
        if is_ours {
            println!(
                "cargo::rustc-cdylib-link-arg=-Wl,-install_name,@rpath/libmcdiag.{SONAME_VERSION}.dylib"
            );
        }
    } else if env::var_os("CARGO_CFG_UNIX").is_some() {
        if is_ours {
            println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libmcdiag.so.{SONAME_VERSION}");
        }
        // Worker threads outlive dlclose, so their code must stay mapped.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
    Ok(())
}
