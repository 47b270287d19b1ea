//! The options of reading files.

use std::path::Path;

use encoding_rs::Encoding;

use super::{Options, ParameterList, Spec, Text, options};
use crate::draws::Draws;
use crate::error::{Error, Result, excerpt};
use crate::io::read::{Input, Mark, Request, Separator, read};
use crate::runtime::memory;
use crate::runtime::progress::Tracker;

const DETECTED: &str = "found from the file";

options! {
    pub struct ReadOptions {
        /// The columns to keep, in this order. The name `theta` also stands for every `theta[...]`.
        parameters: Option<ParameterList> = Spec::parameters().automatic("all"),
        /// Whether to keep `divergent__` and the like too, after the columns that `parameters` lists.
        keep_sampler_columns: bool = Spec::boolean(false),
        /// Whether to keep the warm-up draws that Stan saved.
        keep_warmup: bool = Spec::boolean(false),
        /// Whether the files are still being written, and will be refreshed.
        follow: bool = Spec::boolean(false),
        /// What stands between the cells of a row.
        separator: Option<Separator> = Spec::automatic_choice(DETECTED),
        /// The decimal mark.
        decimal: Option<Mark> = Spec::automatic_choice(DETECTED),
        /// The encoding of files without a byte-order mark, such as windows-1252 or shift_jis.
        encoding: Option<Text> = Spec::text().automatic("UTF-8 or UTF-16"),
    }
}

impl Draws {
    /// Reads Stan CSV, plain CSV, CODA (the index first) or snapshots, whichever the files hold. The options are those
    /// of [`crate::catalog::read_options`], and [`Self::notes`] tells what was left out.
    pub fn read<P: AsRef<Path>>(paths: &[P], options: &Options) -> Result<Self> {
        read_inputs(&memory::collect(paths.iter().map(|path| Input::Path(path.as_ref())))?, options)
    }

    /// As [`Self::read`], from the contents of the files.
    ///
    /// ```
    /// let csv = "chain,mu\n1,0.5\n2,0.25\n1,0.75\n";
    /// let draws = mcdiag::Draws::read_bytes(&[csv], &mcdiag::Options::new())?;
    /// assert_eq!((draws.n_chains(), draws.n_draws(0)?), (2, 2));
    /// # Ok::<(), mcdiag::Error>(())
    /// ```
    pub fn read_bytes<B: AsRef<[u8]>>(contents: &[B], options: &Options) -> Result<Self> {
        let inputs = contents.iter().enumerate().map(|(index, bytes)| Input::Bytes(index, bytes.as_ref()));
        read_inputs(&memory::collect(inputs)?, options)
    }
}

fn read_inputs(inputs: &[Input<'_>], options: &Options) -> Result<Draws> {
    let chosen: ReadOptions = options.read_as("reading files")?;
    let has_bytes = inputs.iter().any(|input| matches!(input, Input::Bytes(..)));
    chosen.follow.only_if(!(has_bytes && *chosen.follow), "to files")?;
    let is_selection = chosen.parameters.is_set || !*chosen.keep_sampler_columns;
    chosen.keep_sampler_columns.only_if(is_selection, "with `parameters`")?;
    let request = Request {
        select: &|names| chosen.parameters.among(names),
        keep_sampler_columns: *chosen.keep_sampler_columns,
        keep_warmup: *chosen.keep_warmup,
        follow: *chosen.follow,
        separator: *chosen.separator,
        decimal: *chosen.decimal,
        encoding: chosen.encoding.as_deref().map(encoding).transpose()?,
    };
    let tracker = Tracker::new(options.progress());
    tracker.whole().check()?;
    let draws = read(inputs, &request, tracker.whole())?;
    tracker.finish().map(|()| draws)
}

fn encoding(label: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        Error::InvalidOption(format!(
            "option `encoding`: unknown encoding `{}`; use a name that browsers know, such as windows-1252, \
             shift_jis or gbk",
            excerpt(label)
        ))
    })
}
