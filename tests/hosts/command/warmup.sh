# shellcheck shell=bash
# Badly started Metropolis chains, and a sampler's own columns. Plain CSV is never complete, so only a stop ends --follow.

# The standard normal, to four standard errors at the ESS of 400 that the rule ensures.
is_right='abs(it["summary"]["rows"][0]["mean"]) < 4 / 400**0.5 and abs(it["summary"]["rows"][0]["sd"] - 1) < 4 / 800**0.5'

# The run as it stood when the rule first held.
for ((length = 500; length <= 8000; length += 250)); do
  head -n $((1 + 4 * length)) far.csv >stopped.csv
  ! mcdiag --quiet --until rhat_ess stopped.csv >out || break
done

expect 1 mcdiag stopped.csv
has out '^x .* transient$'
for way in --threads=1 --follow; do
  expect 0 timeout 120 mcdiag "$way" --until rhat_ess --format json --report far.html stopped.csv
  holds "it['passed'] and $is_right"
  warmup=$(sed -n 's/.*Stop: every rule holds.* The first \([0-9]*\) are left out as warm-up.*/\1/p' err)
  holds "it['summary']['rows'][0]['draws'] == $length - $warmup"
  has far.html "first $warmup draws"
done

# The cut also holds where a rule does not.
expect 1 mcdiag --until fixed_width -o epsilon=1e-6 --format json far.csv
holds "$is_right"
expect 1 mcdiag --until fixed_width -o epsilon=1e-6 far.csv
has out '^Note: The first [0-9]+ draws of each chain are warm-up'
expect 1 mcdiag --until fixed_width -o epsilon=1e-6 --skip 500 far.csv
has out '^x .* 7500 *$'

expect 1 timeout 120 mcdiag --follow --until rhat_ess --stop-if-hopeless modes.csv
has err 'Stop: the run is hopeless'
expect 1 mcdiag --until rhat_ess modes.csv
lacks err hopeless

# An index in an option is the file's, although --parameters lists the columns in another order.
expect 0 mcdiag --parameters 1,0 --until rhat_ess -o must_move=0 stopped.csv
expect 1 mcdiag --parameters 1,0 --until rhat_ess -o must_move=1 stopped.csv
expect 1 mcdiag --parameters 1,0 --skip 500 -o must_move=1 far.csv
has out '^rare: '

expect 0 mcdiag output_?.csv
has out '^lp__ '
lacks out '^stepsize__ '
for way in --option=sampler_columns=yes --format=csv; do
  expect 0 mcdiag "$way" output_?.csv
  has out 'stepsize__'
done
