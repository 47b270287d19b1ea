//! Control of the central limit theorem across parallel chains (Chauveau & Diebolt 1998).

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[];
