//! Plots of tables that are huge, extreme or odd.

use mcdiag::ffi::*;

use super::plots::{BLUE, ORANGE, assert_through};
use super::*;
use crate::support::{Chains, Draws, Random, map};

const GREY: &str = "#777777";

#[test]
fn a_million_rows_are_thinned_to_a_curve_with_their_extremes() {
    let mut chain = Random::new(6).ar1(1, 1_000_000, 0.0);
    (chain[0][123_456], chain[0][765_432]) = (40.0, -20.0);
    let picture = Draws::one(&chain).run("trace", "points=1000000").plot("");
    assert!(picture.bytes < 20_000 && picture.says("draw (× 1e6)") && picture.says("Thinned"));
    let mut curve = picture.read("polyline", BLUE).remove(0);
    curve.retain(|point| point.1.abs() > 10.0);
    assert_through(&curve, &[0.123457, 0.765433], &[40.0, -20.0]);
}

#[test]
fn of_very_many_chains_the_unusual_are_coloured_and_the_rest_are_a_band() {
    let mut chains = Random::new(7).ar1(2048, 40, 0.0);
    chains[1500].iter_mut().for_each(|draw| *draw += 8.0);
    let draws = Draws::one(&chains);
    for diagnostic in ["trace", "rank_histogram", "running_mean"] {
        let picture = draws.run(diagnostic, "").plot("");
        assert!(
            picture.bytes < 40_000 && picture.says("1501") && picture.says("other 2,044"),
            "{diagnostic}"
        );
    }
    let band = draws.run("trace", "").plot("").read("polygon", GREY).remove(0);
    assert!(band.iter().all(|point| (2.0..6.0).contains(&point.1.abs())));

    let some: Vec<String> = (1401..=1500).map(|chain: usize| chain.to_string()).collect();
    let picture = draws.run("chain_divergence", &format!("chains={};cutoff=1", some.join(" "))).plot("");
    assert!(
        picture.says("100 chains in 2 clusters")
            && picture.says("24 are shown")
            && picture.count("rect", ORANGE) > 1
    );
}

#[test]
fn of_many_parameters_the_first_or_the_chosen_are_shown() {
    let table = Draws::of(&Random::new(8).ar1_parameters(10_000, 2, 5, 0.0)).run("trace", "");
    let titles = |options| {
        table
            .plot(options)
            .texts
            .into_iter()
            .filter(|text| text.starts_with('p') && text.len() < 6)
            .collect::<Vec<_>>()
    };
    assert!(table.plot("").says("12 of 10,000 parameters") && table.plot("").bytes < 100_000);
    assert_eq!(titles("max_parameters=2"), ["p0", "p1"]);
    assert_eq!(titles("parameters=p9999,p7"), ["p9999", "p7"]);
    assert_eq!(titles("parameters=5000"), ["p5000"]);
}

#[test]
fn scale_and_offset_go_into_the_axis_and_leave_the_curve_alone() {
    let chain: Chains = vec![vec![0.0, 3.0, -2.0, 1.0, 4.0]];
    for (scale, offset, words) in
        [(1e-250, 0.0, "× 1e−250"), (1e250, 0.0, "× 1e250"), (1.0, 1e9, "add 1e9"), (1.0, -1e9, "add −1e9")]
    {
        let picture = Draws::one(&map(&chain, |draw| draw * scale + offset)).run("trace", "").plot("");
        assert!(picture.texts.contains(&words.to_owned()), "{:?}", picture.texts);
        assert_through(&picture.read("polyline", BLUE)[0], &[1.0, 2.0, 3.0, 4.0, 5.0], &chain[0]);
    }
}

#[test]
fn what_is_left_out_is_said() {
    let picture =
        Draws::one(&vec![vec![1.0, 2.0, f64::NAN, 3.0, 1.0, f64::INFINITY, 2.0]]).run("trace", "").plot("");
    assert!(picture.says("not finite are left out. The first is draw 3 of chain 1."));
    assert_eq!([picture.read("polyline", BLUE).len(), picture.read("circle", BLUE).len()], [2, 1]);
    let picture = Draws::one(&vec![vec![1.0; 50]]).run("density", "").plot("");
    assert!(picture.says("Nothing to draw") && picture.says("flagged: constant"));
    let picture = Draws::one(&vec![vec![1.0, 2.0], vec![3.0, 4.0, 5.0]]).run("rank_histogram", "").plot("");
    assert!(picture.says("The chains differ in length"));
}

#[test]
fn names_stay_text() {
    let long = format!("start{}end[7]", "é".repeat(1_000_000));
    let names = [&ODD_NAMES[..], &[&long]].concat();
    let draws = Draws::of(&Random::new(9).ar1_parameters(names.len(), 1, 20, 0.0)).named(&names);
    let picture = draws.run("trace", "").plot("width=600");
    assert!(SHOWN_NAMES.iter().all(|&name| picture.texts.contains(&name.to_owned())), "{:?}", picture.texts);
    assert!(
        picture
            .texts
            .iter()
            .any(|text| text.starts_with("starté") && text.ends_with("end[7]") && text.len() < 200)
    );
}

#[test]
fn misuse_is_an_error() {
    let draws = Draws::of(&Random::new(10).ar1_parameters(2, 2, 20, 0.0));
    draws
        .run("rhat", "")
        .try_plot("")
        .unwrap_err()
        .assert(MCD_ERROR_UNSUPPORTED, &["rhat has no plot", "trace"]);
    Table::of_diagnostics().try_plot("").unwrap_err().assert(MCD_ERROR_UNSUPPORTED, &["has no plot"]);
    for (options, words) in [
        ("widht=500", "did you mean `width`"),
        ("width=10", "from 300 to 4000"),
        ("max_parameters=101", "from 1 to 100"),
        ("parameters=p0", "no rows about `p0`"),
        ("parameters=2", "only 2 parameters"),
        ("column=value", "only to a table from `trajectory`"),
    ] {
        draws
            .run("trace", "parameters=1")
            .try_plot(options)
            .unwrap_err()
            .assert(MCD_ERROR_INVALID_OPTION, &[words]);
    }
}

/// Rows of small whole numbers, for a diagnostic that would need a model or for its trajectory.
fn made_up(name: &str, is_followed: bool) -> mcdiag::Table {
    let listed = mcdiag::catalog::columns(name).unwrap();
    let mut columns: Vec<&str> = (0..listed.rows()).map(|row| listed.text("name", row).unwrap()).collect();
    columns.retain(|&column| column != "agree");
    columns.push("window_draws");
    let (diagnostic, followed) = if is_followed { ("trajectory", Some(name)) } else { (name, None) };
    let values: Vec<f64> = (0..20 * columns.len()).map(|cell| (cell * cell % 17) as f64).collect();
    mcdiag::Table::new(diagnostic, followed, &columns, &[]).unwrap().with_rows::<&str>(&values, &[]).unwrap()
}

/// A caller can give a table any rows that its columns can hold.
#[test]
fn any_rows_give_a_plot() {
    const ODD: [f64; 9] =
        [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, f64::MIN, 5e-324, 0.0, 1.0, -3.0];
    let (draws, mut random) = (mcdiag::Draws::new(5, 2).unwrap(), Random::new(11));
    for draw in 0..200 {
        draws.append(draw % 5, &[random.normal().round(), random.normal().round()]).unwrap();
    }
    let (catalog, options) = (mcdiag::catalog::diagnostics().unwrap(), mcdiag::Options::new());
    let plotted = (0..catalog.rows()).filter(|&row| catalog.text("plot", row) != Some(""));
    for name in plotted.map(|row| catalog.text("name", row).unwrap()) {
        let (mut settings, mut followed) = (options.clone(), options.clone());
        if name == "score" || name.starts_with("path_") {
            settings.set_draws("score", &draws).unwrap();
            followed = settings.clone();
        }
        followed.set_text("diagnostic", if name == "trajectory" { "geweke" } else { name }).unwrap();
        let tables = match mcdiag::run(Some(&draws), name, &settings) {
            Ok(table) => [table, mcdiag::run(Some(&draws), "trajectory", &followed).unwrap()],
            Err(error) => {
                assert!(error.to_string().contains("needs the option `model`"), "{error}");
                [made_up(name, false), made_up(name, true)]
            }
        };
        for table in tables {
            let columns: Vec<&[f64]> = table.column_names().map(|name| table.column(name).unwrap()).collect();
            let make = |values: &[f64]| table.with_rows::<&str>(values, &[]);
            assert!(
                Picture::parse(&make(&[]).unwrap().plot(&options).unwrap()).says("Nothing to draw"),
                "{name}"
            );
            for rows in [1, 2, 3, 10, 40].repeat(8) {
                let (mut values, mut pick) =
                    (Vec::new(), |count: usize| (random.uniform() * count as f64) as usize);
                for _ in 0..rows {
                    let row = pick(table.rows());
                    let plain: Vec<f64> = columns.iter().map(|cells| cells[row]).collect();
                    let mut odd = plain.clone();
                    odd[pick(plain.len())] = ODD[pick(ODD.len())];
                    values.extend(if make(&odd).is_ok() { odd } else { plain });
                }
                let table = make(&values).unwrap();
                assert!(Picture::parse(&table.plot(&options).unwrap()).bytes < 500_000);
                assert!(table.figure(&options).unwrap().rows() > 0);
            }
        }
    }
}
