% Written from the catalog by `make generate`. Do not edit.
\name{mcd_rules}
\alias{mcd_rules}
\title{Stopping rules}
\description{
The rules for \code{\link{mcd_monitor_add_rule}} and \code{\link{mcd_run_until}}. Each also takes the
\link[=mcd_input]{window options}.
}
\section{Rule \code{rhat_ess}}{
The chains agree, and have enough effective draws. It applies until another rule is added. For every parameter, rank
R-hat is below \code{max_rhat}, and bulk and tail ESS reach \code{min_ess} per chain. On a bounded handle, split
R-hat and the batch-means ESS take their place, with the guards' test that the half chains agree in mean and spread.
It also waits for what \code{assess} checks besides: the start, copies, a stray or stuck chain, and a slow
component. It has no use for \code{alpha}. Source: Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
\describe{
\item{\code{max_rhat}}{The limit on R-hat. Takes a number above 1. Default: \code{1.01}.}
\item{\code{min_ess}}{The least effective sample size per chain. Takes a number above 0. Default: \code{100}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default: no more
  than \code{min_ess} asks for.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{fixed_width}}{
Every mean is known to a given precision. For every parameter, the \code{half_width} of \code{asymptotic_variance}
plus 1/S is at most \code{epsilon}. Source: Roy (2020), equation (3); Jones, Haran, Caffo & Neath (2006).
\describe{
\item{\code{epsilon}}{The precision wanted, in the parameters' own units. Takes a number above 0. Required.}
\item{\code{estimator}}{How the asymptotic variance is estimated. Takes one of \code{"batch_means"},
  \code{"overlapping"}, \code{"bartlett"}, \code{"tukey"}, \code{"ar"}, \code{"initial_sequence"}. Default:
  \code{"batch_means"}.}
\item{\code{batch_size}}{The draws in a batch, or the width of the lag window. Not for \code{ar} or
  \code{initial_sequence}. A bounded handle rounds it to a multiple of its own. Takes a whole number from 1.
  Default: from an autoregression.}
\item{\code{batch_power}}{In place of \code{batch_size}: batches of n to this power, rounded down. Takes a number
  above 0 and below 1. Default: none.}
\item{\code{lugsail}}{The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
  and 3 errs on the safe side. Not for \code{ar} or \code{initial_sequence}. Takes a number from 1. Default:
  \code{3}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{relative_magnitude}}{
Every mean is known to a given share of its size. For every parameter, half-width/|mean| + 1/S is at most
\code{epsilon}. A mean of 0 never gets there. Source: Roy (2020), section 2.2; Flegal & Gong (2015).
\describe{
\item{\code{epsilon}}{The relative precision wanted. Takes a number above 0. Default: \code{0.05}.}
\item{\code{estimator}}{How the asymptotic variance is estimated. Takes one of \code{"batch_means"},
  \code{"overlapping"}, \code{"bartlett"}, \code{"tukey"}, \code{"ar"}, \code{"initial_sequence"}. Default:
  \code{"batch_means"}.}
\item{\code{batch_size}}{The draws in a batch, or the width of the lag window. Not for \code{ar} or
  \code{initial_sequence}. A bounded handle rounds it to a multiple of its own. Takes a whole number from 1.
  Default: from an autoregression.}
\item{\code{batch_power}}{In place of \code{batch_size}: batches of n to this power, rounded down. Takes a number
  above 0 and below 1. Default: none.}
\item{\code{lugsail}}{The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
  and 3 errs on the safe side. Not for \code{ar} or \code{initial_sequence}. Takes a number from 1. Default:
  \code{3}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{relative_sd}}{
Every mean is known to a given share of its parameter's standard deviation. For every parameter, half-width/sd + 1/S
is at most \code{epsilon}. The default asks for an ESS of about 1,540. Source: Roy (2020), section 2.2; Flegal &
Gong (2015).
\describe{
\item{\code{epsilon}}{The relative precision wanted. Takes a number above 0. Default: \code{0.05}.}
\item{\code{estimator}}{How the asymptotic variance is estimated. Takes one of \code{"batch_means"},
  \code{"overlapping"}, \code{"bartlett"}, \code{"tukey"}, \code{"ar"}, \code{"initial_sequence"}. Default:
  \code{"batch_means"}.}
\item{\code{batch_size}}{The draws in a batch, or the width of the lag window. Not for \code{ar} or
  \code{initial_sequence}. A bounded handle rounds it to a multiple of its own. Takes a whole number from 1.
  Default: from an autoregression.}
\item{\code{batch_power}}{In place of \code{batch_size}: batches of n to this power, rounded down. Takes a number
  above 0 and below 1. Default: none.}
\item{\code{lugsail}}{The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
  and 3 errs on the safe side. Not for \code{ar} or \code{initial_sequence}. Takes a number from 1. Default:
  \code{3}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{fixed_volume}}{
The confidence region of the means is small. The \code{volume_root} of \code{multivariate_ess} plus 1/S is at most
\code{epsilon}. For one parameter that is the whole width of its interval. A parameter that is a linear function of
others blocks this rule and the next two, and a note names it. Source: Roy (2020), section 2.1; Vats, Flegal & Jones
(2019).
\describe{
\item{\code{epsilon}}{The precision wanted, in the parameters' own units. Takes a number above 0. Required.}
\item{\code{estimator}}{How the asymptotic variance is estimated. Takes one of \code{"batch_means"},
  \code{"overlapping"}, \code{"bartlett"}, \code{"tukey"}, \code{"ar"}, \code{"initial_sequence"}. Default:
  \code{"batch_means"}.}
\item{\code{batch_size}}{The draws in a batch, or the width of the lag window. Not for \code{ar} or
  \code{initial_sequence}. A bounded handle rounds it to a multiple of its own. Takes a whole number from 1.
  Default: from an autoregression.}
\item{\code{batch_power}}{In place of \code{batch_size}: batches of n to this power, rounded down. Takes a number
  above 0 and below 1. Default: none.}
\item{\code{lugsail}}{The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
  and 3 errs on the safe side. Not for \code{ar} or \code{initial_sequence}. Takes a number from 1. Default:
  \code{3}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{relative_volume}}{
The confidence region of the means is small beside the target. \code{volume_root}/\code{generalized_sd} + 1/S is at
most \code{epsilon}. Source: Roy (2020), equation (4); Vats, Flegal & Jones (2019).
\describe{
\item{\code{epsilon}}{The precision wanted: the p-th root of the confidence region's volume, over the generalised
  standard deviation. Takes a number above 0. Default: \code{0.05}.}
\item{\code{estimator}}{How the asymptotic variance is estimated. Takes one of \code{"batch_means"},
  \code{"overlapping"}, \code{"bartlett"}, \code{"tukey"}, \code{"ar"}, \code{"initial_sequence"}. Default:
  \code{"batch_means"}.}
\item{\code{batch_size}}{The draws in a batch, or the width of the lag window. Not for \code{ar} or
  \code{initial_sequence}. A bounded handle rounds it to a multiple of its own. Takes a whole number from 1.
  Default: from an autoregression.}
\item{\code{batch_power}}{In place of \code{batch_size}: batches of n to this power, rounded down. Takes a number
  above 0 and below 1. Default: none.}
\item{\code{lugsail}}{The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
  and 3 errs on the safe side. Not for \code{ar} or \code{initial_sequence}. Takes a number from 1. Default:
  \code{3}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{multivariate_ess}}{
The multivariate effective sample size is enough. It reaches \code{minimum_ess} for \code{alpha}, \code{epsilon} and
the number of parameters that vary. This stops at nearly the same length as \code{relative_volume}. Source: Roy
(2020), equation (6); Vats, Flegal & Jones (2019).
\describe{
\item{\code{epsilon}}{The precision wanted: the p-th root of the confidence region's volume, over the generalised
  standard deviation. Takes a number above 0. Default: \code{0.05}.}
\item{\code{estimator}}{How the asymptotic variance is estimated. Takes one of \code{"batch_means"},
  \code{"overlapping"}, \code{"bartlett"}, \code{"tukey"}, \code{"ar"}, \code{"initial_sequence"}. Default:
  \code{"batch_means"}.}
\item{\code{batch_size}}{The draws in a batch, or the width of the lag window. Not for \code{ar} or
  \code{initial_sequence}. A bounded handle rounds it to a multiple of its own. Takes a whole number from 1.
  Default: from an autoregression.}
\item{\code{batch_power}}{In place of \code{batch_size}: batches of n to this power, rounded down. Takes a number
  above 0 and below 1. Default: none.}
\item{\code{lugsail}}{The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
  and 3 errs on the safe side. Not for \code{ar} or \code{initial_sequence}. Takes a number from 1. Default:
  \code{3}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{quantile_width}}{
Quantiles of every parameter are known to a given precision. For every parameter and probability, the quantile's
\code{mcse} times the normal quantile at 1 - \code{alpha}/2 is at most \code{epsilon}. It waits until ten draws
should lie beyond each quantile. Unless \code{min_total_ess} is 0, it also waits until 50 effective draws do, the
confidence interval from the order statistics lies within \code{epsilon} of the estimate, and the interval from the
\code{mcse} is at least 0.9 times as wide as that. Source: Roy (2020), section 2.1.
\describe{
\item{\code{epsilon}}{The precision wanted, in the parameters' own units. Takes a number above 0. Required.}
\item{\code{probabilities}}{Which quantiles. Takes a vector, each element a number above 0 and below 1. Default:
  \code{0.5}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{psrf}}{
The potential scale reduction is small, and both variances have settled. For every parameter, \code{psrf} on the
second half of the draws is below \code{max_psrf}; and the square roots of V and W there are each within
\code{tolerance} of what they were, on second halves, at a half and at three quarters of the run. It has no use for
\code{alpha}. Source: Brooks & Gelman (1998), section 2.
\describe{
\item{\code{max_psrf}}{The limit on the PSRF. Takes a number above 1. Default: \code{1.1}.}
\item{\code{tolerance}}{The relative change that counts as settled. Takes a number above 0. Default: \code{0.05}.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
\section{Rule \code{normality}}{
The time that chains spend in each cell is normal across the chains. It wants about 50 chains. For every parameter,
\code{normality_control} at level \code{alpha} has reached T_M or T_S. Groups of chains that share no cell block it,
and so does mass that an automatic region leaves out. To follow the paper, give the rule and the monitor the same
\code{check_every}. Source: Chauveau & Diebolt (1998), algorithms 1 and 2.
\describe{
\item{\code{time}}{Wait until each cell has been accepted at some check, or all at one. Takes one of \code{"t_m"},
  \code{"t_s"}. Default: \code{"t_m"}.}
\item{\code{states}}{The values of a discrete parameter to control, up to 2,000. Rows are in ascending order. Takes
  a vector, each element a number that is finite. Default: none.}
\item{\code{region}}{The lower and the upper end of the region to control. Takes a vector, each element a number
  that is finite. Default: from the draws.}
\item{\code{cells}}{Into how many cells to cut the region, up to 2,000. Takes a whole number from 2. Default:
  \code{20}.}
\item{\code{partition}}{Without \code{states} or \code{region}: cells of equal width, or of equal mass over the
  whole range of the draws, which suits heavy tails. Takes one of \code{"width"}, \code{"mass"}. Default:
  \code{"width"}.}
\item{\code{threshold}}{The mass below which a cell is discarded. Takes a number from 0 and below 1. Default:
  0.1/cells, or 0 with states.}
\item{\code{check_every}}{The draws per chain between checks. Takes a whole number from 1. Default: n/20.}
\item{\code{check_at}}{In place of \code{check_every}: the draws per chain at each check, in increasing order. Takes
  a vector, each element a number that is whole, from 1. Default: none.}
\item{\code{min_total_ess}}{Wait until every parameter has this many effective draws in all chains together, and no
  slow component makes its Monte Carlo error too small. 0 turns both off. Takes a number from 0. Default:
  \code{200}.}
\item{\code{agreement_alpha}}{Wait while the half chains differ in mean or spread at this level, which the
  parameters share, or \code{assess} would refuse the draws for drift, disagreement or copies, or they share a
  trend. 0 turns it off. With \code{min_total_ess} 0 too, the rule is as published, and looks for no warm-up. Takes
  a number from 0 and below 1. Default: \code{0.01}.}
\item{\code{must_move}}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others
  that never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{\code{alpha}}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
}
}
