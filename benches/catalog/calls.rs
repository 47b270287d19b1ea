//! The kinds of call that are timed, each ready to be made at any size.

use mcdiag::workload::{Size, Workload};
use mcdiag::{Draws, Monitor, Options};

use crate::models::model;
use crate::series::simulate;
use crate::system::cpu_seconds;
use crate::{Result, files};

pub enum Call {
    Diagnostic(String),
    Plot(String),
    /// A monitor's first check, which judges every parameter.
    Rule(String),
    Report,
    Condense,
    Read(files::Writer),
}

type Body = Box<dyn Fn(&Options) -> mcdiag::Result<()>>;

/// A call, with all done that is not to be timed.
pub struct Job {
    /// Those that a progress callback belongs in.
    options: Options,
    body: Body,
}

impl Call {
    pub fn prepare(&self, workload: &Workload, size: Size) -> Result<Job> {
        let mut options = workload.options(size)?;
        if let Some(callbacks) = workload.callbacks {
            options.set_model(&model(callbacks, size.parameters)?)?;
        }
        let draws = || simulate(workload.series, size);
        let draws_if_any = || (size.chains > 0).then(draws).transpose();
        let body: Body = match self {
            Self::Diagnostic(name) => {
                let (name, draws) = (name.clone(), draws_if_any()?);
                Box::new(move |options| mcdiag::run(draws.as_ref(), &name, options).map(drop))
            }
            Self::Plot(name) => {
                let table = mcdiag::run(draws_if_any()?.as_ref(), name, &std::mem::take(&mut options))?;
                Box::new(move |options| table.plot(options).map(drop))
            }
            Self::Rule(name) => {
                let (name, draws, of_rule) = (name.clone(), draws()?, std::mem::take(&mut options));
                Box::new(move |options| {
                    let monitor = Monitor::new(options)?;
                    monitor.add_rule(&name, &of_rule)?;
                    monitor.check(&draws).map(drop)
                })
            }
            Self::Report => {
                let draws = draws()?;
                Box::new(move |options| mcdiag::report(&draws, options).map(drop))
            }
            Self::Condense => {
                let draws = draws()?;
                Box::new(move |options| draws.condense(options).map(drop))
            }
            Self::Read(write) => {
                let paths = write(size)?;
                Box::new(move |options| Draws::read(&paths, options).map(drop))
            }
        };
        Ok(Job { options, body })
    }
}

impl Job {
    /// The CPU time of one call.
    pub fn seconds(&self) -> Result<f64> {
        let start = cpu_seconds();
        (self.body)(&self.options)?;
        Ok(cpu_seconds() - start)
    }

    pub fn run_watched(&self, progress: impl Fn(f64) -> bool + Send + Sync + 'static) -> mcdiag::Result<()> {
        let mut options = self.options.clone();
        options.set_progress(progress);
        (self.body)(&options)
    }
}
