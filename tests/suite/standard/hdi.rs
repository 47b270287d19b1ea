use crate::support::*;

#[test]
fn it_is_the_shortest_interval_over_all_chains() {
    let table =
        Draws::one(&vec![vec![30.0, 11.0, 0.0], vec![10.0, 13.0, 12.5]]).run("hdi", "probability=0.5");
    assert_eq!((table.value("lower"), table.value("upper")), (10.0, 13.0));
}

#[test]
fn for_an_exponential_it_starts_at_zero() {
    let mut random = Random::new(1);
    let mut sample = || vec![(0..20_000).map(|_| -random.uniform().ln()).collect()];
    let table = Draws::of(&(0..50).map(|_| sample()).collect::<Vec<_>>()).run("hdi", "probability=0.9");
    assert!(table["lower"].iter().all(|&lower| lower < 1e-3));
    assert_mean(&table["upper"], 10f64.ln(), 0.0);
}
