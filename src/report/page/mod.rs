//! The report: one HTML page, which is also well-formed XML, with no scripts and nothing to fetch.

mod grid;

use self::grid::{Line, Row};
use super::figure::Figure;
use super::plots::Plotted;
use super::text::{self, counted, escaped, grouped};
use crate::error::Result;
use crate::runtime::memory;
use crate::runtime::progress::Progress;
use crate::table::Table;

/// The page stays under 2 MB. This leaves room for its last lines.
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

pub struct Page {
    html: String,
}

fn name_of((table, row): Row<'_>) -> String {
    text::name(table.text("parameter", row).unwrap_or_default())
}

/// One of the library's sentences, with the names of options and diagnostics set as code.
fn prose(sentence: &str) -> String {
    let sentence = escaped(&text::note(sentence));
    let parts: Vec<&str> = sentence.split('`').collect();
    let is_word =
        |part: &&str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
    if parts.len().is_multiple_of(2) || !parts.iter().skip(1).step_by(2).all(is_word) {
        return sentence;
    }
    let pair = |pair: &[&str]| {
        pair.get(1).map_or(pair[0].to_owned(), |code| format!("{}<code>{code}</code>", pair[0]))
    };
    parts.chunks(2).map(pair).collect()
}

fn aside(sentence: &str) -> String {
    format!("<p class=\"aside\">{}</p>\n", prose(sentence))
}

/// The verdict on a parameter, if the rows have one: its class and its words.
fn result(rows: &[Row<'_>]) -> Option<(&'static str, &'static str)> {
    Some(match grid::cell(rows, "passed")? {
        0.0 => ("bad", "✗ failed"),
        1.0 => ("good", "✓ passed"),
        _ => ("plain", "not judged"),
    })
}

impl Page {
    /// Starts with the verdict, which is plain unless the run has clearly passed or failed.
    pub fn new<'a>(title: &str, verdict: &str, run: &Run, mut notes: impl Iterator<Item = &'a str>) -> Self {
        let class = run.passed.map_or("plain", |passed| if passed { "good" } else { "bad" });
        let (lead, rest) = verdict.split_at(verdict.find([':', ',']).map_or(0, |end| end + 1));
        let (title, lead, rest) = (escaped(&text::note(title)), prose(lead), prose(rest));
        let mut facts = format!(
            "{} of {}, {}.",
            counted(run.chains, "chain"),
            counted(run.draws, "draw"),
            counted(run.parameters, "parameter")
        );
        if run.skipped > 0 {
            facts += &format!(" Draws are counted after skipping {}.", grouped(run.skipped));
        }
        if run.thin > 1 {
            facts += &format!(" One draw in {} is used.", grouped(run.thin));
        }
        facts.extend(notes.by_ref().take(MAX_NOTES).map(|note| format!(" {}", prose(note))));
        if let more @ 1.. = notes.count() {
            facts += &format!(" Left out here: {}.", counted(more, "more note"));
        }
        let html = format!(
            "<!DOCTYPE html>\n<html xmlns=\"http://www.w3.org/1999/xhtml\" lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n\
             <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n\
             <title>{title}</title>\n<style>\n{}</style>\n</head>\n<body>\n<main>\n<h1><bdi>{title}</bdi></h1>\n\
             <p id=\"verdict\" class=\"{class}\"><strong>{lead}</strong>{rest}</p>\n<p class=\"aside\">{facts}</p>\n",
            include_str!("page.css")
        );
        Self { html }
    }

    /// A line for each of `lines`, out of `total` parameters. Each has its rows in several tables.
    pub fn summary(&mut self, lines: &[Vec<Row<'_>>], total: usize) -> Result<()> {
        memory::probe(MAX_BYTES)?;
        let line = |rows: &Vec<_>| {
            let mut lead =
                format!("<th scope=\"row\" class=\"words\"><bdi>{}</bdi></th>", escaped(&name_of(rows[0])));
            lead.extend(
                result(rows).map(|(class, words)| format!("<td class=\"words {class}\">{words}</td>")),
            );
            Line { lead, rows: rows.clone() }
        };
        let is_judged = lines.first().is_some_and(|rows| result(rows).is_some());
        let lead = if is_judged { &["Parameter", "Result"][..] } else { &["Parameter"] };
        self.html += "<h2>Summary</h2>\n";
        self.html += &grid::table("Summary", lead, &lines.iter().map(line).collect::<Vec<_>>());
        if lines.len() < total {
            self.aside(&format!("These are the worst {} of {}.", lines.len(), counted(total, "parameter")));
        }
        self.aside(
            "R-hat is near 1 when the chains agree. ESS is the number of independent draws that would be as \
             precise, and MCSE the Monte Carlo standard error of the mean.",
        );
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
        let lead = |row| format!("<th scope=\"row\" class=\"words\">{}</th>", cell(row, "chain") + 1.0);
        let lines: Vec<Line<'_>> =
            rows.iter().map(|&row| Line { lead: lead(row), rows: vec![(hmc, row)] }).collect();
        self.html += "<h2>Sampler</h2>\n";
        self.html += &grid::table("Sampler", &["Chain"], &lines);
        if rows.len() < hmc.rows() {
            self.aside(&format!("These {} of {} diverged most.", rows.len(), counted(hmc.rows(), "chain")));
        }
        self.aside(
            "From `hmc`. Any divergence may mean bias, and E-BFMI below 0.3 slow exploration of the tails. Depth \
             hits are draws at the limit on the tree depth, which is 10 unless the files state another.",
        );
        Ok(())
    }

    pub fn start_plots(&mut self, count: usize, total: usize) {
        self.html += "<h2>Plots</h2>\n";
        self.aside(&match count {
            _ if total == 1 => "Chains are numbered from 1.".into(),
            _ if count == total => "The worst first. Chains are numbered from 1.".into(),
            1 => format!("The worst of {}. Chains are numbered from 1.", counted(total, "parameter")),
            _ => format!(
                "{count} of {}, the worst first. Chains are numbered from 1.",
                counted(total, "parameter")
            ),
        });
    }

    /// Adds a parameter with its `exhibits`, which are about it alone. False if the page has no room for it.
    pub fn parameter(
        &mut self,
        rows: &[Row<'_>],
        exhibits: &[Exhibit<'_>],
        progress: Progress<'_>,
    ) -> Result<bool> {
        let name = name_of(rows[0]);
        let mut section = format!("<section>\n<h3><bdi>{}</bdi>", escaped(&name));
        section.extend(result(rows).map(|(class, words)| format!(" <span class=\"{class}\">{words}</span>")));
        section += "</h3>\n";
        let advice = rows[0].0.text("advice", rows[0].1).filter(|advice| !advice.is_empty());
        section.extend(advice.map(|advice| format!("<p>{}</p>\n", prose(advice))));
        section += "<div class=\"plots\">\n";

        let draw = |Exhibit { plotted, .. }: &Exhibit<'_>, featured: &[f64]| {
            plotted.panels(&memory::collect(0..plotted.table.rows())?, None, featured)
        };
        let mut featured = Vec::new();
        for exhibit in exhibits.iter().filter(|exhibit| exhibit.features_chains) {
            featured.extend(draw(exhibit, &[])?.into_iter().flat_map(|panel| panel.featured));
        }
        let (mut drawn, mut empty, mut reasons) = (0, Vec::new(), Vec::new());
        for exhibit in exhibits {
            let titles =
                if exhibit.titles.is_empty() { &[exhibit.plotted.plot.heading] } else { exhibit.titles };
            for (mut panel, title) in draw(exhibit, &featured)?.into_iter().zip(titles) {
                if panel.ranges().is_none() && drawn > 0 {
                    empty.push(*title);
                    reasons.append(&mut panel.notes);
                    continue;
                }
                (panel.title, drawn) = ((*title).into(), drawn + 1);
                let description = format!("{title}: {}", text::isolated(&name));
                let figure = Figure { description, panels: vec![panel], ..Figure::default() };
                memory::push_str(&mut section, &figure.svg(PLOT_WIDTH, progress)?)?;
            }
        }
        section += "</div>\n";
        if !empty.is_empty() {
            reasons.sort_unstable();
            reasons.dedup();
            section += &aside(&format!("Nothing to draw for: {}. {}", empty.join(", "), reasons.join(" ")));
        }
        section += "</section>\n";
        let has_room = self.html.len() + section.len() <= MAX_BYTES;
        if has_room {
            memory::push_str(&mut self.html, &section)?;
        }
        Ok(has_room)
    }

    pub fn aside(&mut self, sentence: &str) {
        self.html += &aside(sentence);
    }

    pub fn finish(self) -> Result<String> {
        const END: &str = concat!(
            "<footer class=\"aside\">Passing is not proof: chains that all miss a mode, or sample the wrong target, \
             pass. Made by mcdiag ",
            env!("CARGO_PKG_VERSION"),
            ".</footer>\n</main>\n</body>\n</html>\n"
        );
        memory::concat(&[&self.html, END])
    }
}
