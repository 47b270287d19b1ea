//! Which changes to a crate lose a fact.

use super::{Crate, Path, crate_facts};

const CODE: &str = "
mod inner {
    use std::path::Path;
    #[derive(Clone, Debug)]
    pub struct Draws(Vec<f64>);
    pub struct Shape { pub rows: usize }
    pub enum Verdict { Go, Stop }
    #[non_exhaustive]
    pub enum Format { Text }
    pub trait Visit { fn visit(&self); }
    macro_rules! getters { ($($name:ident: $kind:ty),*) => { $(pub fn $name(&self) -> $kind {})* }; }
    impl Draws {
        pub fn load<P: AsRef<Path>>(file: P) -> Self {}
        pub(crate) fn secret(&self) {}
        #[doc(hidden)]
        pub fn unlisted(&self) {}
        getters!(len: usize, mean: f64);
    }
}
mod other {
    pub struct Draws;
    impl Draws { pub fn namesake() {} }
    impl super::inner::Draws { pub fn far(self) {} }
}
mod run { pub fn run(times: u8) {} }
pub use run::run;
pub use inner::*;";

fn facts(code: &str) -> Vec<String> {
    crate_facts(&Crate::new(code, Path::new("")).unwrap())
}

fn loses(from: &str, to: &str) -> bool {
    assert!(CODE.contains(from), "{from}");
    let after = facts(&CODE.replace(from, to));
    facts(CODE).iter().any(|fact| !after.contains(fact))
}

#[test]
fn what_users_would_notice_is_lost() {
    for (from, to) in [
        ("Clone, ", ""),
        ("pub rows: usize", "pub rows: u32"),
        ("pub rows: usize", "pub rows: usize, columns: usize"),
        ("Go, Stop", "Go, Stop, Wait"),
        ("pub enum Verdict", "#[non_exhaustive] pub enum Verdict"),
        ("fn visit(&self);", "fn visit(&self); fn leave(&self);"),
        ("mean: f64", "mean: f32"),
        ("std::path::Path", "camino::Path"),
        ("times: u8", "times: u16"),
        ("far(self)", "far(&self)"),
        ("pub fn load", "#[doc(hidden)] pub fn load"),
        ("inner::*", "inner::Draws"),
    ] {
        assert!(loses(from, to), "{to}");
    }
}

#[test]
fn nothing_else_is() {
    for (from, to) in [
        ("inner", "moved"),
        ("<P: AsRef<Path>>(file: P) -> Self", "<Q>(path: Q) -> Draws where Q: AsRef<std::path::Path>"),
        ("#[derive(Clone, Debug)]", "impl std::fmt::Debug for Draws {} #[derive(Clone)]"),
        ("{ Text }", "{ Text, Csv }"),
        ("Vec<f64>", "Box<[f64]>"),
        ("pub fn far(self)", "pub const fn far(mut self)"),
        ("secret", "other"),
        ("unlisted", "other"),
        ("namesake", "other"),
    ] {
        assert!(!loses(from, to), "{to}");
    }
}
