//! Which diagnostics have a plot, and what each shows.

mod chains;
mod clusters;
mod normality;
mod score;
mod trajectory;

use super::panel::{MAX_PANEL_BYTES, Panel};
use super::part::Part;
use crate::error::Result;
use crate::runtime::memory;

pub struct Plot {
    pub diagnostic: &'static str,
    pub heading: &'static str,
    /// One sentence, for the catalog.
    pub shows: &'static str,
    /// The panels of one parameter.
    panels: fn(Part<'_>) -> Result<Vec<Panel>>,
}

impl Plot {
    pub fn draw(&self, part: Part<'_>) -> Result<Vec<Panel>> {
        // The lists of rows that are made on the way must leave the marks their room.
        memory::probe(
            memory::product(part.rows.len(), size_of::<[usize; 8]>()).saturating_add(2 * MAX_PANEL_BYTES),
        )?;
        (self.panels)(part)
    }

    /// Whether `panels` takes the rows of all parameters at once, since each has only one.
    pub fn joins_parameters(&self) -> bool {
        self.diagnostic == "score"
    }
}

pub const PLOTS: &[Plot] = &[
    Plot {
        diagnostic: "trace",
        heading: "Trace",
        shows: "The draws of each chain in order.",
        panels: chains::trace,
    },
    Plot {
        diagnostic: "rank_histogram",
        heading: "Rank histogram",
        shows: "The histogram of each chain's ranks, with the level of chains that agree.",
        panels: chains::rank_histogram,
    },
    Plot {
        diagnostic: "autocorrelation",
        heading: "Autocorrelation",
        shows: "The autocorrelation of each chain by lag, with the limits for independent draws.",
        panels: chains::autocorrelation,
    },
    Plot {
        diagnostic: "running_mean",
        heading: "Running mean",
        shows: "The running mean of each chain, with its interval.",
        panels: chains::running_mean,
    },
    Plot {
        diagnostic: "density",
        heading: "Density",
        shows: "The density of each chain.",
        panels: chains::density,
    },
    Plot {
        diagnostic: "cusum",
        heading: "CUSUM",
        shows: "The CUSUM path of each chain, with its benchmark.",
        panels: chains::cusum,
    },
    Plot {
        diagnostic: "chain_divergence",
        heading: "Clusters of chains",
        shows: "A tile for every two chains, in the order of their clusters, coloured by whether they agree.",
        panels: clusters::tiles,
    },
    Plot {
        diagnostic: "regeneration",
        heading: "Regeneration quantiles",
        shows: "The scaled regeneration quantiles of each atom, with the diagonal. Set `points` for whole curves.",
        panels: chains::regeneration,
    },
    Plot {
        diagnostic: "normality_control",
        heading: "Normality control",
        shows: "The Shapiro-Wilk statistic of each cell, and its variance after n steps beside the limiting one.",
        panels: normality::by_cell,
    },
    Plot {
        diagnostic: "score",
        heading: "Score bands",
        shows: "The mean score of each parameter with its band, in standard errors.",
        panels: score::bands,
    },
    Plot {
        diagnostic: "path_density",
        heading: "Path-sampling density",
        shows: "The density and the distribution function of each chain.",
        panels: score::density,
    },
    Plot {
        diagnostic: "path_distance",
        heading: "Path-sampling distances",
        shows: "The distances D1 and D2 from each chain to the others, with their mean and its band.",
        panels: score::distances,
    },
    Plot {
        diagnostic: "trajectory",
        heading: "Trajectory",
        shows: "The diagnostic against the number of draws: for `gelman_rubin`, the PSRF and the roots of V and W; \
            for `score`, its band.",
        panels: trajectory::panels,
    },
];

pub fn find(diagnostic: &str) -> Option<&'static Plot> {
    PLOTS.iter().find(|plot| plot.diagnostic == diagnostic)
}
