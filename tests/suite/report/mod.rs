//! Plots and the report, read back with an XML parser. `make test-report` checks their layout in a browser.

mod colours;
mod figure;
mod limits;
mod page;
mod picture;
mod plots;

pub use picture::Picture;

use crate::support::Table;

/// Markup, control characters, characters that XML forbids, and an override of the writing direction.
const ODD_NAMES: [&str; 5] =
    ["<script>alert('&amp;')</script>", "]]></svg><!--\"", "a\tb\x1b[31m\u{ffff}", "x\u{202e}yz", "שלום[1]"];

/// How each of them reads.
const SHOWN_NAMES: [&str; 5] =
    [ODD_NAMES[0], ODD_NAMES[1], "a\\tb\\u{1b}[31m\\u{ffff}", "x\\u{202e}yz", ODD_NAMES[4]];

impl Table {
    #[track_caller]
    pub fn plot(&self, options: &str) -> Picture {
        Picture::parse(&self.try_plot(options).unwrap())
    }
}
