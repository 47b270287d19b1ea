use crate::support::*;

fn shifted(seed: u64, shift: f64) -> Chains {
    let mut chains = Random::new(seed).ar1(4, 2000, 0.3);
    chains[0].iter_mut().for_each(|draw| *draw += shift);
    chains
}

#[test]
fn it_matches_the_definition_at_any_order() {
    let chains = shifted(1, 0.5);
    let sum = |draws: &[f64], order: f64| {
        let centre = mean(draws);
        draws.iter().map(|draw| (draw - centre).abs().powf(order)).sum::<f64>()
    };
    for order in [0.1, 1.0, 2.5, 3.0, 4.0, 40.0] {
        let table = Draws::one(&chains).run("moment_psrf", &format!("order={order}"));
        let pooled = sum(&chains.concat(), order) / 7999.0;
        let within = chains.iter().map(|chain| sum(chain, order)).sum::<f64>() / 7996.0;
        assert_relative(table.value("pooled_moment"), pooled, 1e-12);
        assert_relative(table.value("within_moment"), within, 1e-12);
        assert_relative(table.value("ratio"), pooled / within, 1e-12);
        assert_relative(table.value("psrf"), (pooled / within).powf(1.0 / order), 1e-12);
    }
}

/// Brooks & Gelman (1998), equations (1.1) and (3.2).
#[test]
fn order_two_is_a_linear_function_of_the_variance_ratio() {
    let (draws, m, n) = (Draws::one(&shifted(2, 1.0)), 4.0, 2000.0);
    let plus = (draws.run("gelman_rubin", "").value("variance_ratio") + (n - 1.0) / (m * n)) * m / (m + 1.0);
    let expected = ((m - 1.0) * n * plus + n - 1.0) / (m * n - 1.0);
    assert_relative(draws.run("moment_psrf", "order=2").value("ratio"), expected, 1e-13);
}

#[test]
fn a_huge_order_compares_the_largest_deviations() {
    let table = Draws::one(&vec![vec![0.0, 1.0, 2.0], vec![4.0, 5.0, 6.0]]).run("moment_psrf", "order=1e300");
    assert_relative(table.value("psrf"), 3.0, 1e-15);
}

#[test]
fn it_is_quiet_on_good_chains_and_fires_on_a_shifted_one() {
    let table = Draws::of(&[shifted(3, 0.0), shifted(3, 1.0)]).run("moment_psrf", "");
    assert!((table["psrf"][0] - 1.0).abs() < 0.01 && table["psrf"][1] > 1.05);
}
