//! The catalog entry `gaussian_gibbs_rate`.

use strum::VariantNames;

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::bounds::geometric_burn_in;
use crate::diagnostics::bounds::gibbs_rate::{self, Scan};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix::{Matrix, scale_to_unit_diagonal};
use crate::options::{Accepts, Bounds, Fallback, Setting, blocks, symmetric};
use crate::runtime::pool;
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "gaussian_gibbs_rate",
    title: "The exact rate at which a Gibbs sampler converges on a normal target.",
    source: "Roberts & Sahu (1997); Brooks & Roberts (1998), section 5.3",
    definition: "With Q the precision matrix and D its diagonal blocks, write I - inverse(D) Q as L + U, strictly below \
        and above those blocks. The rate of a fixed scan is the spectral radius of inverse(I - L) U. A random scan of \
        s blocks makes s updates in an iteration, each of a block chosen uniformly. Its rate is ((s - 1 + e)/s)^s, \
        where e is the largest eigenvalue of L + U.",
    reading: "The distance from the target shrinks by the factor `rate` in each iteration. Compare blockings and \
        parametrisations before writing the sampler: 0 is independent draws, and near 1 is slow. For a target that is \
        nearly normal, give the negative Hessian at the mode.",
    misleads: "It is exact for a normal target alone, and says nothing of other modes or heavy tails. `burn_in` is no \
        bound: it leaves out how far away the chain starts.",
    differences: "",
    row_per: "run",
    input: Input::Options,
    drops_warmup: false,
    min_chains: 0,
    min_draws: 0,
    options: &[
        Setting::new(
            "precision",
            Accepts::Numbers(Bounds::ANY),
            Fallback::Automatic("from `covariance`"),
            "The precision matrix of the target, row after row.",
        ),
        Setting::new(
            "covariance",
            Accepts::Numbers(Bounds::ANY),
            Fallback::Automatic("none"),
            "In place of `precision`: the covariance matrix.",
        ),
        blocks::SETTING,
        Setting::choice("scan", Scan::VARIANTS, "The order in which blocks are updated."),
        Setting::fraction("tolerance", &[0.01], "The factor by which the burn-in must shrink the distance."),
    ],
    columns: &[
        Column::number("rate", "The rate per iteration."),
        Column::count("burn_in", "The fewest iterations n for which rate^n is within `tolerance`."),
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (arguments, progress) = (call.arguments, call.progress);
    arguments.forbid_unless(!arguments.has("precision"), "covariance", "without `precision`")?;
    let Some(option) = ["precision", "covariance"].into_iter().find(|option| arguments.has(option)) else {
        return Err(Error::InvalidOption(
            "gaussian_gibbs_rate needs the option `precision`, or else `covariance`".into(),
        ));
    };
    let given =
        unit_diagonal(option, symmetric::of(arguments, option, arguments.numbers(option).len().isqrt())?)?;
    let (blocks, scan) = (blocks::of(arguments, given.nrows())?, arguments.choice("scan"));
    let log_rate = pool::run(progress, given.len(), || {
        let factor = Cholesky::new(&given, progress)?;
        if let Some(row) = factor.dependent().first() {
            return Err(not_definite(option, *row));
        }
        let precision = if option == "precision" { given } else { factor.inverse(progress)? };
        gibbs_rate::log_rate(&precision, &blocks, scan, progress)
    })?;
    let mut rows = call.rows()?;
    rows.push(&[log_rate.exp(), geometric_burn_in(log_rate, arguments.number("tolerance"))], Flags::empty())?;
    call.table(rows)
}

fn not_definite(option: &str, row: usize) -> Error {
    Error::InvalidOption(format!(
        "option `{option}` must be positive definite, but stops being so at the 0-based row {row}"
    ))
}

/// The matrix in the units that make its diagonal 1, which changes no rate.
fn unit_diagonal(option: &str, mut matrix: Matrix) -> Result<Matrix> {
    if let Some(row) = (0..matrix.nrows()).find(|&row| matrix[(row, row)] <= 0.0) {
        return Err(not_definite(option, row));
    }
    scale_to_unit_diagonal(&mut matrix);
    Ok(matrix)
}
