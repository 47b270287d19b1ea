//! The tile plot of Dixit & Roy (2017): which chains go together.

use crate::error::Result;
use crate::report::panel::{BLACK, Ink, Mark, PALETTE, Panel, Pen, Scale};
use crate::report::part::Part;
use crate::report::text::{counted, grouped};
use crate::runtime::memory;

const MAX_CHAINS: usize = 24;

/// With more chains than this, a tile is too low for its distance.
const MAX_LABELLED: usize = 8;

const WHITE: Ink = Ink(0xFF, 0xFF, 0xFF);
const AGREE: Ink = PALETTE[0];
const LINKED: Ink = Ink(0xB5, 0xDC, 0xF4);
const APART: Ink = PALETTE[1];

pub fn tiles(part: Part<'_>) -> Result<Vec<Panel>> {
    let [chain, other, cluster, other_cluster, distance, agree] =
        part.columns(["chain", "other_chain", "cluster", "other_cluster", "distance", "agree"])?;
    let mut panel = Panel::new("chain", Scale::Numbers, "chain");
    part.note_gaps(&mut panel, |row| agree[row]);
    let pairs = || part.rows.iter().copied().filter(|&row| !agree[row].is_nan());
    let members = pairs().flat_map(|row| [(chain[row], cluster[row]), (other[row], other_cluster[row])]);
    let (shown, count) = representatives(members)?;
    if shown.is_empty() {
        return Ok(vec![panel]);
    }

    let last = (shown.len() - 1) as f64;
    let tile = |across: usize, down: usize, ink: Ink| {
        let (x, y) = (across as f64, last - down as f64);
        Mark::Tile([(x - 0.48, y + 0.47), (x + 0.48, y - 0.47)], ink)
    };
    panel.marks.extend((0..shown.len()).map(|slot| tile(slot, slot, AGREE)));
    let slot_of = |chain: f64| shown.iter().position(|&shown| shown == chain as usize);
    for (row, a, b) in pairs().filter_map(|row| Some((row, slot_of(chain[row])?, slot_of(other[row])?))) {
        let ink = match (agree[row] == 1.0, cluster[row] == other_cluster[row]) {
            (true, _) => AGREE,
            (false, true) => LINKED,
            (false, false) => APART,
        };
        for (across, down) in [(a, b), (b, a)] {
            panel.marks.push(tile(across, down, ink));
            if shown.len() <= MAX_LABELLED {
                let label = match distance[row] {
                    ..9.995 => format!("{:.2}", distance[row]),
                    ..9999.5 => format!("{:.0}", distance[row]),
                    large => format!("{large:.0e}"),
                };
                let text_ink = if ink == AGREE { WHITE } else { BLACK };
                panel.marks.push(Mark::Label((across as f64, last - down as f64), label, text_ink));
            }
        }
    }
    let labels = shown.iter().map(|chain| chain.saturating_add(1).to_string());
    (panel.x_scale, panel.y_scale) =
        (Scale::Slots(labels.clone().collect()), Scale::Slots(labels.rev().collect()));
    for (label, ink) in [("agree", AGREE), ("linked by others", LINKED), ("apart", APART)] {
        panel.key(label, Pen::Tile, ink);
    }
    if let Some(clusters) = part.table.column("clusters").map(|cells| part.first(cells) as usize) {
        panel.note(format!("{} in {}.", counted(count, "chain"), counted(clusters, "cluster")));
    }
    if shown.len() < count {
        panel.note(format!("{} are shown, taken from the clusters in turn.", grouped(shown.len())));
    }
    Ok(vec![panel])
}

/// The chains to show, cluster by cluster, and how many there are in all. `members` gives chains with their clusters.
fn representatives(members: impl Iterator<Item = (f64, f64)>) -> Result<(Vec<usize>, usize)> {
    let mut chains = memory::collect(members.map(|(chain, cluster)| (cluster as usize, chain as usize)))?;
    chains.sort_unstable();
    chains.dedup();
    let turns = chains.chunk_by(|a, b| a.0 == b.0).flat_map(|cluster| cluster.iter().copied().enumerate());
    let mut turns: Vec<(usize, (usize, usize))> = memory::collect(turns)?;
    turns.sort_unstable();
    turns.truncate(MAX_CHAINS);
    turns.sort_unstable_by_key(|&(_, member)| member);
    Ok((turns.into_iter().map(|(_, (_, chain))| chain).collect(), chains.len()))
}
