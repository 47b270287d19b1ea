use mcdiag::ffi::*;

use super::walks::*;
use crate::support::*;

/// The tours are (2, 0), (0) and (4, 3, 1, 1, 0). None crosses from one chain to the next.
fn three_tours() -> Draws<'static> {
    Draws::one(&vec![vec![9.0, 0.0, 2.0, 0.0, 0.0, 9.0], vec![0.0, 4.0, 3.0, 1.0, 1.0, 0.0]])
}

#[test]
fn a_small_case_matches_the_formulas() {
    let table = three_tours().run("regeneration", "atoms=0");
    let variance = (0.75f64.powi(2) + 1.375f64.powi(2) + 2.125f64.powi(2)) / 8.0;
    for (column, expected) in [
        ("tours", 3.0),
        ("coverage", 8.0 / 12.0),
        ("mean", 1.375),
        ("variance", variance),
        ("half_width", 4.30265272974946 * (variance / 8.0).sqrt()),
        ("mean_length", 8.0 / 3.0),
        ("length_cv", 13f64.sqrt() / 8.0),
        ("srq_slope", 1.125),
        ("srq_intercept", 13.0 / 24.0 - 0.75),
        ("srq_r_squared", 27.0 / 31.0),
        ("srq_distance", 7.0 / 24.0),
        ("srq_y", 0.375),
    ] {
        assert_relative(table.value(column), expected, 1e-12);
    }
    assert_eq!(table.flags(0), MCD_FLAG_MASS_LEFT_OUT);
}

#[test]
fn the_points_are_evenly_spaced_and_end_at_the_corner() {
    assert_eq!(three_tours().run("regeneration", "atoms=0;points=100")["srq_y"], [0.25, 0.375, 1.0]);
    let chain = vec![(0..201).map(|t| f64::from(t % 2)).collect()];
    let table = Draws::one(&chain).run("regeneration", "atoms=0;points=4");
    assert_eq!(table["srq_x"], [0.25, 0.5, 0.75, 1.0]);
    assert_eq!((table["variance"][0], table.flags(0)), (0.0, MCD_FLAG_CONSTANT_TRANSFORM));
}

#[test]
fn either_atom_of_the_two_state_chain_gives_its_limiting_variance() {
    let mut random = Random::new(1);
    let replicates: Vec<Chains> = (0..100).map(|_| walk(&mut random, &two_states(), 1, 100_000)).collect();
    let table = Draws::of(&replicates).run("regeneration", "");
    assert_eq!(table["atom"][..2], [0.0, 1.0]);
    for atom in [0.0, 1.0] {
        let of = |column: &str| -> Vec<f64> {
            table.rows_where(&[("atom", atom)]).into_iter().map(|row| table[column][row]).collect()
        };
        assert_mean(&of("variance"), 0.75, 0.0);
        let errors = of("variance").into_iter().zip(of("variance_se"));
        assert_rate(errors.map(|(variance, error)| (variance - 0.75).abs() <= 1.96 * error), 0.95);
        assert!(of("variance").iter().filter(|variance| (0.72..0.78).contains(*variance)).count() >= 90);
        // A standard deviation of 100 replicates has a relative error of 1/√200.
        assert_relative(variance(&of("variance")).sqrt(), mean(&of("variance_se")), 4.0 / 200f64.sqrt());
        assert_rate(
            of("mean").iter().zip(of("half_width")).map(|(mean, half)| (mean - 0.25).abs() <= half),
            0.95,
        );
        assert!(of("srq_distance").iter().all(|&distance| distance < 0.03));
    }
}

/// The chain stays put until its mark and then draws afresh, so a tour of n draws has a sum of variance n².
#[test]
fn marks_serve_a_continuous_chain() {
    let mut random = Random::new(2);
    let marks: Chains =
        (0..4).map(|_| (0..5000).map(|_| f64::from(random.uniform() < 0.2)).collect()).collect();
    let mut chain = |marks: &Vec<f64>| -> Vec<f64> {
        let tours = marks.split_inclusive(|&mark| mark == 1.0);
        tours.flat_map(|tour| vec![random.normal(); tour.len()]).collect()
    };
    let mut parameters: Vec<Chains> = (0..50).map(|_| marks.iter().map(&mut chain).collect()).collect();
    let lengths = marks.iter().flat_map(|marks| marks.split_inclusive(|&mark| mark == 1.0).skip(1));
    let lengths: Vec<f64> =
        lengths.filter(|tour| tour.ends_with(&[1.0])).map(|tour| tour.len() as f64).collect();
    parameters.push(marks);
    let draws = Draws::of(&parameters);
    let table = draws.run("regeneration", "marks=50");
    assert_eq!(table["tours"][0], lengths.len() as f64);
    assert_mean(
        &table["variance"][..50],
        lengths.iter().map(|n| n * n).sum::<f64>() / lengths.iter().sum::<f64>(),
        0.0,
    );
    assert_eq!(
        draws.run("regeneration", "state_parameter=50;atoms=1;parameters=3").value("variance"),
        table["variance"][3]
    );

    let without = draws.run("regeneration", "parameters=0");
    assert!(without.flags(0) == MCD_FLAG_NOT_FOUND && without.notes().contains("`marks`"));
}

#[test]
fn one_long_tour_bends_the_plot_and_an_unfinished_one_is_flagged() {
    let mut chains = walk(&mut Random::new(3), &two_states(), 1, 10_000);
    chains[0][4000..8000].fill(2.0);
    let table = Draws::one(&chains).run("regeneration", "atoms=0");
    assert!(
        table.value("srq_distance") > 0.2
            && table.value("length_cv") > 0.3
            && table.value("srq_r_squared") < 0.95
    );

    chains[0][8000..].fill(2.0);
    let table = Draws::one(&chains).run("regeneration", "atoms=0 7");
    assert_eq!((table.flags(0), table.flags(1)), (MCD_FLAG_MASS_LEFT_OUT, MCD_FLAG_NOT_FOUND));
}

#[test]
fn bad_marks_spoil_every_row_and_misuse_is_an_error() {
    let draws = Draws::of(&[vec![vec![1.0, 2.0, 3.0, 4.0]], vec![vec![1.0, 1.0, f64::NAN, 1.0]]])
        .named(&["x", "mark"]);
    assert_eq!(draws.run("regeneration", "marks=mark;parameters=x").flags(0), MCD_FLAG_NON_FINITE);
    for (options, words) in [
        ("marks=mark;atoms=1", "without `marks`"),
        ("marks=0 1", "one parameter"),
        ("state_parameter=mrak", "`mark`"),
    ] {
        draws.fail("regeneration", options).assert(MCD_ERROR_INVALID_OPTION, &[words]);
    }
}

#[test]
fn confidence_sets_the_width_of_the_interval() {
    let draws = Draws::one(&vec![vec![0.0, 1.0, 0.0, 1.0, 1.0, 0.0]]);
    // Two tours leave one degree of freedom, and the quartiles of that t are -1 and 1.
    let table = draws.run("regeneration", "atoms=0;confidence=0.5");
    assert_relative(table.value("half_width"), table.value("mcse"), 1e-12);
    assert_eq!(draws.run("regeneration", "atoms=0;confidence=1e-17").value("half_width"), 0.0);
}
