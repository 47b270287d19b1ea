//! The report: which diagnostics it runs, and on which parameters.

use super::call::Call;
use super::find;
use super::listing::list_settings;
use super::overall::assess;
use super::plot::plotted;
use crate::draws::{Draws, DrawsSoFar, Selection, Window};
use crate::error::{Result, excerpt};
use crate::labels::Role;
use crate::options::window::WindowOptions;
use crate::options::{Arguments, Declared, Options, Setting, Spec, Text, options};
use crate::report::{Exhibit, PARAMETER_COUNTS, Page, Run};
use crate::runtime::progress::{Progress, Tracker};
use crate::runtime::{memory, pool, scratch};
use crate::table::Table;

const MAX_SUMMARY_LINES: usize = 50;

options! {
    struct PageOptions {
        /// The heading of the page.
        title: Text = Spec::text().or("MCMC convergence report"),
        /// The most parameters to plot. Fewer are if the page would pass 2 MB.
        max_parameters: usize = Spec::whole(PARAMETER_COUNTS).or(6),
    }
}

/// As [`super::options`], for [`report`].
pub fn report_options() -> Result<Table> {
    list_settings(settings())
}

fn settings() -> Vec<Setting> {
    [PageOptions::settings(), assess::ENTRY.settings()].concat()
}

/// A self-contained HTML page of under 2 MB: the verdict of `assess`, the summary, and plots of the worst
/// parameters. [`report_options`] lists the options.
pub fn report(draws: &Draws, options: &Options) -> Result<String> {
    let (arguments, so_far) = (Arguments::check(options, &settings(), "report")?, draws.so_far()?);
    let window_options: &WindowOptions = &arguments.read();
    let selection = &window_options.select_kept(&so_far)?;
    arguments.only_if(
        &assess::ENTRY.body.settings(),
        !draws.is_bounded(),
        "to a handle that keeps its draws",
    )?;
    let tracker = Tracker::new(options.progress());
    let source = Source { so_far: &so_far, selection, arguments, window_options, notes: &draws.notes()? };
    tracker.whole().check()?;
    let html = pool::run(tracker.whole(), source.window().size(), || {
        scratch::recycling(|| source.write(tracker.whole()))
    })?;
    tracker.finish()?;
    Ok(html)
}

/// The draws at one moment, which every table of a report is about.
#[derive(Clone, Copy)]
struct Source<'a> {
    so_far: &'a DrawsSoFar,
    selection: &'a Selection,
    arguments: Arguments<'a>,
    window_options: &'a WindowOptions,
    /// On the files that the draws were read from.
    notes: &'a [String],
}

/// A diagnostic, and its options as text or as a number.
type Request<'a> = (&'a str, &'a [(&'a str, &'a str)], &'a [(&'a str, usize)]);

impl<'a> Source<'a> {
    fn window(self) -> Window<'a> {
        Window::new(self.so_far, self.selection)
    }

    fn is_bounded(self) -> bool {
        self.so_far.bounded().is_some()
    }

    fn write(self, progress: Progress<'_>) -> Result<String> {
        let (half, window, all) = (progress.part(2), self.window(), &self.selection.parameters);
        let judged = match self.is_bounded() {
            true => self.run(("rhat", &[("method", "split")], &[]), all, half)?,
            false => Call {
                entry: &assess::ENTRY,
                arguments: self.arguments,
                window: Some(window),
                progress: half,
            }
            .run()?,
        };
        let worst = self.worst_first(&judged)?;
        let (frame, mut notes) = (window.common(), judged.notes());
        let verdict = if self.is_bounded() {
            bounded_verdict(&judged, worst[0].1)
        } else {
            notes.next().unwrap_or_default().into()
        };
        // If the run has not passed though its worst parameter has, it is only in doubt.
        let passed = judged.column("run_passed").map(|passed| passed[0] == 1.0);
        let run = Run {
            passed: passed.filter(|&passed| passed || worst[0].0 != Standing::Passed),
            chains: window.chains().len(),
            draws: frame.len(),
            parameters: all.len(),
            skipped: frame.draws().start,
            thin: frame.step(),
        };
        let notes = notes.chain(self.notes.iter().map(String::as_str));
        let options: PageOptions = self.arguments.read();
        let mut page = Page::new(&options.title, &verdict, run, notes);

        // Parameters that are not judged are plotted only if all are such.
        let candidates =
            Some(worst.partition_point(|it| it.0 < Standing::NotJudged)).filter(|&count| count > 0);
        let shown = &worst[..candidates.unwrap_or(worst.len()).min(*options.max_parameters)];
        let step = half.part(shown.len() + 1);
        self.summarize(&mut page, &judged, &worst, step)?;
        page.start_plots(shown.len())?;
        for &(_, row) in shown {
            if !self.add_parameter(&mut page, (&judged, row), step)? {
                break;
            }
        }
        page.finish()
    }

    /// The rows of `judged`: failures in the order of the verdict, then the others by their least ESS or their R-hat.
    fn worst_first(self, judged: &Table) -> Result<Vec<(Standing, usize)>> {
        let cell = |column: &str, row: usize| judged.column(column).map_or(f64::NAN, |cells| cells[row]);
        let rank = |row: usize| match cell("passed", row) {
            _ if !self.window_options.is_judged(self.so_far, self.selection.parameters[row]) => {
                (Standing::OfSampler, 0.0)
            }
            _ if self.is_bounded() && !cell("rhat", row).is_nan() => (Standing::Passed, cell("rhat", row)),
            0.0 => (Standing::Failed, cell("draws_needed", row)),
            1.0 => (Standing::Passed, -cell("ess_bulk", row).min(cell("ess_tail", row))),
            _ => (Standing::NotJudged, 0.0),
        };
        let mut ranks = memory::collect((0..judged.rows()).map(|row| (rank(row), row)))?;
        ranks.sort_unstable_by(|&((a, a_badness), a_row), &((b, b_badness), b_row)| {
            // Of equal failures, the verdict names a start, and then the last.
            let key = |row: usize| {
                (judged.text("failed", row).is_some_and(|failed| failed.starts_with("start")), row)
            };
            let by_row = if a == Standing::Failed { key(b_row).cmp(&key(a_row)) } else { a_row.cmp(&b_row) };
            a.cmp(&b).then(b_badness.total_cmp(&a_badness)).then(by_row)
        });
        memory::collect(ranks.into_iter().map(|((standing, _), row)| (standing, row)))
    }

    fn summarize(
        self,
        page: &mut Page,
        judged: &Table,
        worst: &[(Standing, usize)],
        progress: Progress<'_>,
    ) -> Result<()> {
        let (all, progress) = (&self.selection.parameters, progress.part(2));
        // The sampler's own columns have their table, and are listed only if there are no others.
        let total = worst.partition_point(|it| it.0 != Standing::OfSampler);
        let total = if total > 0 { total } else { worst.len() };
        let mut listed = worst[..total.min(MAX_SUMMARY_LINES)].to_vec();
        let failures = listed.partition_point(|it| it.0 == Standing::Failed);
        listed[failures..].sort_unstable();
        let parameters: Vec<usize> = listed.iter().map(|&(_, row)| all[row]).collect();
        let requests: &[Request<'_>] = match self.is_bounded() {
            true => &[("summary", &[("columns", "mean,sd")], &[]), ("asymptotic_variance", &[], &[])],
            false => &[("summary", &[], &[])],
        };
        let tables =
            memory::try_collect(requests.iter().map(|&request| self.run(request, &parameters, progress)))?;
        let line = |(place, &(_, row)): (usize, &(Standing, usize))| {
            [(judged, row)].into_iter().chain(tables.iter().map(|table| (table, place))).collect()
        };
        page.summary(&listed.iter().enumerate().map(line).collect::<Vec<_>>(), total)?;
        if self.is_bounded() {
            return Ok(());
        }
        let roles = [Role::Energy, Role::Divergent, Role::Depth, Role::DepthReached, Role::Steps];
        let columns: Vec<usize> =
            roles.iter().filter_map(|&role| self.so_far.names().sampler_column(role)).collect();
        if columns.is_empty() {
            Ok(())
        } else {
            page.sampler(&self.run(("hmc", &[], &[]), &columns, progress)?)
        }
    }

    /// Adds the plots of the parameter that a row is about. False if the page has no room for them.
    fn add_parameter(
        self,
        page: &mut Page,
        (judged, row): (&Table, usize),
        progress: Progress<'_>,
    ) -> Result<bool> {
        const GROWTH: [&str; 2] = ["PSRF as the run grew", "V and W as the run grew"];
        const MEAN: Request<'_> =
            ("trajectory", &[("diagnostic", "asymptotic_variance"), ("window", "all")], &[]);
        // The ranks show best which of many chains are unusual, and all plots then colour the same ones.
        const RANKS: Request<'_> = ("rank_histogram", &[], &[]);
        let chains = self.selection.chains.len();
        // Most of very many chains show only in their range, for which a coarse curve does.
        let points = |most: usize| [("points", (1_000_000 / chains).clamp(16, most))];
        let (trace, curve) = (points(600), points(200));
        let growth: (Request<'_>, &[&str]) = match chains {
            1 => (
                ("trajectory", &[("diagnostic", "rhat"), ("method", "split")], &[]),
                &["R-hat as the run grew"],
            ),
            _ => (("trajectory", &[], &[]), if self.is_bounded() { &GROWTH } else { &GROWTH[..1] }),
        };
        let mut requests: Vec<(Request<'_>, &[&str])> = match self.is_bounded() {
            true => vec![(MEAN, &["Mean as the run grew"]), growth],
            false => vec![
                (("trace", &[], &trace), &[]),
                (RANKS, &[]),
                (("density", &[], &curve), &[]),
                (("autocorrelation", &[], &[]), &[]),
                (("running_mean", &[], &curve), &[]),
                growth,
            ],
        };
        requests.retain(|&(request, _)| chains > 1 || request != RANKS);
        let (parameter, step) = ([self.selection.parameters[row]], progress.part(requests.len()));
        let tables =
            memory::try_collect(requests.iter().map(|&(request, _)| self.run(request, &parameter, step)))?;
        let exhibits = tables.iter().zip(requests).map(|(table, (request, titles))| {
            plotted(table).map(|plotted| Exhibit { plotted, titles, features_chains: request == RANKS })
        });
        page.parameter((judged, row), &memory::try_collect(exhibits)?, progress)
    }

    fn run(
        self,
        (name, texts, counts): Request<'_>,
        parameters: &[usize],
        progress: Progress<'_>,
    ) -> Result<Table> {
        let (entry, mut options) = (find(name)?, Options::new());
        texts.iter().try_for_each(|(option, text)| options.set_text(option, text))?;
        counts.iter().try_for_each(|&(option, count)| options.set_number(option, count as f64))?;
        let selection = self.selection.of(memory::collect(parameters.iter().copied())?)?;
        let arguments = entry.arguments(&options)?;
        Call { entry, arguments, window: Some(Window::new(self.so_far, &selection)), progress }.run()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Failed,
    /// Or, on a bounded handle, has an R-hat.
    Passed,
    NotJudged,
    OfSampler,
}

fn bounded_verdict(rhat: &Table, worst: usize) -> String {
    let mut verdict =
        "No verdict: `assess` needs the draws, which a bounded handle does not keep.".to_owned();
    let values = rhat.column("rhat").unwrap_or_default();
    if !values[worst].is_nan() {
        let name = excerpt(rhat.text("parameter", worst).unwrap_or_default());
        verdict += &format!(" The largest split R-hat is {:.3}, for {name}.", values[worst]);
    }
    match values.iter().filter(|value| value.is_nan()).count() {
        0 => verdict,
        count => verdict + &format!(" Parameters with no R-hat: {count}."),
    }
}
