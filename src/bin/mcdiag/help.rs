//! What the command tells of itself: `--help` and the manual page.

use std::io;

use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

use crate::arguments;
use crate::status::{Failure, MEANINGS, Result};

const DESCRIPTION: &str = "\
mcdiag reads the draws of an MCMC run. It prints a summary of each parameter, and a verdict on whether the draws can be \
used. With --run it prints another diagnostic, and with --follow it watches a run in progress.

Results go to standard output, and remarks on the files to standard error. Text is for people, and may change; scripts \
should ask for CSV or JSON. A value follows its flag after a space or =. After --, every word is a file.";

const EXAMPLES: [(&str, &str); 5] = [
    ("mcdiag output_*.csv", "Print the summary and the verdict."),
    ("mcdiag --parameters mu,theta --format csv output_*.csv", "Print the summary of two parameters as CSV."),
    (
        "mcdiag --run ess -o method=quantile -o probability=0.9 output_*.csv",
        "Run one diagnostic, with options.",
    ),
    ("mcdiag --report report.html output_*.csv", "Also write a report with plots."),
    (
        "mcdiag --follow --until rhat_ess output_1.csv output_2.csv",
        "Follow a run until R-hat and ESS suffice.",
    ),
];

pub fn text() -> String {
    let statuses = MEANINGS.map(|(status, meaning)| format!("\n  {}  {meaning}", status as u8)).concat();
    arguments::command().after_help(format!("Exit status:{statuses}")).render_help().to_string()
}

pub fn manual_page() -> Result<String> {
    let mut page = Vec::new();
    write_manual_page(&mut page).map_err(|error| Failure::unwritten("the manual page", &error))?;
    Ok(String::from_utf8_lossy(&page).into())
}

fn write_manual_page(page: &mut Vec<u8>) -> io::Result<()> {
    // An empty date would be left unquoted, and the fields after it would move up.
    let man = Man::new(arguments::command().long_about(DESCRIPTION)).title("MCDIAG").date(" ");
    man.render_title(page)?;
    man.render_name_section(page)?;
    man.render_synopsis_section(page)?;
    man.render_description_section(page)?;
    man.render_options_section(page)?;

    let mut rest = Roff::new();
    rest.control("SH", ["EXIT STATUS"]);
    for (status, meaning) in MEANINGS {
        rest.control("TP", []).text([bold((status as u8).to_string())]).text([roman(meaning)]);
    }
    rest.control("SH", ["EXAMPLES"]);
    for (example, meaning) in EXAMPLES {
        rest.control("TP", []).text([bold(example)]).text([roman(meaning)]);
    }
    rest.to_writer(page)
}
