//! Values from posterior, coda, mcmcse, stableGR and R.

use std::collections::HashMap;

use crate::support::Draws;

fn open(name: &str) -> csv::Reader<std::fs::File> {
    csv::Reader::from_path(format!("{}/tests/data/{name}.csv", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn read_draws(name: &str) -> Draws<'static> {
    let rows: Vec<Vec<f64>> = open(name).deserialize().map(Result::unwrap).collect();
    let draws = Draws::new(rows.iter().map(|row| row[0] as usize).max().unwrap(), rows[0].len() - 1);
    rows.iter().for_each(|row| draws.append(row[0] as usize - 1, &row[1..]).unwrap());
    draws
}

#[test]
fn every_reference_value_matches() {
    let mut files = HashMap::new();
    let (mut checked, mut misses) = (0, Vec::new());
    for case in open("expected").deserialize::<HashMap<String, String>>().map(Result::unwrap) {
        let draws = files.entry(case["draws"].clone()).or_insert_with(|| read_draws(&case["draws"]));
        let table = draws.run(&case["diagnostic"], &case["options"]);
        let keys = ["chain", "parameter"].map(|key| Some((key, case[key].parse().ok()?)));
        let [row] = table.rows_where(&keys.into_iter().flatten().collect::<Vec<_>>())[..] else {
            panic!("not one row for {case:?}")
        };
        let [expected, tolerance] = ["value", "tolerance"].map(|name| case[name].parse::<f64>().unwrap());
        let actual = table[case["column"].as_str()][row];
        if actual.is_nan() || (actual - expected).abs() > tolerance * expected.abs() {
            misses.push(format!("{actual} for {case:?}"));
        }
        checked += 1;
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
    assert_eq!(checked, 784);
}
