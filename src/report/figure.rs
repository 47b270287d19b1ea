//! The panels of a plot, with the words that are about them all.

use super::panel::Panel;

#[derive(Default)]
pub struct Figure {
    /// May be empty.
    pub heading: String,
    /// For those who cannot see it.
    pub description: String,
    pub panels: Vec<Panel>,
    /// How many panels in a row belong together.
    pub group: usize,
    pub notes: Vec<String>,
}

impl Figure {
    /// Says once, below them all, what every one of several panels notes.
    pub fn share_notes(&mut self) {
        let [first, _, ..] = &self.panels[..] else { return };
        let is_shared = |note: &&String| self.panels.iter().all(|panel| panel.notes.contains(note));
        let shared: Vec<String> = first.notes.iter().filter(is_shared).cloned().collect();
        self.panels.iter_mut().for_each(|panel| panel.notes.retain(|note| !shared.contains(note)));
        self.notes.extend(shared);
    }
}
