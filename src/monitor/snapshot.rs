//! Snapshots of monitors.

use std::io;
use std::path::Path;
use std::sync::Arc;

use super::check::Measurement;
use super::evaluation::{Cut, Evaluation};
use super::rules::Rule;
use super::task::Finding;
use super::{Monitor, Ruling, State, rules};
use crate::draws::check_length;
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::io::snapshot::{self, Decoder, Encoder, Kind, Payload, corrupt};
use crate::numeric::quantile::share_of;
use crate::options::Options;
use crate::options::window::WindowOptions;
use crate::runtime::memory;

/// The greatest count stands for a next check that never comes.
const NEVER: usize = isize::MAX as usize;

struct MonitorSnapshot<'a> {
    options: &'a Options,
    seconds: f64,
    state: Arc<State>,
}

impl Monitor {
    /// A snapshot of the monitor: its options, rules, clock, place in the schedule and last findings.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        snapshot::to_bytes(&self.snapshot()?)
    }

    /// The monitor of a snapshot. Its clock goes on from where it stood. It has no progress callback.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        snapshot::from_bytes(bytes, Kind::Monitor, decode)
    }

    /// Writes a snapshot to a file. If that fails, a file that was there stays whole.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        snapshot::save(&self.snapshot()?, path.as_ref())
    }

    /// Reads a snapshot from a file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        snapshot::load(path.as_ref(), Kind::Monitor, decode)
    }

    fn snapshot(&self) -> Result<MonitorSnapshot<'_>> {
        Ok(MonitorSnapshot {
            options: &self.options,
            seconds: self.seconds(),
            state: Arc::clone(&*self.state.acquire()?),
        })
    }
}

impl Payload for MonitorSnapshot<'_> {
    const KIND: Kind = Kind::Monitor;

    fn encode(&self, out: &mut Encoder<'_>) -> io::Result<()> {
        let state = &*self.state;
        self.options.encode(out)?;
        out.number(self.seconds)?;
        out.count(state.rules.len())?;
        state
            .rules
            .iter()
            .try_for_each(|(rule, options)| out.text(rule.name).and_then(|()| options.encode(out)))?;
        out.count(state.verdict as usize)?;
        out.count(state.next_check.min(NEVER))?;
        out.count(usize::from(state.last.is_some()))?;
        let Some(last) = &state.last else { return Ok(()) };
        out.count(last.draws)?;
        out.names(&last.names)?;
        last.findings.iter().try_for_each(|finding| encode_finding(finding, out))?;
        last.findings.iter().try_for_each(|finding| out.count(finding.skip))?;
        let run_passed = last.run_passed.map_or(0, |passed| 1 + usize::from(passed));
        [last.cut.skip, usize::from(last.cut.is_found), run_passed]
            .into_iter()
            .try_for_each(|count| out.count(count))?;
        out.text(&last.words)
    }
}

fn encode_finding(finding: &Finding, out: &mut Encoder<'_>) -> io::Result<()> {
    let measurement = &finding.measurement;
    out.text(&measurement.criterion)?;
    out.numbers(&[measurement.value, measurement.threshold, measurement.growth, finding.draws_needed])?;
    let parameter = measurement.parameter.map_or(0, |parameter| parameter + 1);
    let counts = [
        usize::from(measurement.met),
        parameter,
        measurement.flags.bits() as usize,
        finding.draws,
        finding.notes.len(),
    ];
    counts.into_iter().try_for_each(|count| out.count(count))?;
    finding.notes.iter().try_for_each(|note| out.text(note))
}

fn decode(input: &mut Decoder<'_>) -> Result<Monitor> {
    let (options, seconds) = (Options::decode(input)?, input.number()?);
    let mut state = State::fresh(Vec::new());
    for _ in 0..input.list_len()? {
        let (rule, options) = (rules::find(&input.text()?).map_err(unusable)?, Options::decode(input)?);
        rule.arguments(&options).map_err(unusable)?;
        memory::push(&mut state.rules, (rule, options))?;
    }
    let verdict = u8::try_from(input.count()?).ok().and_then(Ruling::from_code).filter(|_| seconds >= 0.0);
    state.verdict = verdict.ok_or_else(|| corrupt("its verdict or its clock is impossible"))?;
    state.next_check = input.count().map(|next| if next == NEVER { usize::MAX } else { next })?;
    if input.boolean()? {
        let (draws, names) = (input.count()?, Arc::new(input.names()?));
        let findings =
            memory::try_collect(state.rules_in_force().map(|_| decode_finding(input, names.len())))?;
        let mut last = Evaluation {
            draws,
            names,
            findings,
            cut: Cut::default(),
            run_passed: None,
            words: String::new(),
        };
        for (finding, (rule, options)) in last.findings.iter_mut().zip(state.rules_in_force()) {
            finding.skip =
                if input.version() > 1 { input.count() } else { stated_skip(rule, options, draws) }?;
        }
        if input.version() > 1 {
            last.cut = Cut { skip: input.count()?, is_found: input.boolean()? };
            last.run_passed = input.count()?.checked_sub(1).map(|passed| passed == 1);
            last.words = input.text()?;
        }
        check_length(0, last.skip().max(last.cut.skip))
            .map_err(|_| corrupt("its warm-up is impossibly long"))?;
        state.last = Some(last);
    }
    Monitor::resume(options, seconds, state).map_err(unusable)
}

/// Format 1 is from before monitors found the warm-up, so a rule skipped what its options said.
fn stated_skip(rule: &Rule, options: &Options, draws: usize) -> Result<usize> {
    let WindowOptions { skip, skip_fraction, .. } = rule.arguments(options)?.read();
    Ok(share_of(draws, *skip_fraction).max(*skip))
}

fn decode_finding(input: &mut Decoder<'_>, n_params: usize) -> Result<Finding> {
    let (criterion, mut numbers) = (input.text()?.into(), [0.0; 4]);
    input.fill_numbers(&mut numbers)?;
    let [value, threshold, growth, draws_needed] = numbers;
    let (met, parameter, flags) =
        (input.boolean()?, input.count()?.checked_sub(1), Flags::from_bits_retain(input.count()? as u32));
    if parameter.is_some_and(|parameter| parameter >= n_params) {
        return Err(corrupt("a finding is about a parameter that does not exist"));
    }
    let (draws, mut notes) = (input.count()?, Vec::new());
    (0..input.list_len()?).try_for_each(|_| memory::push(&mut notes, input.text()?))?;
    Ok(Finding {
        measurement: Measurement {
            criterion,
            value,
            threshold,
            met,
            growth,
            parameter,
            flags,
            fault: None,
            is_partial: false,
        },
        skip: 0,
        is_partial: false,
        draws,
        draws_needed,
        notes,
    })
}

/// The checksum held, so a rule or option that is refused here was added by a later release.
fn unusable(error: Error) -> Error {
    match error {
        Error::OutOfMemory { .. } => error,
        _ => Error::NewerVersion(format!("the snapshot seems to come from a newer mcdiag: {error}")),
    }
}
