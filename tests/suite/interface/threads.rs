//! Eight threads append while two query and one takes snapshots.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;

use crate::support::*;

const CHAINS: usize = 8;
const PARAMETERS: usize = 5;
const DRAWS: usize = 12_000;

/// Each reader takes this many looks at the least while the draws come.
const LOOKS: usize = 20;

/// Draw t is t + 1000 p + 100,000 c, so a summary shows exactly which draws it saw.
fn value(chain: usize, draw: usize, parameter: usize) -> f64 {
    (draw + 1000 * parameter + 100_000 * chain) as f64
}

fn append(draws: &Draws<'_>, chain: usize, first: usize, count: usize) {
    let block: Vec<f64> = (0..count * PARAMETERS)
        .map(|index| value(chain, first + index / PARAMETERS, index % PARAMETERS))
        .collect();
    match count {
        1 => draws.append(chain, &block),
        _ => draws.append_block(chain, &block, 0, count, [PARAMETERS as isize, 1]),
    }
    .unwrap();
}

fn empty(mode: Mode) -> Draws<'static> {
    match mode {
        Mode::Stored => Draws::new(CHAINS, PARAMETERS),
        // So few batches merge many times.
        Mode::Bounded => Draws::bounded(CHAINS, PARAMETERS, "max_batches=32;cross_products=1").unwrap(),
    }
}

/// The moments are those of the first n draws of some chains, and n is no less than they had before.
fn query(draws: &Draws<'_>, chains: std::ops::Range<usize>) {
    let listed: String = chains.clone().map(|chain| format!(" {chain}")).collect();
    let before = chains.clone().map(|chain| draws.len(chain)).min().unwrap();
    let table = draws.run("summary", &format!("columns=mean,sd;chains={listed}"));
    let (n, m) = (table["draws"][0], chains.len() as f64);
    // Bounded chains of unequal length are read in whole batches.
    assert!(n >= before as f64 || table.notes().contains("whole batches"), "{before} {table:?}");
    for parameter in (0..PARAMETERS).filter(|_| n > 1.0) {
        let mean = value(chains.start, 0, parameter) + (n - 1.0) / 2.0 + 1e5 * (m - 1.0) / 2.0;
        let spread = (n * n - 1.0) / 12.0 + 1e10 * (m * m - 1.0) / 12.0;
        assert_relative(table["mean"][parameter], mean, 1e-12);
        assert_relative(table["sd"][parameter].powi(2), spread * m * n / (m * n - 1.0), 1e-12);
    }
}

/// The snapshot is, to the byte, that of `replay` once one thread has brought its chains to the same lengths.
fn take_snapshot(draws: &Draws<'_>, replay: &Draws<'_>) {
    let before: Vec<usize> = (0..CHAINS).map(|chain| draws.len(chain)).collect();
    let bytes = draws.to_bytes();
    let loaded = Draws::from_bytes(&bytes).unwrap();
    for (chain, before) in before.into_iter().enumerate() {
        assert!(loaded.len(chain) >= before);
        append(replay, chain, replay.len(chain), loaded.len(chain) - replay.len(chain));
    }
    assert!(replay.to_bytes() == bytes);
}

#[test]
fn no_draw_is_lost_and_every_reader_sees_a_whole_prefix() {
    for mode in MODES {
        let (draws, replay, finished) = (&empty(mode), &empty(mode), &AtomicBool::new(false));
        let readers: [&(dyn Fn() + Sync); 3] =
            [&|| query(draws, 0..CHAINS), &|| query(draws, 5..6), &|| take_snapshot(draws, replay)];
        let looks = &[(); 3].map(|()| AtomicUsize::new(0));
        thread::scope(|scope| {
            let readers = [0, 1, 2].map(|index| {
                scope.spawn(move || {
                    while !finished.load(Ordering::Relaxed) {
                        readers[index]();
                        looks[index].fetch_add(1, Ordering::Relaxed);
                        thread::yield_now();
                    }
                })
            });
            let write = |chain: usize| {
                // The even chains come a draw at a time, and the odd ones in blocks.
                let size = if chain.is_multiple_of(2) { 1 } else { chain + 1 };
                for first in (0..DRAWS).step_by(size) {
                    let is_behind = |index: usize| {
                        looks[index].load(Ordering::Relaxed) < first * LOOKS / DRAWS
                            && !readers[index].is_finished()
                    };
                    while (0..3).any(is_behind) {
                        thread::yield_now();
                    }
                    append(draws, chain, first, size);
                }
            };
            let all_wrote = thread::scope(|scope| {
                let writers: [_; CHAINS] = std::array::from_fn(|chain| scope.spawn(move || write(chain)));
                writers.map(|writer| writer.join()).iter().all(Result::is_ok)
            });
            finished.store(true, Ordering::Relaxed);
            assert!(all_wrote);
        });
        assert!((0..CHAINS).all(|chain| draws.len(chain) == DRAWS));
        readers.iter().for_each(|read| read());
    }
}
