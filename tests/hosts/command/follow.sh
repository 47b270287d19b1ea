# shellcheck shell=bash
# Following. Each writer waits for what the command says, so nothing depends on timing.

# Usage: await PATTERN, in the file `err`.
await() { until grep -q "$1" err; do sleep 0.05; done; }
follow() { timeout 120 mcdiag --follow --interval 0.02 "$@"; }

# Files that appear late, and grow by pieces that end in mid-line, give what the finished files give.
expect 0 mcdiag --format csv output_?.csv
mv out whole
: >err
(
  await waiting
  for piece in {0..19}; do
    for chain in 1 2 3 4; do
      dd if="output_$chain.csv" bs=8191 skip="$piece" count=1 status=none >>"live_$chain.csv"
    done
    sleep 0.02
  done
) &
expect 0 follow --format csv live_{1,2,3,4}.csv
wait $!
mv out followed
expect 0 cmp whole followed

# A rule ends it although the files never finish.
for chain in 1 2 3 4; do head -n 47 "output_$chain.csv" >"live_$chain.csv"; done
: >err
(
  await 'Continue from 30 draws'
  for chain in 1 2 3 4; do sed -n 48,917p "output_$chain.csv" >>"live_$chain.csv"; done
) &
expect 0 follow --until rhat_ess --min-draws 900 live_?.csv
wait $!
has err 'Stop: every rule holds at 900 draws'

for budget in --max-draws=900 --max-seconds=0.05; do
  expect 1 follow --until fixed_width -o epsilon=1e-6 "$budget" live_?.csv
  has err 'not met: fixed_width'
  has out '^mu '
done

# Ctrl-C prints what there is.
expect 0 python3 - <<'END'
import signal, subprocess as sub
words = "mcdiag --follow --until fixed_width -o epsilon=1e-6 live_1.csv".split()
signal.signal(signal.SIGINT, signal.SIG_DFL)
run = sub.Popen(words, stdout=sub.PIPE, stderr=sub.PIPE)
assert b"Continue" in run.stderr.readline()
run.send_signal(signal.SIGINT)
assert b"ess_bulk" in run.communicate(timeout=120)[0] and run.returncode == 1
END

# Where Ctrl-C is ignored, as in a script's background job, it stays so.
expect 0 python3 - <<'END'
import signal, subprocess as sub
words = "mcdiag --follow --interval 0.02 --until fixed_width -o epsilon=1e-6 growing.csv".split()
lines = open("output_1.csv").readlines()
open("growing.csv", "w").writelines(lines[:47])
signal.signal(signal.SIGINT, signal.SIG_IGN)
run = sub.Popen(words, stdout=sub.DEVNULL, stderr=sub.PIPE)
assert b"Continue" in run.stderr.readline()
run.send_signal(signal.SIGINT)
for start, end in (47, 217), (217, 517):
    open("growing.csv", "a").writelines(lines[start:end])
    assert b"Continue" in run.stderr.readline()
run.terminate()
assert run.wait() == -signal.SIGTERM
END
