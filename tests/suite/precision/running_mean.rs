use mcdiag::ffi::*;

use crate::support::*;

#[test]
fn each_point_is_the_mean_so_far_and_the_last_has_the_whole_interval() {
    let chains = Random::new(1).ar1(2, 503, 0.5);
    let draws = Draws::one(&chains);
    for (points, rows) in [(1, 1), (7, 7), (1000, 503)] {
        let table = draws.run("running_mean", &format!("chains=1;points={points};alpha=0.2"));
        assert!(table.rows() == rows && table["draws"].is_sorted_by(|a, b| a < b));
        for (&count, &running) in table["draws"].iter().zip(&table["mean"]) {
            assert_near(running, mean(&chains[1][..count as usize]), 1e-14);
        }
        let whole = draws.run("asymptotic_variance", "chains=1;alpha=0.2");
        assert_eq!(table["draws"][rows - 1], 503.0);
        assert_near(table["upper"][rows - 1], whole.value("mean") + whole.value("half_width"), 1e-14);
    }
}

#[test]
fn the_intervals_cover_the_mean_along_the_way() {
    let table = Draws::one(&Random::new(2).ar1(600, 2000, 0.5)).run("running_mean", "points=10");
    for draws in [200.0, 1000.0] {
        let rows = table.rows_where(&[("draws", draws)]);
        assert_rate(rows.into_iter().map(|row| table["lower"][row] < 0.0 && 0.0 < table["upper"][row]), 0.95);
    }
}

#[test]
fn short_and_constant_chains_have_means_but_no_interval() {
    let table = Draws::one(&vec![vec![1.0, 3.0, 8.0], vec![0.1; 20]]).run("running_mean", "points=3");
    assert_eq!(table["mean"], [1.0, 2.0, 4.0, 0.1, 0.1, 0.1]);
    assert!(table["lower"].iter().all(|lower| lower.is_nan()));
    assert_eq!([table.flags(0), table.flags(5)], [MCD_FLAG_TOO_SHORT, MCD_FLAG_CONSTANT]);
}
