//! The description of a plot as data, and tables that a caller makes to get one.

use mcdiag::{Error, Options, Table};

use super::Picture;
use super::plots::{BLUE, assert_through};
use crate::support::Random;

fn result(diagnostic: &str) -> Table {
    let (draws, mut random) = (mcdiag::Draws::new(4, 2).unwrap(), Random::new(1));
    (0..400).for_each(|draw| draws.append(draw % 4, &[random.normal(), random.normal()]).unwrap());
    mcdiag::run(Some(&draws), diagnostic, &Options::new()).unwrap()
}

fn rows(figure: &Table, kind: &str) -> Vec<usize> {
    (0..figure.rows()).filter(|&row| figure.text("kind", row) == Some(kind)).collect()
}

fn cells(figure: &Table, rows: &[usize], column: &str) -> Vec<f64> {
    rows.iter().map(|&row| figure.column(column).unwrap()[row]).collect()
}

fn texts<'a>(figure: &'a Table, kind: &str, column: &str) -> Vec<&'a str> {
    rows(figure, kind).into_iter().map(|row| figure.text(column, row).unwrap()).collect()
}

#[test]
fn a_figure_holds_what_the_svg_shows() {
    let mut options = Options::new();
    options.set_text("parameters", "p1").unwrap();
    for diagnostic in ["trace", "rank_histogram", "autocorrelation", "density", "cusum"] {
        let table = result(diagnostic);
        let (figure, picture) =
            (table.figure(&options).unwrap(), Picture::parse(&table.plot(&options).unwrap()));
        let mut blue = rows(&figure, "path");
        blue.retain(|&row| figure.text("colour", row) == Some(BLUE));
        let [x, y, palette] = ["x", "y", "palette"].map(|column| cells(&figure, &blue, column));
        assert_through(&picture.read("polyline", BLUE)[0], &x, &y);
        assert!(palette.iter().all(|&place| place == 0.0));
        for kind in ["heading", "title", "x_axis", "y_axis", "key"] {
            assert!(
                texts(&figure, kind, "text").iter().all(|words| picture.says(words)),
                "{diagnostic} {kind}"
            );
        }
        assert_eq!(texts(&figure, "title", "parameter"), ["p1"]);
    }
}

/// Hosts are built on these words, so they may be added to but never changed.
#[test]
fn the_columns_kinds_and_styles_are_those_of_the_header() {
    let mut seen = std::collections::BTreeSet::new();
    for diagnostic in ["trace", "rank_histogram", "running_mean", "chain_divergence", "normality_control"] {
        let figure = result(diagnostic).figure(&Options::new()).unwrap();
        assert_eq!(
            figure.column_names().collect::<Vec<_>>().join(" "),
            "panel parameter element kind style x y y_upper text colour palette"
        );
        let words = |row| ["kind", "style"].map(|column| figure.text(column, row).unwrap()).join(":");
        seen.extend((0..figure.rows()).map(words));
    }
    let promised = "heading: description: title: note: x_axis:numbers x_axis:whole x_axis:slots y_axis:numbers x_tick: \
        y_tick: key: key:line path:line path:hairline path:dots band:band level:dashes tile:tile label:";
    promised.split(' ').for_each(|words| assert!(seen.contains(words), "{words} in {seen:?}"));
}

#[test]
fn a_callers_rows_give_the_same_figure() {
    let table = result("trajectory");
    let mut columns: Vec<&str> = table.column_names().collect();
    columns.reverse();
    let row = |row: usize| columns.iter().map(|name| table.column(name).unwrap()[row]).collect::<Vec<_>>();
    let values: Vec<f64> = (0..table.rows()).flat_map(row).collect();
    let again = Table::new("trajectory", None, &columns, &["p0", "p1"]).unwrap();
    let again = again.with_rows(&values, &table.notes().collect::<Vec<_>>()).unwrap();
    let written = |table: &Table| {
        table.figure(&Options::new()).unwrap().format(mcdiag::Format::Csv).unwrap().to_owned()
    };
    assert_eq!(written(&again), written(&table));
}

#[test]
fn a_callers_own_column_can_be_followed() {
    let empty = Table::new("trajectory", Some("ess"), &["mine", "draws"], &[]).unwrap();
    let (table, mut options) =
        (empty.with_rows::<&str>(&[0.5, 20.0, 0.25, 10.0], &[]).unwrap(), Options::new());
    assert!(table.format(mcdiag::Format::Csv).unwrap().starts_with("mine,draws"));
    options.set_text("column", "mine").unwrap();
    let figure = table.figure(&options).unwrap();
    assert_eq!(cells(&figure, &rows(&figure, "path"), "y"), [0.25, 0.5]);
}

#[test]
fn misuse_is_an_error() {
    let says = |result: Result<Table, Error>, words: &str| {
        let message = result.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    };
    says(Table::new("trase", None, &["draw"], &[]), "did you mean `trace`");
    says(Table::new("trace", Some("rhat"), &["draw"], &[]), "only to `trajectory`");
    says(Table::new("trajectory", Some("trajectory"), &["draws"], &[]), "other than `trajectory`");
    says(Table::new("trace", None, &[], &[]), "from 1 to");
    says(Table::new("trace", None, &["draw", "draw"], &[]), "`draw` twice");
    says(Table::new("trace", None, &["a,b"], &[]), "no comma");
    let mut options = Options::new();
    let table = Table::new("trace", None, &["draw"], &[]).unwrap();
    says(table.figure(&options), "needs the column `value`");
    says(result("rhat").figure(&options), "rhat has no plot");
    options.set_number("width", 500.0).unwrap();
    says(table.figure(&options), "only to SVG");
}
