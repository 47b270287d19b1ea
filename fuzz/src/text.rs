//! Text files. An input is the options of the read and then each file, with form feeds between.

use std::fs;

use mcdiag::{Draws, Error, Options};

use crate::{accepted, assert_survives_a_snapshot, options, write_out};

pub struct Case<'a> {
    options: Options,
    pub follows: bool,
    pub files: Vec<&'a [u8]>,
}

impl<'a> Case<'a> {
    pub fn new(input: &'a [u8]) -> Self {
        mcdiag::set_threads(1).unwrap();
        let mut parts = input.split(|&byte| byte == b'\x0c');
        let settings = String::from_utf8_lossy(parts.next().unwrap_or_default());
        Self { options: options(&settings), follows: settings.contains("follow=1"), files: parts.collect() }
    }

    pub fn read(&self) {
        match Draws::read_bytes(&self.files, &self.options) {
            Ok(draws) => self.examine(&draws),
            Err(error) => {
                assert!(!matches!(error, Error::Internal(_) | Error::OutOfMemory { .. }), "{error}")
            }
        }
    }

    /// Reads the files while they grow, a quarter at a time.
    pub fn follow(&self) {
        let folder = tempfile::tempdir().unwrap();
        let paths: Vec<_> =
            (0..self.files.len()).map(|index| folder.path().join(index.to_string())).collect();
        let mut followed: Option<Draws> = None;
        for quarters in 1..=4 {
            for (path, file) in paths.iter().zip(&self.files) {
                fs::write(path, &file[..file.len() * quarters / 4]).unwrap();
            }
            match &followed {
                Some(draws) => _ = accepted(draws.refresh()),
                None => followed = accepted(Draws::read(&paths, &self.options)),
            }
        }
        followed.iter().for_each(|draws| self.examine(draws));
    }

    fn examine(&self, draws: &Draws) {
        // A snapshot among the files may claim any width, and has a target of its own.
        if self.files[0].starts_with(b"\x89MCD") {
            return;
        }
        let rows: usize = (0..draws.n_chains()).map(|chain| draws.n_draws(chain).unwrap()).sum();
        assert!(rows * draws.n_params() <= self.files.iter().map(|file| file.len()).sum());
        draws.notes().unwrap();
        assert_survives_a_snapshot(draws);
        write_out(&mcdiag::run(Some(draws), "summary", &options("parameters=0;columns=mean")).unwrap());
    }
}
