//! The C header, which cbindgen reads out of `src/ffi`.

use std::ffi::CStr;

use crate::path;

pub const PATH: &str = "include/mcdiag.h";

pub fn text() -> Result<String, String> {
    let mut config = cbindgen::Config::from_file(path("xtask/cbindgen.toml"))?;
    // SAFETY: the library's version is a static string.
    let version = unsafe { CStr::from_ptr(mcdiag::ffi::mcd_version()) }.to_string_lossy();
    config.after_includes = Some(format!(
        "\n/**\n * The version of this header. `mcd_version` and `mcd_version_number` give the library's.\n */\n\
         #define MCD_VERSION \"{version}\"\n#define MCD_VERSION_NUMBER {}",
        mcdiag::ffi::mcd_version_number()
    ));
    let builder = cbindgen::Builder::new().with_config(config).with_src(path("src/ffi/mod.rs"));
    let mut header = Vec::new();
    builder.generate().map_err(|error| error.to_string())?.write(&mut header);
    String::from_utf8(header).map_err(|error| error.to_string())
}
