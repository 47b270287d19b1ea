//! Which flags go into the options of each call of the library.

use mcdiag::{Format, Options, Table, catalog};

use crate::arguments::{Arguments, Setting};
use crate::listing;
use crate::status::Result;
use crate::values;

pub fn for_reader(given: &Arguments) -> Result<Options> {
    let listed = catalog::read_options()?;
    let selection = selection_to_read(given)?;
    let flags = [
        ("separator", given.separator.as_deref()),
        ("decimal", given.decimal.as_deref()),
        ("encoding", given.encoding.as_deref()),
        ("keep_warmup", given.keep_warmup.then_some("yes")),
        ("follow", given.follow.then_some("yes")),
        ("parameters", selection),
        // The verdict counts divergences, whichever parameters it is about.
        ("keep_sampler_columns", selection.and(Some("yes"))),
    ];
    from_flags(&flags, Some(&listed))
}

pub fn for_monitor(given: &Arguments) -> Result<Options> {
    let flags = [
        ("min_draws", given.min_draws.as_deref()),
        ("stop_if_hopeless", given.stop_if_hopeless.then_some("yes")),
    ];
    from_flags(&flags, None)
}

/// For the `--until` of this index.
pub fn for_rule(given: &Arguments, rule: usize) -> Result<Options> {
    let mut options = for_window(given)?;
    values::set_all(&mut options, owned_by(given, Some(rule)), &catalog::rule_options(&given.rules[rule])?)?;
    Ok(options)
}

/// For the diagnostic of `--run`, or else for `summary` or `assess`, which share the options between them.
pub fn for_diagnostic(given: &Arguments, diagnostic: &str) -> Result<Options> {
    let listed = catalog::options(diagnostic)?;
    let partner = if diagnostic == "assess" { "summary" } else { "assess" };
    let partner = given.run.is_none().then(|| catalog::options(partner)).transpose()?;
    let mut options = for_window(given)?;
    match diagnostic {
        // It reads the sampler's columns, which are kept whatever is listed.
        "hmc" => options.unset("parameters"),
        // People look for the parameters. Scripts read the other formats, and may count on every row.
        "summary" if given.format == Format::Text => options.set_number("sampler_columns", 0.0)?,
        _ => {}
    }
    let is_own = |setting: &&Setting| {
        let is_in = |table| listing::find(table, &setting.name).is_some();
        is_in(&listed) || !partner.as_ref().is_some_and(is_in)
    };
    values::set_all(&mut options, owned_by(given, None).filter(is_own), &listed)?;
    Ok(options)
}

pub fn for_report(given: &Arguments) -> Result<Options> {
    // Its verdict is the one that was printed, if any was.
    let mut options = match given.run.as_deref() {
        None | Some("assess") => for_diagnostic(given, "assess"),
        Some(_) => for_window(given),
    }?;
    values::set_all(&mut options, &given.report_options, &catalog::report_options()?)?;
    Ok(options)
}

pub fn for_plot(given: &Arguments) -> Result<Options> {
    let mut options = Options::new();
    values::set_all(&mut options, &given.plot_options, &catalog::plot_options()?)?;
    Ok(options)
}

/// The choice of draws, which the results and the rules share.
fn for_window(given: &Arguments) -> Result<Options> {
    let flags = [
        ("skip", given.skip.as_deref()),
        ("skip_fraction", given.skip_fraction.as_deref()),
        ("thin", given.thin.as_deref()),
        ("chains", given.chains.as_deref()),
    ];
    let mut options = from_flags(&flags, None)?;
    let Some(list) = &given.parameters else { return Ok(options) };
    match values::numbers(list) {
        // The reader has put the listed parameters first, so their indices now count from 0.
        Some(indices) if selection_to_read(given)?.is_some() => {
            let moved: Vec<f64> = (0..indices.len()).map(|index| index as f64).collect();
            options.set_numbers("parameters", &moved)
        }
        Some(indices) => options.set_numbers("parameters", &indices),
        None => options.set_text("parameters", list),
    }?;
    Ok(options)
}

/// The list of `--parameters`, if the reader can leave out the other columns. It cannot if an option refers to columns,
/// or pairs them with those of a second set of draws.
fn selection_to_read(given: &Arguments) -> Result<Option<&str>> {
    let Some(list) = &given.parameters else { return Ok(None) };
    for setting in &given.options {
        let listed = match setting.rule {
            Some(rule) => catalog::rule_options(&given.rules[rule]),
            None => catalog::options(given.run.as_deref().unwrap_or("assess")),
        }?;
        if let Some("parameters" | "draws") = listing::kind(&listed, &setting.name) {
            return Ok(None);
        }
    }
    Ok(Some(list))
}

fn owned_by(given: &Arguments, rule: Option<usize>) -> impl Iterator<Item = &Setting> {
    given.options.iter().filter(move |setting| setting.rule == rule)
}

/// From the name of each option, and the value of its flag if that was given.
fn from_flags(flags: &[(&str, Option<&str>)], listed: Option<&Table>) -> Result<Options> {
    let mut options = Options::new();
    for &(name, text) in flags {
        if let Some(text) = text {
            values::set(&mut options, name, text, listed.and_then(|listed| listing::kind(listed, name)))?;
        }
    }
    Ok(options)
}
