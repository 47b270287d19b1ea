//! Which columns describe the sampler rather than the model, under the names that samplers give them.

use super::Labels;

/// What a sampler's column tells of its health.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Divergent,
    Energy,
    Depth,
    /// Marks the draws that reached the limit on the depth.
    DepthReached,
    /// The leapfrog steps of a draw, from which its depth follows.
    Steps,
    StepSize,
    /// Bookkeeping that no check reads.
    Other,
}

/// How far a name alone shows that its column is a sampler's. The weights of all names must add up to [`SURE`].
type Weight = u8;
const SURE: Weight = 2;
const LIKELY: Weight = 1;
/// Models have parameters of this name too.
const AMBIGUOUS: Weight = 0;

/// Stan's own, in order of preference. Any other name that ends in `__`, but for `lp__`, is [`Role::Other`].
const STAN: &[(&str, Role)] = &[
    ("divergent__", Role::Divergent),
    ("n_divergent__", Role::Divergent),
    ("energy__", Role::Energy),
    ("treedepth__", Role::Depth),
    ("stepsize__", Role::StepSize),
];

/// Those of other samplers, in order of preference. Log densities are functions of the parameters, and count as such.
const OTHERS: &[(&str, Role, Weight)] = &[
    // Turing
    ("numerical_error", Role::Divergent, SURE),
    ("hamiltonian_energy", Role::Energy, SURE),
    ("tree_depth", Role::Depth, LIKELY),
    ("n_steps", Role::Steps, LIKELY),
    ("is_accept", Role::Other, LIKELY),
    ("is_adapt", Role::Other, LIKELY),
    ("acceptance_rate", Role::Other, LIKELY),
    ("hamiltonian_energy_error", Role::Other, SURE),
    ("max_hamiltonian_energy_error", Role::Other, SURE),
    ("nom_step_size", Role::StepSize, SURE),
    ("step_size", Role::StepSize, LIKELY),
    // BlackJAX
    ("is_divergent", Role::Divergent, SURE),
    ("num_trajectory_expansions", Role::Depth, SURE),
    ("num_integration_steps", Role::Other, SURE),
    ("is_turning", Role::Other, LIKELY),
    ("is_accepted", Role::Other, LIKELY),
    // PyMC and nutpie
    ("diverging", Role::Divergent, SURE),
    ("energy", Role::Energy, AMBIGUOUS),
    ("depth", Role::Depth, AMBIGUOUS),
    ("reached_max_treedepth", Role::DepthReached, SURE),
    ("maxdepth_reached", Role::DepthReached, SURE),
    ("divergences", Role::Other, LIKELY),
    ("step_size_bar", Role::Other, SURE),
    ("tree_size", Role::Other, AMBIGUOUS),
    ("mean_tree_accept", Role::Other, SURE),
    ("mean_tree_accept_sym", Role::Other, SURE),
    ("energy_error", Role::Other, LIKELY),
    ("max_energy_error", Role::Other, SURE),
    ("index_in_trajectory", Role::Other, SURE),
    ("largest_eigval", Role::Other, LIKELY),
    ("smallest_eigval", Role::Other, LIKELY),
    ("perf_counter_start", Role::Other, SURE),
    ("perf_counter_diff", Role::Other, SURE),
    ("process_time_diff", Role::Other, SURE),
    ("tune", Role::Other, AMBIGUOUS),
    ("tuning", Role::Other, AMBIGUOUS),
    // NumPyro
    ("num_steps", Role::Steps, LIKELY),
    ("accept_prob", Role::Other, LIKELY),
    ("mean_accept_prob", Role::Other, SURE),
    ("adapt_state.step_size", Role::StepSize, SURE),
];

/// The columns that were told by a name of the tables, in order of preference.
#[derive(Debug, Default)]
pub struct SamplerColumns(Vec<(usize, Role)>);

impl SamplerColumns {
    /// An ambiguous name is a sampler's only beside others that are, and only if no surer column has its role.
    pub fn among(labels: &Labels) -> Self {
        let (mut stan, mut others) = ([None; STAN.len()], [None; OTHERS.len()]);
        // An element of an array is never a sampler's, and most of very many names are such.
        for (column, name) in labels.iter().enumerate().filter(|(_, name)| !name.ends_with(']')) {
            if let Some(place) = STAN.iter().position(|known| known.0 == name) {
                stan[place].get_or_insert(column);
            } else if let Some(place) = OTHERS.iter().position(|known| known.0 == name) {
                others[place].get_or_insert(column);
            }
        }
        let mut found: Vec<(usize, Role)> =
            STAN.iter().zip(stan).filter_map(|(known, column)| Some((column?, known.1))).collect();
        let others =
            OTHERS.iter().zip(others).filter_map(|(known, column)| Some((column?, known.1, known.2)));
        if others.clone().map(|(.., weight)| weight).sum::<Weight>() >= SURE {
            for (column, role, weight) in others {
                if weight != AMBIGUOUS || role == Role::Other || found.iter().all(|known| known.1 != role) {
                    found.push((column, role));
                }
            }
        }
        Self(found)
    }

    pub fn with_role(&self, role: Role) -> Option<usize> {
        self.0.iter().find_map(|known| (known.1 == role).then_some(known.0))
    }

    pub fn contains(&self, column: usize, name: &str) -> bool {
        (name.ends_with("__") && name != "lp__") || self.0.iter().any(|known| known.0 == column)
    }
}
