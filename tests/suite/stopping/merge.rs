use mcdiag::ffi::*;

use super::*;

fn chains_of(parameters: &[Chains], range: std::ops::Range<usize>) -> Vec<Chains> {
    parameters.iter().map(|chains| chains[range.clone()].to_vec()).collect()
}

#[test]
fn merged_chains_are_what_one_handle_would_have_and_go_their_own_way() {
    let mut parameters = Random::new(1).ar1_parameters(2, 5, 9000, 0.5);
    parameters.iter_mut().for_each(|chains| chains[3].truncate(1234));
    let more = Random::new(2).ar1_parameters(2, 5, 3000, 0.5);
    for mode in MODES {
        let parts =
            [0..2, 2..3, 3..5].map(|range| mode.of(&chains_of(&parameters, range)).named(&["a", "b"]));
        let (before, merged) = (parts[0].to_bytes(), Draws::merge(&parts.each_ref()).unwrap().with(&more));
        assert!(merged.to_bytes() == mode.of(&parameters).with(&more).named(&["a", "b"]).to_bytes());
        assert!(parts[0].to_bytes() == before);
    }
}

#[test]
fn a_view_is_copied() {
    let parameters = Random::new(3).ar1_parameters(1, 3, 50, 0.5);
    let values = parameters[0][1..].concat();
    let merged = Draws::merge(&[
        &Draws::of(&chains_of(&parameters, 0..1)),
        &Draws::view(&values, 0, [50, 2, 1], [1, 50, 0]),
    ])
    .unwrap();
    drop(values);
    assert_eq!(merged.run("summary", ""), Draws::of(&parameters).run("summary", ""));
}

#[test]
fn parts_that_differ_are_refused_with_the_difference() {
    let first = Draws::new(1, 2).named(&["a", "b"]);
    for (other, words) in [
        (Draws::new(1, 3), "2 and 3"),
        (Draws::new(1, 2).named(&["a", "c"]), "parameter 1: `b` and `c`"),
        (Mode::Bounded.empty(1, 2), "bounded"),
    ] {
        Draws::merge(&[&first, &first, &other])
            .err()
            .unwrap()
            .assert(MCD_ERROR_INVALID_ARGUMENT, &["`parts[2]`", words]);
    }
    Draws::merge(&[]).err().unwrap().assert(MCD_ERROR_INVALID_ARGUMENT, &["`count`"]);
}
