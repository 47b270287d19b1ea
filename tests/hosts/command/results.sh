# shellcheck shell=bash
# What the command prints, and its verdict.

expect 0 mcdiag output_?.csv
has out '^theta\[2\] '
has out '^Usable with care: 4 of 4 .* 1000 of the 4000 draws hit the limit on the tree depth'
has err '^mcdiag: output_1.csv and 3 other files: 10 draws of warm-up were left out.$'
expect 1 mcdiag --quiet output_[123].csv shifted.csv
has out '^mu: '
has out '^Not ready: 1 of 4'
lacks err .
expect 0 mcdiag --parameters theta output_[123].csv shifted.csv
lacks out '^(mu|stepsize__) '
expect 1 mcdiag --parameters mu output_[123].csv divergent.csv
has out '3 of the 4000 draws diverged'
expect 1 mcdiag --run assess output_[123].csv shifted.csv
expect 0 mcdiag --run rhat output_[123].csv shifted.csv
expect 1 mcdiag -o min_ess=5000 -o columns=mean output_?.csv
has out '^parameter +mean +draws +flags$'

expect 0 mcdiag --format csv output_?.csv
lacks out 'Usable'
has err 'Usable with care'
expect 1 mcdiag --format=json output_[123].csv shifted.csv
holds 'it["passed"] is False and it["summary"]["rows"][5]["rhat"] == it["assess"]["rows"][5]["rhat"] > 1.1'
expect 0 mcdiag -f json -r quantiles -o probabilities=0,1 -p 7,5 --chains 1,3 --skip 100 --thin 2 output_?.csv
holds '[(row["name"], row["probability"]) for row in it["rows"]][::3] == [("theta[2]", 0), ("mu", 1)]'
holds 'it["rows"][0]["draws"] == 450'
expect 0 mcdiag -f json --run hmc --parameters mu --keep-warmup output_1.csv
holds '[it["rows"][0][name] for name in ("divergences", "depth_hits", "draws")] == [10, 250, 1010]'
expect 0 mcdiag -f json --run trajectory -o diagnostic=rhat -o method=split -o step=500 -p mu --threads 1 output_?.csv
holds '[row["draws"] for row in it["rows"]] == [500, 1000]'

expect 0 mcdiag --until rhat_ess output_?.csv
has err 'every rule holds at 1000'
expect 1 mcdiag --until rhat_ess --until fixed_width -o epsilon=1e-3 --run ess -o method=tail output_?.csv
has err 'not met: fixed_width'

# Text from a file stays text.
printf 'a\033[2J,=b\n1,2\n3,\033[2J\302\233\n' >hostile.csv
expect 3 mcdiag hostile.csv
has err 'line 3, column 2 .*\\u\{1b\}\[2J\\u\{9b\}'
expect 1 mcdiag --parameters 0 hostile.csv
lacks out $'\033'

expect 0 mcdiag --version
has out '^mcdiag [0-9]+\.[0-9]+\.[0-9]+$'
expect 0 mcdiag --help
grep -Eo -- '--[a-z-]+' out | sort -u >flags
while read -r flag; do has "${root:?}/docs/command.md" "$flag\\b"; done <flags
expect 0 mcdiag --list
awk '/^  [a-z]/ { print $1 }' out >names
has names '^relative_sd$'
while read -r name; do mcdiag --describe "$name"; done <names >manual
has manual '^  epsilon: a number above 0; required$'

# A name cannot steer a terminal, and reaches a file as it is.
printf '"a\033[2Jb"\n1\n2\n' >escape.csv
expect 0 mcdiag -f csv -r quantiles escape.csv
has out $'a\033'
expect 0 python3 -c 'import pty, sys; sys.exit(pty.spawn(sys.argv[1:]) != 0)' mcdiag -f csv -r quantiles escape.csv </dev/null
has out 'a\\u\{1b\}'
