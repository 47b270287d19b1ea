//! What the Julia package promises.

use super::read_folder;

pub fn facts() -> Vec<String> {
    let code = read_folder("bindings/julia/src") + &read_folder("bindings/julia/src/diagnostics");
    let lists = code.lines().filter_map(|line| line.strip_prefix("@public "));
    lists.flat_map(str::split_whitespace).map(|name| format!("julia {name}")).collect()
}
