use serde_json::{Value, json};

use crate::support::*;

const AWKWARD_NAMES: [&str; 3] = ["y[1,2] \"θ\"\n\\", "=1+1", "</script>\u{1b}[2J"];

/// Rows with a finite, an infinite and a missing value, and a note.
fn table(names: &[&str]) -> Table {
    let varying = vec![vec![1.0, 2.0, 3.0, 4.0, 9.0], vec![2.0, 3.0, 4.0, 5.0]];
    let parameters = [varying, vec![vec![0.0; 5], vec![1.0; 4]], vec![vec![7.0; 5], vec![7.0; 4]]];
    Draws::of(&parameters).named(names).run("rhat", "method=unsplit")
}

#[test]
fn text_is_aligned_and_rounded() {
    let expected = "\
parameter   rhat  draws  flags
μ          1.025      4
平均         Inf      4  constant_chain
c            NaN      4  constant
Note: The chains differ in length. Their common 4 draws were used; the longest has 5.
";
    assert_eq!(table(&["μ", "平均", "c"]).format("text"), expected);
    let text = table(&AWKWARD_NAMES).format("text");
    assert!(text.lines().count() == 5 && !text.contains('\u{1b}'), "{text}");
}

#[test]
fn text_keeps_four_digits_at_any_scale() {
    let values = [0.0, 0.001_234_56, 9.999_96, -123.456, 98_765.4, 1.234_56e-7, 1e250];
    let table = Draws::of(&values.map(|value| vec![vec![value]])).run("summary", "columns=mean");
    let text = table.format("text");
    let cells: Vec<&str> = text.lines().skip(1).map(|line| line.split_whitespace().nth(1).unwrap()).collect();
    assert_eq!(cells, ["0", "0.001235", "10.00", "-123.5", "98765", "1.235e-7", "1.000e250"]);
}

#[test]
fn csv_reads_back_with_every_digit_and_no_formula() {
    let table = table(&AWKWARD_NAMES);
    let text = table.format("csv");
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    assert_eq!(reader.headers().unwrap(), vec!["parameter", "name", "rhat", "draws", "flags", "flag_names"]);
    let rows: Vec<csv::StringRecord> = reader.records().map(Result::unwrap).collect();
    assert_eq!(rows[0], vec!["0", AWKWARD_NAMES[0], &table["rhat"][0].to_string(), "4", "0", ""]);
    assert_eq!(rows[1], vec!["1", "'=1+1", "Inf", "4", "8", "constant_chain"]);
    assert_eq!(rows[2], vec!["2", AWKWARD_NAMES[2], "NaN", "4", "2", "constant"]);
}

#[test]
fn json_reads_back_with_names_as_they_were() {
    let table = table(&AWKWARD_NAMES);
    let text = table.format("json");
    let parsed: Value = serde_json::from_str(&text).unwrap();
    let column = |name: &str| -> Value {
        parsed["rows"].as_array().unwrap().iter().map(|row| row[name].clone()).collect()
    };
    assert_eq!(column("name"), json!(AWKWARD_NAMES));
    assert_eq!(column("rhat"), json!([table["rhat"][0], "Infinity", null]));
    assert_eq!(parsed["notes"], json!([table.notes()]));
    assert!(!text.contains('<'));
}
