//! The same draws, held or cut in different ways.

use super::*;
use crate::support::set_threads;

fn prepared(subject: &Subject, parameters: &[Chains]) -> Vec<Chains> {
    parameters.iter().map(|chains| subject.prepare(chains)).collect()
}

#[test]
fn every_memory_order_gives_the_same_bits() {
    let shape = [DRAWS, CHAINS, NAMES.len()];
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    each_subject(|subject| {
        let (parameters, expected) = (prepared(subject, &healthy()), subject.on(&healthy()));
        for (order, reversed) in orders.into_iter().zip([0, 1, 2, 4, 5, 7]) {
            // Every other double is a NaN that must not be read.
            let (mut strides, mut size, mut first) = ([0isize; 3], 2, 0);
            for axis in order {
                let backwards = reversed >> axis & 1 == 1;
                strides[axis] = if backwards { -(size as isize) } else { size as isize };
                first += usize::from(backwards) * size * (shape[axis] - 1);
                size *= shape[axis];
            }
            let mut values = vec![f64::NAN; size];
            for index in 0..size / 2 {
                let at = [index % DRAWS, index / DRAWS % CHAINS, index / DRAWS / CHAINS];
                let offset: isize = at.iter().zip(strides).map(|(&at, stride)| at as isize * stride).sum();
                values[first.wrapping_add_signed(offset)] = parameters[at[2]][at[1]][at[0]];
            }
            assert_eq!(
                subject.on_draws(&Draws::view(&values, first, shape, strides).named(&NAMES), ""),
                expected
            );
        }
    });
}

#[test]
fn a_window_gives_the_results_of_its_draws() {
    let long = Random::new(4).ar1_parameters(NAMES.len(), CHAINS, 1000, 0.4);
    let cut = |chain: &Vec<f64>| chain[250..].iter().step_by(2).copied().collect();
    let kept: Vec<Chains> = long.iter().map(|chains| chains.iter().map(cut).collect()).collect();
    each_subject(|subject| {
        if subject.counts_from_start {
            return;
        }
        let (draws, expected) = (Draws::of(&prepared(subject, &long)).named(&NAMES), subject.on(&kept));
        for window in ["skip=250;thin=2", "skip_fraction=0.25;skip=7;thin=2"] {
            assert_eq!(subject.on_draws(&draws, window), expected);
        }
    });
}

#[test]
fn unequal_chains_are_compared_on_their_common_part_and_else_used_whole() {
    let mut uneven = healthy();
    uneven.iter_mut().for_each(|chains| chains[1].extend(Random::new(5).ar1(1, 60, 0.4).concat()));
    each_subject(|subject| {
        let table = subject.on(&uneven);
        if table.notes().contains("common 401 draws") {
            assert_eq!(table, subject.on(&healthy()));
        } else {
            let longest = table
                .rows_where(&[("chain", 1.0)])
                .into_iter()
                .map(|row| table["draws"][row])
                .fold(0.0, f64::max);
            assert_eq!(longest, 461.0);
        }
    });
}

#[test]
#[ignore = "slow"]
fn the_thread_count_changes_no_bit() {
    let parameters = Random::new(6).ar1_parameters(NAMES.len(), CHAINS, 15_001, 0.995);
    each_subject(|subject| {
        let draws = Draws::of(&prepared(subject, &parameters)).named(&NAMES);
        let [one, two, five] = [1, 2, 5].map(|count| {
            set_threads(count);
            subject.on_draws(&draws, "")
        });
        assert!(one == two && one == five);
    });
}

/// Its first windows are too short for anything, and its last holds all the draws.
#[test]
fn a_trajectory_ends_with_the_diagnostic_itself() {
    each_subject(|subject| {
        if subject.name == "trajectory" {
            return;
        }
        let (draws, direct) =
            (Draws::of(&prepared(subject, &healthy())).named(&NAMES), subject.on(&healthy()));
        let options = format!("diagnostic={}", subject.name);
        let early = Draws::of(
            &Random::new(7)
                .ar1_parameters(NAMES.len(), CHAINS, 6, 0.0)
                .iter()
                .map(|chains| subject.prepare(chains))
                .collect::<Vec<_>>(),
        );
        assert_eq!(subject.try_run(&early.named(&NAMES), "trajectory", &options).unwrap()["draws"][0], 1.0);

        let table = subject.try_run(&draws, "trajectory", &format!("{options};window=all;step=150")).unwrap();
        let last = table.rows_where(&[("draws", DRAWS as f64)]);
        for column in numbers(&direct) {
            let cells = &table[if column == "draws" { "window_draws" } else { &column }];
            assert!(
                last.iter()
                    .map(|&row| cells[row].to_bits())
                    .eq(direct[&column].iter().map(|cell| cell.to_bits())),
                "`{column}`"
            );
        }
    });
}
