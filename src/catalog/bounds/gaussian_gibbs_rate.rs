//! The catalog entry `gaussian_gibbs_rate`.

use crate::catalog::prelude::*;
use crate::diagnostics::bounds::geometric_burn_in;
use crate::diagnostics::bounds::gibbs_rate::{self, Scan};
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix::{Matrix, scale_to_unit_diagonal};
use crate::options::{blocks, symmetric};
use crate::runtime::pool;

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
    plot: None,
    follow: Follow::USUAL,
    workloads: &[
        Workload::new([NONE, CUBE, NONE]).at(Size::new(0, 30, 0)).setup(equicorrelated),
        Workload::new([NONE, CUBE, NONE]).with("scan=random").at(Size::new(0, 30, 0)).setup(equicorrelated),
    ],
    r_example: r"
        covariance <- rbind(c(1, 0.9, 0.1), c(0.9, 1, 0.1), c(0.1, 0.1, 1))
        mcd_gaussian_gibbs_rate(covariance = covariance)
        mcd_gaussian_gibbs_rate(covariance = covariance, blocks = c(1, 1, 2))
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The precision matrix of the target, row after row.
        precision: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("from `covariance`"),
        /// In place of `precision`: the covariance matrix.
        covariance: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("none"),
        blocks: Option<Numbers> = blocks::BLOCKS,
        /// The order in which blocks are updated.
        scan: Scan = Spec::choice(),
        /// The factor by which the burn-in must shrink the distance.
        tolerance: f64 = Spec::fraction(0.01),
    }
}

row! {
    struct Row {
        /// The rate per iteration.
        rate: f64,
        /// The fewest iterations n for which rate^n is within `tolerance`.
        burn_in: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    options.covariance.only_if(!options.precision.is_set, "without `precision`")?;
    let mut matrices = [&options.precision, &options.covariance].into_iter();
    let Some((option, values)) = matrices.find_map(|option| Some((option.name, option.as_deref()?))) else {
        return Err(Error::InvalidOption(
            "gaussian_gibbs_rate needs the option `precision`, or else `covariance`".into(),
        ));
    };
    let given = unit_diagonal(option, symmetric::of(option, values, values.len().isqrt())?)?;
    let (blocks, progress) = (blocks::of(options.blocks.as_deref(), given.nrows())?, call.progress);
    let log_rate = pool::run(progress, given.len(), || {
        let factor = Cholesky::new(&given, progress)?;
        if let Some(row) = factor.dependent().first() {
            return Err(not_definite(option, *row));
        }
        let precision = if options.precision.is_set { given } else { factor.inverse(progress)? };
        gibbs_rate::log_rate(&precision, &blocks, *options.scan, progress)
    })?;
    let burn_in = Count(geometric_burn_in(log_rate, *options.tolerance));
    Rows::table_of([Row { rate: log_rate.exp(), burn_in, flags: Flags::empty() }])
}

fn equicorrelated(options: &mut crate::options::Options, size: Size) -> Result<()> {
    let order = size.parameters;
    options.set_numbers(
        "covariance",
        &listed(order * order, |cell| if cell % (order + 1) == 0 { 1.0 } else { 0.3 }),
    )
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
