//! Options from text. The fuzz targets use this file too.

use mcdiag::Options;

/// `name=value;...`, with lists separated by spaces.
pub fn options(text: &str) -> Options {
    let mut options = Options::new();
    for (name, value) in text.split(';').filter_map(|option| option.split_once('=')) {
        match value.split_whitespace().map(str::parse).collect::<Result<Vec<f64>, _>>() {
            Ok(numbers) => options.set_numbers(name, &numbers).unwrap(),
            Err(_) => options.set_text(name, value).unwrap(),
        }
    }
    options
}
