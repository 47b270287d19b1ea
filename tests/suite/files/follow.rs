use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use super::*;

fn append(path: &Path, text: impl AsRef<[u8]>) {
    File::options().create(true).append(true).open(path).unwrap().write_all(text.as_ref()).unwrap();
}

fn follow(paths: &[&PathBuf]) -> Result<Draws> {
    Draws::read(paths, &options("follow=1"))
}

fn new_file(text: impl AsRef<[u8]>) -> (tempfile::TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("chain.csv");
    append(&path, text);
    (folder, path)
}

#[test]
fn a_file_that_grows_a_byte_at_a_time_never_gives_a_wrong_draw() {
    let header = stan_header("num_warmup = 2;save_warmup = 1", "lp__,θ.1");
    let text = format!("{header}9,9\n9,9\n{ADAPTED}-1.5,0.251\n-2.5,1e-10\n{TIMING}");
    let values = [-1.5, 0.251, -2.5, 1e-10];
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    for bytes in [text.into_bytes(), windows.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        let ((_folder, path), mut draws, mut finished) = (new_file(""), None, false);
        for byte in bytes {
            append(&path, [byte]);
            match &draws {
                None => {
                    draws = follow(&[&path])
                        .inspect_err(|error| assert!(matches!(error, Error::Io(_)), "{error}"))
                        .ok()
                }
                Some(draws) => {
                    finished = draws.refresh().unwrap();
                    let len = draws.n_draws(0).unwrap();
                    assert_holds(draws, &["lp__", "θ[1]"], &[&values[..2 * len]]);
                    assert!(!finished || len == 2);
                }
            }
        }
        assert!(finished);
        assert_eq!(
            draws.unwrap().notes().unwrap(),
            [format!("{}: 2 draws of warm-up were left out.", path.display())]
        );
    }
}

#[test]
fn it_is_finished_when_every_file_has_all_its_draws() {
    let header = stan_header("num_samples = 3;thin = 2", "x");
    let ((_a, first), (_b, second)) = (new_file(format!("{header}1\n2\n")), new_file(&header));
    let draws = follow(&[&first, &second]).unwrap();
    fs::remove_file(&first).unwrap();
    append(&second, "3\n");
    assert!(!draws.refresh().unwrap());
    append(&second, "4\n");
    assert!(draws.refresh().unwrap() && draws.refresh().unwrap());
    assert_holds(&draws, &["x"], &[&[1.0, 2.0], &[3.0, 4.0]]);
}

#[test]
fn plain_files_are_followed_chain_by_chain_and_never_finish() {
    let (_folder, path) = new_file("chain,x\n2,1\n1,2\n1,0.2");
    let draws = follow(&[&path]).unwrap();
    append(&path, "5\n2,3\n");
    assert!(!draws.refresh().unwrap());
    assert_holds(&draws, &["x"], &[&[2.0, 0.25], &[1.0, 3.0]]);
    append(&path, "3,1\n");
    assert_fails(draws.refresh(), Error::InvalidFile, "the chain `3` is new");
}

#[test]
fn a_failed_refresh_changes_nothing_and_loses_nothing() {
    let ((_a, first), (folder, second)) = (new_file("x\n1\n"), new_file("x\n2\n"));
    let (draws, away) = (follow(&[&first, &second]).unwrap(), folder.path().join("away"));
    append(&first, "3\n");
    fs::rename(&second, &away).unwrap();
    assert_fails(draws.refresh(), Error::Io, "chain.csv");
    assert_holds(&draws, &["x"], &[&[1.0], &[2.0]]);
    fs::rename(&away, &second).unwrap();
    draws.refresh().unwrap();
    assert_holds(&draws, &["x"], &[&[1.0, 3.0], &[2.0]]);

    append(&first, "4\noops\n5\n");
    for _ in 0..2 {
        assert_fails(draws.refresh(), Error::InvalidFile, "line 5, column 1");
        assert_holds(&draws, &["x"], &[&[1.0, 3.0], &[2.0]]);
    }
}

#[test]
fn a_file_that_is_overwritten_is_not_mixed_with_the_old_one() {
    for new in ["x\n", "x\n7\n8\n9\n"] {
        let (_folder, path) = new_file("x\n1\n2\n");
        let draws = follow(&[&path]).unwrap();
        fs::write(&path, new).unwrap();
        assert_fails(draws.refresh(), Error::InvalidFile, "overwritten");
    }
}

#[test]
fn warmup_that_was_not_announced_cannot_be_taken_back() {
    let (_folder, path) = new_file("lp__,x\n1,2\n");
    let draws = follow(&[&path]).unwrap();
    append(&path, ADAPTED);
    assert_fails(draws.refresh(), Error::InvalidFile, "turn out to be warm-up");
}

#[test]
fn only_followed_regular_files_are_refreshed() {
    let (folder, path) = new_file("x\n1\n");
    assert_fails(Draws::read(&[&path], &Options::new()).unwrap().refresh(), Error::Unsupported, "`follow`");
    assert_fails(follow(&[&folder.path().to_owned()]), Error::Io, "not a regular file");
}

#[test]
fn a_file_that_is_listed_twice_is_remarked_on_before_and_after_a_refresh() {
    let (folder, path) = new_file("x\n1\n");
    let draws = follow(&[&path, &folder.path().join("./chain.csv")]).unwrap();
    for _ in 0..2 {
        assert!(draws.notes().unwrap().concat().contains("listed more than once"));
        draws.refresh().unwrap();
    }
}
