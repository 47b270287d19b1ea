use mcdiag::ffi::*;

use crate::support::*;

#[test]
fn blocks_of_any_size_and_order_equal_a_view() {
    let (n, p) = (3000, 21);
    let by_row = Random::new(1).ar1(1, n * p, 0.0).concat();
    let by_column: Vec<f64> = (0..n * p).map(|i| by_row[i % n * p + i / n]).collect();
    let (stored, mut done) = (Draws::new(1, p), 0);
    for (turn, size) in [1, 0, 5, 700, 31, 1, 1500, 2, 760].into_iter().enumerate() {
        match turn % 2 {
            0 => stored.append_block(0, &by_row, done * p, size, [p as isize, 1]),
            _ => stored.append_block(0, &by_column, done, size, [1, n as isize]),
        }
        .unwrap();
        done += size;
    }
    let view = Draws::view(&by_row, 0, [n, 1, p], [p as isize, 0, 1]);
    for window in [
        "",
        "skip=705",
        "thin=7;skip=3",
        "thin=2900",
        "thin=9e15",
        "skip=2999",
        "skip=4000",
        "parameters=20 3 4",
    ] {
        assert_eq!(stored.run("summary", window), view.run("summary", window));
    }
}

#[test]
fn a_failed_append_changes_nothing() {
    let draws = Draws::of(&Random::new(2).ar1_parameters(2, 2, 20, 0.0));
    let before = draws.run("summary", "");
    draws.append(2, &[0.0; 2]).unwrap_err().assert(MCD_ERROR_INVALID_ARGUMENT, &["`chain`", "2"]);
    draws.append(0, &[0.0; 3]).unwrap_err().assert(MCD_ERROR_INVALID_ARGUMENT, &["`n_params`", "2", "3"]);
    draws
        .append_block(0, &[0.0], 0, 1 << 58, [0, 0])
        .unwrap_err()
        .assert(MCD_ERROR_OUT_OF_MEMORY, &["bytes"]);
    assert_eq!(draws.run("summary", ""), before);
    Draws::view(&[0.0], 0, [1; 3], [1; 3])
        .append(0, &[0.0])
        .unwrap_err()
        .assert(MCD_ERROR_UNSUPPORTED, &["read-only"]);
}

#[test]
fn a_view_too_large_to_work_on_is_an_error() {
    for shape in [[1 << 58, 4, 1], [4, 1 << 58, 1], [4, 4, 1 << 58]] {
        Draws::view(&[0.0], 0, shape, [0; 3]).fail("summary", "").assert(MCD_ERROR_OUT_OF_MEMORY, &[]);
    }
}

#[test]
fn an_empty_chain_leaves_nothing_in_common() {
    let draws = Draws::one(&vec![vec![1.0; 50], vec![]]);
    let table = draws.run("summary", "");
    assert_eq!((table.value("draws"), table.flags(0)), (0.0, MCD_FLAG_TOO_SHORT));
    assert!(table.notes().contains("the longest has 50"));
}
