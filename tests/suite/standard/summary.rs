use mcdiag::ffi::*;

use crate::support::*;

#[test]
fn a_constant_has_a_location_and_nothing_else() {
    let table = Draws::one(&vec![vec![0.1; 333]; 3]).run("summary", "");
    assert_eq!(
        ["mean", "median", "q5", "q95", "sd", "mad"].map(|column| table.value(column)),
        [0.1, 0.1, 0.1, 0.1, 0.0, 0.0]
    );
    assert!(
        ["mcse_mean", "mcse_sd", "ess_bulk", "ess_tail", "rhat"]
            .iter()
            .all(|column| table.value(column).is_nan())
    );
    assert_eq!(table.flags(0), MCD_FLAG_CONSTANT);
}

#[test]
fn short_chains_keep_what_they_can_give() {
    let table = Draws::one(&vec![vec![1.0], vec![2.0], vec![6.0]]).run("summary", "");
    assert_eq!(["mean", "median", "mad"].map(|column| table.value(column)), [3.0, 2.0, 1.4826]);
    assert_relative(table.value("sd"), 7f64.sqrt(), 1e-15);
    assert!(table.value("rhat").is_nan() && table.flags(0) == MCD_FLAG_TOO_SHORT);
    assert!(Draws::one(&vec![vec![1.0]]).run("summary", "").value("sd").is_nan());
}

#[test]
fn chosen_columns_are_the_only_ones() {
    let draws = Draws::one(&Random::new(1).ar1(4, 101, 0.5));
    let (all, some) = (draws.run("summary", ""), draws.run("summary", "columns=rhat, ess_tail,rhat"));
    assert_eq!(some.columns(), ["parameter", "rhat", "ess_tail", "draws", "flags"]);
    assert_eq!([&some["rhat"], &some["ess_tail"]], [&all["rhat"], &all["ess_tail"]]);
    assert_eq!(
        [&draws.run("rhat", "")["rhat"], &draws.run("ess", "")["ess"]],
        [&all["rhat"], &all["ess_bulk"]]
    );
    draws
        .fail("summary", "columns=mean,ess_blk")
        .assert(MCD_ERROR_INVALID_OPTION, &["did you mean `ess_bulk`"]);
}

#[test]
fn a_quarter_of_a_million_parameters_each_get_their_own_row() {
    let values = Random::new(2).ar1(1, 2_500_000, 0.0).concat();
    let stored = Draws::new(1, 250_000);
    values.chunks(250_000).for_each(|draw| stored.append(0, draw).unwrap());
    let table = stored.run("summary", "");
    assert_eq!((table.rows(), table.text("parameter", 249_999).as_str()), (250_000, "p249999"));
    for parameter in [0, 123_457, 249_999] {
        let draws: Vec<f64> = values[parameter..].iter().step_by(250_000).copied().collect();
        assert_near(table["mean"][parameter], mean(&draws), 1e-15);
        assert_eq!(table["rhat"][parameter], Draws::one(&vec![draws]).run("rhat", "").value("rhat"));
    }
}
