use std::path::{Path, PathBuf};

use mcdiag::ffi::*;

use super::*;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/snapshots").join(name)
}

/// What the fixtures were made from: chains of 2,150 and 70 draws, in exact arithmetic.
fn fixture_draws() -> Vec<Chains> {
    let chain =
        |seed: u64, len: u64| (0..len).map(|t| ((t + seed).pow(3) % 101) as f64 / 8.0).collect::<Vec<f64>>();
    vec![vec![chain(1, 2150), chain(20, 70)], map(&vec![chain(7, 2150), chain(50, 70)], |x| 1e9 - x)]
}

/// Every release must pass this with these files as they are.
#[test]
fn version_1_opens_whole() {
    let names = ["μ", "y[1,2]"];
    let stored = Draws::load(&fixture("v1/stored.mcd")).unwrap();
    for chains in ["chains=0", "chains=1"] {
        assert_eq!(
            stored.run("cusum", chains),
            Draws::of(&fixture_draws()).named(&names).run("cusum", chains)
        );
    }

    // More draws bring the open batch and the pending draws into play.
    let bounded = Draws::load(&fixture("v1/bounded.mcd")).unwrap().with(&fixture_draws());
    let stored = stored.with(&fixture_draws());
    for (diagnostic, options, column) in [
        ("summary", "columns=mean;chains=0", "mean"),
        ("summary", "columns=sd;chains=1;skip=16", "sd"),
        ("cross_correlation", "chains=0", "correlation"),
        ("asymptotic_variance", "chains=0;batch_size=256;lugsail=1", "variance"),
    ] {
        let (actual, expected) = (bounded.run(diagnostic, options), stored.run(diagnostic, options));
        assert_eq!(actual.text("parameter", actual.rows() - 1), names[1]);
        actual[column].iter().zip(&expected[column]).for_each(|(&a, &b)| assert_relative(a, b, 1e-11));
    }

    let monitor = Monitor::load(&fixture("v1/monitor.mcd")).unwrap();
    let status = monitor.status();
    assert_eq!(
        [status.text("rule", 0), status.text("rule", 1), status.text("parameter", 0)],
        ["fixed_width", "rhat_ess", "y[1,2]"]
    );
    assert_eq!(
        [&status["met"], &status["draws"], &status["next_check"]],
        [[0.0; 2], [60.0, 70.0], [100.0; 2]]
    );
    assert_eq!((status["threshold"][0], &status["skip"]), (0.25, &[10.0, 0.0][..]));
    assert!(status["run_passed"][0].is_nan() && stored.warmup() == 0);
    assert_eq!((monitor.check(&stored), monitor.status()["draws"][0]), (MCD_BUDGET_SPENT, 130.0));
}

/// So must this. The draws are those of version 1 with a warm-up on record, and the monitor has met two copies of a chain
/// that starts far out.
#[test]
fn version_2_opens_whole() {
    for kind in ["stored", "bounded"] {
        let [old, new] =
            ["v1", "v2"].map(|version| Draws::load(&fixture(&format!("{version}/{kind}.mcd"))).unwrap());
        old.set_warmup(16).unwrap();
        assert!(new.warmup() == 16 && new.to_bytes() == old.to_bytes());
    }
    let monitor = Monitor::load(&fixture("v2/monitor.mcd")).unwrap();
    let status = monitor.status();
    assert_eq!(monitor.check(&Draws::new(2, 1)), MCD_HOPELESS);
    assert_eq!(
        [&status["skip"], &status["draws"], &status["run_passed"]],
        [[28.0, 50.0], [472.0, 450.0], [0.0; 2]]
    );
    assert!(status.text("criterion", 0) == "copies" && status.notes().contains("Not ready: 1 of 1"));
}

#[test]
#[ignore = "slow"]
fn a_resumed_run_is_the_same_to_the_last_bit() {
    let (folder, values) = (tempfile::tempdir().unwrap(), Random::new(1).ar1_parameters(2, 3, 60_000, 0.9));
    let (draws_file, monitor_file) = (folder.path().join("draws"), folder.path().join("monitor"));
    for mode in MODES {
        let run = |breaks: &[usize]| {
            let mut monitor = Monitor::new(
                "max_draws=60000",
                &[("relative_sd", "epsilon=0.02;skip=50"), ("relative_volume", "")],
            );
            let mut draws = mode.empty(3, 2).named(&["a", "b"]);
            for draw in 0..60_000 {
                let row =
                    |chain: usize| values.iter().map(|chains| chains[chain][draw]).collect::<Vec<f64>>();
                (0..3).for_each(|chain| draws.append(chain, &row(chain)).unwrap());
                if breaks.contains(&draw) {
                    let status = monitor.status();
                    draws.save(&draws_file).and(monitor.save(&monitor_file)).unwrap();
                    (draws, monitor) =
                        (Draws::load(&draws_file).unwrap(), Monitor::load(&monitor_file).unwrap());
                    (draws, monitor) = (
                        Draws::from_bytes(&draws.to_bytes()).unwrap(),
                        Monitor::from_bytes(&monitor.to_bytes()).unwrap(),
                    );
                    assert_eq!(monitor.status(), status);
                }
                if monitor.check(&draws) != MCD_CONTINUE {
                    break;
                }
            }
            assert!(draws.len(0) > 40_001);
            (monitor.status(), monitor.status().notes(), draws.run("multivariate_ess", ""), draws.to_bytes())
        };
        assert!(run(&[0, 17, 2046, 2047, 2048, 5001, 40_001]) == run(&[]));
    }
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn views_empty_chains_and_odd_values_survive() {
    let values = [-0.0, f64::NAN, f64::INFINITY, 5e-324, 1.0, 2.0];
    let view = Draws::view(&values, 5, [3, 1, 2], [-2, 0, -1]);
    let loaded = Draws::from_bytes(&view.to_bytes()).unwrap();
    assert!(loaded.to_bytes() == view.to_bytes() && loaded.append(0, &[0.0; 2]).is_ok());
    for mode in MODES {
        assert_eq!(Draws::from_bytes(&mode.empty(3, 2).to_bytes()).unwrap().len(2), 0);
    }
    assert_eq!(
        Monitor::from_bytes(&Monitor::new("", &[]).to_bytes()).unwrap().status().text("rule", 0),
        "rhat_ess"
    );
}

#[test]
fn the_clock_goes_on_from_where_it_stood() {
    let monitor = Monitor::new("max_seconds=0.02", &[]);
    std::thread::sleep(std::time::Duration::from_millis(25));
    assert_eq!(Monitor::from_bytes(&monitor.to_bytes()).unwrap().check(&Draws::new(1, 1)), MCD_BUDGET_SPENT);
}

type Open = fn(&[u8]) -> Result<(), Failure>;

/// Small snapshots of each kind, and how to open each.
fn samples() -> [(Vec<u8>, Open); 3] {
    let parameters = Random::new(2).ar1_parameters(2, 2, 35, 0.0);
    let (stored, monitor) = (
        Draws::of(&parameters).named(&["a", "b"]),
        Monitor::new("max_draws=99", &[("relative_sd", "estimator=ar")]),
    );
    let bounded = Draws::bounded(2, 2, "max_batches=32;cross_products=1").unwrap().with(&parameters);
    monitor.check(&stored);
    let use_draws = |bytes: &[u8]| {
        let draws = Draws::from_bytes(bytes)?;
        for diagnostic in ["gelman_rubin", "asymptotic_variance", "multivariate_ess"] {
            assert!(!draws.try_run(diagnostic, "").is_err_and(|failure| failure.code == MCD_ERROR_INTERNAL));
        }
        Ok(())
    };
    let use_monitor = |bytes: &[u8]| {
        Monitor::from_bytes(bytes).map(|monitor| assert!(monitor.status().format("csv").len() > 9))
    };
    [(stored.to_bytes(), use_draws), (bounded.to_bytes(), use_draws), (monitor.to_bytes(), use_monitor)]
}

fn with_checksums(mut bytes: Vec<u8>) -> Vec<u8> {
    let end = bytes.len() - 4;
    for (range, at) in [(0..24, 24), (28..end, end)] {
        let checksum = crc32fast::hash(&bytes[range]);
        bytes[at..at + 4].copy_from_slice(&checksum.to_le_bytes());
    }
    bytes
}

/// Sixteen whole batches suit any length that is a power of two.
#[test]
fn a_chain_longer_than_any_count_is_refused() {
    const LENGTH_AT: usize = 76;
    let mut bytes = Draws::bounded(1, 1, "max_batches=32").unwrap().with(&[vec![vec![1.0; 16]]]).to_bytes();
    let mut claiming = |len: u64| {
        bytes[LENGTH_AT..][..8].copy_from_slice(&len.to_le_bytes());
        Draws::from_bytes(&with_checksums(bytes.clone())).map(|draws| draws.len(0))
    };
    assert_eq!(claiming(1 << 59), Ok(1 << 59));
    claiming(1 << 60).unwrap_err().assert(MCD_ERROR_INVALID_FILE, &["impossibly long"]);
}

#[test]
fn any_cut_or_changed_byte_is_noticed() {
    for (bytes, open) in samples() {
        open(&bytes).unwrap();
        for place in 0..bytes.len() {
            open(&bytes[..place]).unwrap_err().assert(MCD_ERROR_INVALID_FILE, &["truncated"]);
            let mut changed = bytes.clone();
            changed[place] ^= 1 << (place % 8);
            open(&changed).unwrap_err().assert(
                MCD_ERROR_INVALID_FILE,
                &[if place < 8 { "not an mcdiag snapshot" } else { "corrupt" }],
            );
        }
        open(&[&bytes[..], &[0]].concat()).unwrap_err().assert(MCD_ERROR_INVALID_FILE, &["1 more bytes"]);
    }
}

/// A count that is false though the checksums hold is refused before anything of its size is asked for.
#[test]
fn no_field_is_trusted() {
    for (bytes, open) in samples() {
        for place in 28..bytes.len() - 12 {
            for word in [0, 3, 1 << 40, u64::MAX >> 1, u64::MAX] {
                let mut changed = bytes.clone();
                changed[place..place + 8].copy_from_slice(&u64::to_le_bytes(word));
                let code = open(&with_checksums(changed)).map_or_else(|failure| failure.code, |()| MCD_OK);
                assert!(
                    [MCD_OK, MCD_ERROR_INVALID_FILE, MCD_ERROR_NEWER_VERSION].contains(&code),
                    "{code} at {place}"
                );
            }
        }
    }
}

#[test]
fn a_newer_version_or_another_kind_is_named() {
    let [(draws, open_draws), _, (monitor, open_monitor)] = samples();
    open_monitor(&draws).unwrap_err().assert(MCD_ERROR_INVALID_FILE, &["holds draws"]);
    open_draws(&monitor).unwrap_err().assert(MCD_ERROR_INVALID_FILE, &["holds a monitor"]);
    let mut newer = draws;
    newer[8] = 200;
    open_draws(&with_checksums(newer))
        .unwrap_err()
        .assert(MCD_ERROR_NEWER_VERSION, &["version 200", "newer mcdiag"]);
}

#[test]
#[cfg(unix)]
fn files_that_cannot_be_used_are_named_and_links_and_modes_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let (folder, draws) = (tempfile::tempdir().unwrap(), Draws::new(2, 1));
    let [file, link, lost] = ["file", "link", "no/such"].map(|name| folder.path().join(name));
    draws.save(&lost).unwrap_err().assert(MCD_ERROR_IO, &["could not write", "no/such"]);
    draws.save(folder.path()).unwrap_err().assert(MCD_ERROR_IO, &["not a regular file"]);
    Draws::load(&lost).err().unwrap().assert(MCD_ERROR_IO, &["could not read", "no/such"]);
    std::fs::write(&file, "mu,tau\n1,2\n").unwrap();
    Draws::load(&file)
        .err()
        .unwrap()
        .assert(MCD_ERROR_INVALID_FILE, &["file: this is not an mcdiag snapshot"]);

    std::fs::set_permissions(&file, PermissionsExt::from_mode(0o640)).and(symlink(&file, &link)).unwrap();
    draws.save(&link).unwrap();
    assert!(link.is_symlink() && Draws::load(&file).is_ok());
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}
