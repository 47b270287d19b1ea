//! The report: one HTML page, which is also well-formed XML, with no scripts and nothing to fetch.
//!
//! The templates escape every text. Only what the SVG writer or another template made goes in as it is.

mod grid;

use std::fmt;

use askama::Template;
use askama::filters::HtmlSafe;

use self::grid::{Grid, Judgement, Row};
use super::figure::Figure;
use super::plots::Plotted;
use super::text;
use crate::error::{Error, Result};
use crate::runtime::memory;
use crate::runtime::progress::Progress;
use crate::table::Table;

/// The page stays under 2 MB, with room to spare.
const MAX_BYTES: usize = 1_990_000;

const MAX_CHAIN_LINES: usize = 16;
const MAX_NOTES: usize = 8;

/// A plot is drawn at the width of a phone, and grows a little on a wider screen.
const PLOT_WIDTH: f64 = 340.0;

/// What was looked at, and how it fared.
pub struct Run {
    pub passed: Option<bool>,
    pub chains: usize,
    /// Per chain, after `skip` and `thin`.
    pub draws: usize,
    pub parameters: usize,
    pub skipped: usize,
    pub thin: usize,
}

/// A plot of one parameter.
pub struct Exhibit<'a> {
    pub plotted: Plotted<'a>,
    /// One for each panel that is shown. If there are none, the first is shown under the plot's heading.
    pub titles: &'a [&'a str],
    /// Whether it chooses which of many chains all the plots colour.
    pub features_chains: bool,
}

#[derive(Template)]
#[template(path = "page.html", config = "src/report/page/askama.toml")]
pub struct Page {
    title: String,
    /// That of the verdict, whose `lead` is bold.
    class: &'static str,
    lead: Prose,
    rest: Prose,
    run: Run,
    notes: Vec<Prose>,
    more_notes: usize,
    summary: Option<Grid>,
    sampler: Option<Grid>,
    /// How many parameters are to be plotted, if there is room.
    to_plot: usize,
    /// As HTML, since their length decides how many there are.
    sections: Vec<String>,
    /// The length of the page so far, once the plots have started.
    bytes: usize,
}

/// A parameter with its plots.
#[derive(Template)]
#[template(path = "section.html", config = "src/report/page/askama.toml")]
struct Section<'a> {
    name: &'a str,
    result: Option<Judgement>,
    advice: Option<Prose>,
    /// As SVG.
    plots: Vec<String>,
    /// The titles of the plots that have nothing to draw, and why.
    empty: Vec<&'a str>,
    reasons: Prose,
}

/// One of the library's sentences, with the names of options and diagnostics set as code.
#[derive(Template)]
#[template(path = "prose.html", config = "src/report/page/askama.toml")]
struct Prose {
    /// Every second one is code.
    parts: Vec<String>,
}

impl HtmlSafe for Prose {}

impl Prose {
    fn new(sentence: &str) -> Self {
        let sentence = text::note(sentence);
        let parts: Vec<String> = sentence.split('`').map(String::from).collect();
        let is_word = |part: &String| {
            !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_')
        };
        let has_code = !parts.len().is_multiple_of(2) && parts.iter().skip(1).step_by(2).all(is_word);
        Self { parts: if has_code { parts } else { vec![sentence] } }
    }
}

/// As [`Template::render`], but running out of memory is an error.
fn render(template: &impl Template) -> Result<String> {
    struct Output(String, Result<()>);

    impl fmt::Write for Output {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.1 = memory::push_str(&mut self.0, text);
            if self.1.is_ok() { Ok(()) } else { Err(fmt::Error) }
        }
    }

    let mut output = Output(String::new(), Ok(()));
    let rendered = template.render_into(&mut output);
    output.1?;
    rendered.map(|()| output.0).map_err(|error| Error::Internal(format!("writing the report: {error}")))
}

fn name_of((table, row): Row<'_>) -> String {
    text::name(table.text("parameter", row).unwrap_or_default())
}

impl Page {
    /// Starts with the verdict, which is plain unless the run has clearly passed or failed.
    pub fn new<'a>(title: &str, verdict: &str, run: Run, mut notes: impl Iterator<Item = &'a str>) -> Self {
        let (lead, rest) = verdict.split_at(verdict.find([':', ',']).map_or(0, |end| end + 1));
        Self {
            title: text::note(title),
            class: run.passed.map_or("plain", |passed| if passed { "good" } else { "bad" }),
            lead: Prose::new(lead),
            rest: Prose::new(rest),
            run,
            notes: notes.by_ref().take(MAX_NOTES).map(Prose::new).collect(),
            more_notes: notes.count(),
            summary: None,
            sampler: None,
            to_plot: 0,
            sections: Vec::new(),
            bytes: 0,
        }
    }

    /// A line for each of `lines`, out of `total` parameters. Each has its rows in several tables.
    pub fn summary(&mut self, lines: &[Vec<Row<'_>>], total: usize) -> Result<()> {
        memory::probe(MAX_BYTES)?;
        self.summary = Some(Grid::new(["Summary", "Parameter"], lines, total, name_of));
        Ok(())
    }

    /// The table of `hmc`. Of many chains it shows those with the most divergences.
    pub fn sampler(&mut self, hmc: &Table) -> Result<()> {
        let mut rows = memory::collect(0..hmc.rows())?;
        let cell = |row: usize, column: &str| grid::cell(&[(hmc, row)], column).unwrap_or(f64::NAN);
        rows.sort_unstable_by(|&a, &b| {
            cell(b, "divergences").total_cmp(&cell(a, "divergences")).then(a.cmp(&b))
        });
        rows.truncate(MAX_CHAIN_LINES);
        rows.sort_unstable();
        let lines: Vec<_> = rows.iter().map(|&row| vec![(hmc, row)]).collect();
        let number = |(_, row): Row<'_>| (cell(row, "chain") + 1.0).to_string();
        self.sampler = Some(Grid::new(["Sampler", "Chain"], &lines, hmc.rows(), number));
        Ok(())
    }

    /// `count` parameters are to follow. The page says so if there is no room for the last.
    pub fn start_plots(&mut self, count: usize) -> Result<()> {
        self.to_plot = count;
        self.bytes = render(self)?.len();
        Ok(())
    }

    /// Adds a parameter with its `exhibits`, which are about it alone. False if the page has no room for it.
    pub fn parameter(
        &mut self,
        row: Row<'_>,
        exhibits: &[Exhibit<'_>],
        progress: Progress<'_>,
    ) -> Result<bool> {
        let draw = |Exhibit { plotted, .. }: &Exhibit<'_>, featured: &[f64]| {
            plotted.panels(&memory::collect(0..plotted.table.rows())?, None, featured)
        };
        let (name, mut featured) = (name_of(row), Vec::new());
        for exhibit in exhibits.iter().filter(|exhibit| exhibit.features_chains) {
            featured.extend(draw(exhibit, &[])?.into_iter().flat_map(|panel| panel.featured));
        }
        let (mut plots, mut empty, mut reasons) = (Vec::new(), Vec::new(), Vec::new());
        for exhibit in exhibits {
            let titles =
                if exhibit.titles.is_empty() { &[exhibit.plotted.plot.heading] } else { exhibit.titles };
            for (mut panel, &title) in draw(exhibit, &featured)?.into_iter().zip(titles) {
                if panel.ranges().is_none() && !plots.is_empty() {
                    empty.push(title);
                    reasons.append(&mut panel.notes);
                    continue;
                }
                panel.title = title.into();
                let description = format!("{title}: {}", text::isolated(&name));
                let figure = Figure { description, panels: vec![panel], ..Figure::default() };
                plots.push(figure.svg(PLOT_WIDTH, progress)?);
            }
        }
        reasons.sort_unstable();
        reasons.dedup();
        let section = render(&Section {
            name: &name,
            result: Judgement::of(&[row]),
            advice: row.0.text("advice", row.1).filter(|advice| !advice.is_empty()).map(Prose::new),
            plots,
            empty,
            reasons: Prose::new(&reasons.join(" ")),
        })?;
        let has_room = self.bytes + section.len() <= MAX_BYTES;
        if has_room {
            self.bytes += section.len();
            memory::push(&mut self.sections, section)?;
        }
        Ok(has_room)
    }

    pub fn finish(self) -> Result<String> {
        render(&self)
    }
}
