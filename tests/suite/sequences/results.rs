//! Calls that make, read and draw tables.

use super::options::listed;
use super::*;

/// Of a live table. The default names of very many parameters do not fit in memory.
pub fn csv(table: *const mcd_table) -> Option<String> {
    let mut text = null();
    // SAFETY: see the module.
    unsafe { if_it_fits(mcd_table_format(table, c"csv".as_ptr(), &raw mut text)).and_then(|()| string(text)) }
}

impl Session {
    fn diagnostic(&mut self) -> String {
        self.dice.pick(&texts(&catalog::diagnostics().unwrap(), "name"))
    }

    pub fn run_any(&mut self) {
        let diagnostic = self.diagnostic();
        self.run(&diagnostic);
    }

    /// Whether it got as far as its work.
    pub fn run(&mut self, diagnostic: &str) -> bool {
        let (mut settings, is_followed) = (listed(catalog::options(diagnostic)), self.dice.one_in(6));
        if is_followed {
            settings.extend(options::following(diagnostic));
        }
        let draws = self.draws.pick(&mut self.dice);
        let name = self.dice.text(if is_followed { "trajectory" } else { diagnostic });
        let made = self.with_options(&settings, draws, |session, options| {
            // SAFETY: see the module.
            session.make(format_args!("run({name:?}, {options:?})"), |out| unsafe {
                mcd_run(draws, name.get(), options.get(), out)
            })
        });
        let has_run = made.as_ref().map_or_else(|failure| failure.code == MCD_ERROR_CANCELLED, |_| true);
        self.tables.keep(made);
        has_run
    }

    pub fn list(&mut self) {
        let (which, diagnostic) = (self.dice.below(12), self.diagnostic());
        let name = self.dice.text(&diagnostic);
        // SAFETY: see the module.
        let made = self.make(format_args!("listing {which} of {name:?}"), |out| unsafe {
            match which {
                0 => mcd_catalog_options(name.get(), out),
                1 => mcd_catalog_columns(name.get(), out),
                2 => mcd_catalog_rule_options(name.get(), out),
                3 => mcd_catalog_diagnostics(out),
                4 => mcd_catalog_rules(out),
                5 => mcd_catalog_flags(out),
                6 => mcd_catalog_read_options(out),
                7 => mcd_catalog_plot_options(out),
                8 => mcd_catalog_monitor_options(out),
                9 => mcd_catalog_bounded_options(out),
                10 => mcd_catalog_condense_options(out),
                _ => mcd_catalog_report_options(out),
            }
        });
        self.tables.keep(made);
    }

    pub fn read_table(&mut self) {
        let (table, format) = (self.tables.pick(&mut self.dice), self.dice.pick(&["text", "csv", "json"]));
        // SAFETY: see the module.
        unsafe {
            let (index, row) =
                (self.dice.index(mcd_table_columns(table)), self.dice.index(mcd_table_rows(table)));
            let name = self.dice.text(&string(mcd_table_column_name(table, index)).unwrap_or_default());
            let kind = string(mcd_table_column_kind(table, name.get()));
            assert_eq!(kind.is_none(), mcd_table_column(table, name.get()).is_null());
            let has_text = matches!(kind.as_deref(), Some("text" | "flags")) && row < mcd_table_rows(table);
            assert!(string(mcd_table_text(table, name.get(), row)).is_some() || !has_text);
            string(mcd_table_note(table, row));
            let format = self.dice.text(format);
            let text = self.get(format_args!("format({format:?})"), null(), |out| {
                mcd_table_format(table, format.get(), out)
            });
            text.iter().for_each(|&text| assert!(string(text).is_some()));
        }
    }

    /// Some of a table's rows, in any order and with a few odd cells.
    pub fn replace_rows(&mut self) {
        let (table, notes) =
            (self.tables.pick(&mut self.dice), [self.dice.text("A note."), self.dice.text("")]);
        // SAFETY: see the module.
        unsafe {
            let (rows, width) = (mcd_table_rows(table), mcd_table_columns(table));
            let cell = |row, column| *mcd_table_column(table, mcd_table_column_name(table, column)).add(row);
            let (count, is_shuffled) =
                (self.dice.pick(&[0, 1, 2, 9, 300, 300]).min(rows), self.dice.one_in(2));
            let picked = (0..count).map(|row| if is_shuffled { self.dice.below(rows) } else { row });
            let mut values: Vec<f64> =
                picked.flat_map(|row| (0..width).map(move |column| cell(row, column))).collect();
            let mut changes = Vec::new();
            while count > 0 && !self.dice.one_in(3) {
                let (index, value) = (self.dice.below(values.len()), self.dice.odd_number());
                let step = self.dice.pick(&[width, usize::MAX]);
                values[index..].iter_mut().step_by(step).for_each(|cell| *cell = value);
                changes.push((index % width, value));
            }
            let (first, notes) = (self.dice.or_null(values.as_ptr()), notes.each_ref().map(dice::Text::get));
            let count = if first.is_null() { self.dice.pick(dice::HUGE) } else { count };
            let made = self.make(format_args!("with_rows({count}, {is_shuffled}, {changes:?})"), |out| {
                mcd_table_with_rows(table, first, count, notes.as_ptr(), notes.len(), out)
            });
            self.tables.keep(made);
        }
    }

    pub fn plot(&mut self) {
        let table = self.tables.pick(&mut self.dice);
        // SAFETY: see the module.
        self.document("plot", catalog::plot_options(), null(), |options, out| unsafe {
            mcd_table_plot(table, options, out)
        });
    }

    pub fn report(&mut self) {
        let draws = self.draws.pick(&mut self.dice);
        // SAFETY: see the module.
        self.document("report", catalog::report_options(), draws, |options, out| unsafe {
            mcd_report(draws, options, out)
        });
    }

    fn document(
        &mut self,
        what: &str,
        listing: mcdiag::Result<mcdiag::Table>,
        draws: *const mcd_draws,
        call: impl Fn(*const mcd_options, *mut *mut c_char) -> *mut mcd_error,
    ) {
        let made = self.with_options(&listed(listing), draws, |session, options| {
            session.make(format_args!("{what}({options:?})"), |out| call(options.get(), out))
        });
        let Ok(text) = made.map(|text| Owned(text, mcd_text_free)) else { return };
        // SAFETY: a text of the library's.
        let text = unsafe { string(text.0) }.unwrap();
        assert!(text.trim_end().ends_with('>') && text.len() < 20 << 20, "{what}");
    }
}
