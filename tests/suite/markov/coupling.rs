use mcdiag::ffi::*;

use crate::awkward::Subject;
use crate::support::*;

/// A constant parameter adds nothing to a distance, and the walker's independent chains never meet.
pub fn variants(subject: Subject) -> Vec<Subject> {
    Subject { is_joint: true, accepts_constants: true, may_be_blank: &["time"], ..subject }
        .with(&["", "groups=0 0 1 1 1"])
}

fn in_pairs(groups: usize) -> String {
    format!("groups={}", (0..2 * groups).map(|chain| (chain / 2).to_string()).collect::<Vec<_>>().join(" "))
}

/// The Gibbs sampler of a normal with correlation 0.9. From y = ±10 the chains are 20 · 0.9^(2t − 1) · √1.81 apart
/// at iteration t, whatever the random numbers.
#[test]
fn johnsons_gibbs_chains_meet_at_iteration_49() {
    for seed in 0..5 {
        let (mut x, mut y) = (Vec::new(), Vec::new());
        for start in [-10.0, 3.0, 10.0] {
            let (mut random, mut xs, mut ys) = (Random::new(seed), vec![0.0], vec![start]);
            for t in 0..60 {
                xs.push(0.9 * ys[t] + 0.19f64.sqrt() * random.normal());
                ys.push(0.9 * xs[t + 1] + 0.19f64.sqrt() * random.normal());
            }
            x.push(xs);
            y.push(ys);
        }
        let draws = Draws::of(&[x, y]);
        for order in ["0 1 2", "1 0 2"] {
            let table = draws.run("coupling", &format!("tolerance=0.001;chains={order}"));
            assert_eq!(
                ["time", "coalesced", "stayed", "tail"].map(|name| table.value(name)),
                [49.0, 1.0, 1.0, 0.0]
            );
            assert_relative(table.value("distance"), 20.0 * 0.9f64.powi(119) * 1.81f64.sqrt(), 1e-9);
        }
        assert_eq!(draws.run("coupling", "").value("coalesced"), 0.0);
    }
}

/// With P(0→1) = 0.1 and P(1→0) = 0.3, a chain from 1 is 0.75 · 0.6^t from the target in total variation. Paired
/// with a stationary one, it has just that chance to be apart if they share uniforms, and 0.75 · 0.66^t if they
/// move independently until they meet.
#[test]
fn the_tail_of_the_times_bounds_the_total_variation() {
    const GROUPS: usize = 4000;
    let mut random = Random::new(1);
    for (shared, rate) in [(true, 0.6f64), (false, 0.66)] {
        let mut chains = Vec::new();
        for _ in 0..GROUPS {
            let step = |state: f64, uniform: f64| f64::from(uniform < 0.1 + 0.6 * state);
            let (mut a, mut b) = (vec![1.0], vec![f64::from(random.uniform() < 0.25)]);
            for t in 0..200 {
                let uniform = random.uniform();
                let other = if shared || a[t] == b[t] { uniform } else { random.uniform() };
                a.push(step(a[t], uniform));
                b.push(step(b[t], other));
            }
            chains.extend([a, b]);
        }
        let table = Draws::one(&chains).run("coupling", &format!("confidence=0.9999;{}", in_pairs(GROUPS)));
        assert!(table["stayed"].iter().all(|&stayed| stayed == 1.0));
        for t in 0..10 {
            let (row, apart) = (table.rows_where(&[("time", f64::from(t))])[0], 0.75 * rate.powi(t));
            assert_near(table["tail"][row], apart, 4.0 * (apart * (1.0 - apart) / GROUPS as f64).sqrt());
            assert!(table["upper"][row] > 0.75 * 0.6f64.powi(t));
        }
    }
}

#[test]
fn groups_keep_their_own_lengths_and_troubles() {
    let chains: [[&[f64]; 2]; 4] = [
        [&[0.0, 5.0], &[1.0, 5.0]],
        [&[0.0, 1.0, 2.0, 3.0], &[1.0, 2.0, 2.0, 7.0]],
        [&[0.0, 1.0, 2.0], &[1.0, 2.0, 3.0]],
        [&[0.0, f64::NAN], &[0.0, 1.0]],
    ];
    let draws = Draws::new(8, 1);
    for (chain, values) in chains.iter().flatten().enumerate() {
        values.iter().for_each(|&value| draws.append(chain, &[value]).unwrap());
    }
    let table = draws.run("coupling", &in_pairs(4));
    assert_eq!(table["draws"], [2.0, 4.0, 3.0, 2.0]);
    assert_eq!(table["time"][..2], [1.0, 2.0]);
    assert_eq!(table["stayed"][..3], [1.0, 0.0, 0.0]);
    assert_eq!(table["distance"][..3], [0.0, 4.0, 1.0]);
    assert_eq!(table["tail"][..3], [0.75; 3]);
    assert_relative(table["upper"][0], 0.95f64.powf(0.25), 1e-12);
    assert!(
        table["time"][2].is_nan()
            && table["coalesced"][2] == 0.0
            && table.notes().starts_with("In 1 of 4 groups")
    );
    assert_eq!((table["group"][3], table.flags(3)), (3.0, MCD_FLAG_NON_FINITE));
    draws.fail("coupling", "groups=0 0 1 1 1 2 3 3").assert(MCD_ERROR_INVALID_OPTION, &["index 5 is alone"]);
}

#[test]
fn chains_that_never_move_have_not_coalesced() {
    let table = Draws::one(&vec![vec![2.0; 9]; 2]).run("coupling", "");
    assert!(table.value("coalesced").is_nan() && table.flags(0) == MCD_FLAG_CONSTANT);
}

#[test]
fn fifty_nine_groups_bound_the_tail_by_five_percent() {
    let chains: Chains = (0..118).map(|chain| vec![f64::from(chain), 0.0]).collect();
    let upper = Draws::one(&chains).run("coupling", &in_pairs(59))["upper"][0];
    assert_relative(upper, 1.0 - 0.05f64.powf(1.0 / 59.0), 1e-12);
    assert!(upper < 0.05);
}

#[test]
fn chains_that_meet_by_chance_or_share_a_start_bound_nothing() {
    let mut random = Random::new(2);
    let by_chance: Chains =
        (0..120).map(|_| (0..50).map(|_| (3.0 * random.uniform()).floor()).collect()).collect();
    let mut one_start = random.ar1(120, 50, 0.0);
    one_start.iter_mut().for_each(|chain| chain[0] = 0.0);
    for chains in [by_chance, one_start] {
        let table = Draws::one(&chains).run("coupling", &in_pairs(60));
        assert!((0..60).all(|row| table["upper"][row] == 1.0 && table.flags(row) == MCD_FLAG_NOT_FOUND));
        assert!(table.notes().contains("In 60 of 60 groups"), "{table:?}");
    }
    let copies = Draws::one(&vec![random.ar1(1, 50, 0.0).concat(); 2]).run("coupling", "");
    assert!(copies.notes().contains("together at the first draw"));
}
