//! Writes `include/mcdiag.h` from the exports, and sets the shared library's link options.

use std::env;
use std::error::Error;
use std::fs;

/// Programs built against any release run with every later one, so this is not expected to change.
const SONAME_VERSION: u32 = 1;

const HEADER: &str = "include/mcdiag.h";

fn main() -> Result<(), Box<dyn Error>> {
    for input in ["build.rs", "cbindgen.toml", "src/ffi"] {
        println!("cargo::rerun-if-changed={input}");
    }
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
    write_header(number)
}

fn write_header(version_number: u32) -> Result<(), Box<dyn Error>> {
    let mut config = cbindgen::Config::from_file("cbindgen.toml")?;
    config.after_includes = Some(format!(
        "\n/**\n * The version of this header. `mcd_version` and `mcd_version_number` give the library's.\n */\n\
         #define MCD_VERSION \"{}\"\n#define MCD_VERSION_NUMBER {version_number}",
        env::var("CARGO_PKG_VERSION")?
    ));
    let bindings = match cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate() {
        // The compiler explains a syntax error better.
        Err(cbindgen::Error::ParseSyntaxError { .. }) => return Ok(()),
        other => other?,
    };
    let mut header = Vec::new();
    bindings.write(&mut header);
    // An unchanged header is not touched, so a read-only checkout builds.
    if fs::read(HEADER).ok().as_ref() != Some(&header) {
        fs::write(HEADER, header)?;
    }
    Ok(())
}
