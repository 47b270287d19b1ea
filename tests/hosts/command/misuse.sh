# shellcheck shell=bash
# Each kind of failure has its status, names its cause and prints no result.

printf 'lp__,log_p__,log_g__,x\n0,0,0,1\n' >variational.csv
while IFS='|' read -r status words cause; do
  read -ra words <<<"$words"
  expect "$status" mcdiag "${words[@]}"
  has err "$cause"
  lacks out .
done <<'END'
2||no files were given
2|--run rhat|rhat needs files
2|--method tail output_1.csv|unknown flag --method
2|--folow output_1.csv|did you mean .--follow.
2|--help --paramters=mu|did you mean .--parameters.
2|--completions dos|bash, elvish, fish, powershell or zsh
2|--manual output_1.csv|take no files
2|--list --skip 1|take no files
2|--threads 0 --threads 1 output_1.csv|whole number
2|--skip -1 output_1.csv|option .skip. must be
2|output_1.csv --skip|--skip needs a value
2|--follow=1 output_1.csv|takes no value
2|--format xml output_1.csv|text, csv or json
2|--threads 1.5 output_1.csv|whole number
2|--max-draws 5 output_1.csv|only with --follow
2|--min-draws 5 output_1.csv|only with --until
2|--stop-if-hopeless output_1.csv|only with --until
2|-r ess -r rhat output_1.csv|given twice
2|-o method output_1.csv|NAME=VALUE
2|--run rhta missing.csv|did you mean .rhat.
2|--until rhat missing.csv|did you mean .rhat_ess.
2|--describe rhta|did you mean .rhat.
2|--run ess -o method=tale output_1.csv|did you mean .tail.
2|--skip many output_1.csv|option .skip. must be
2|-p sigma output_1.csv|unknown parameter .sigma.
2|--follow -o alfa=0.1 r_csv.csv|did you mean .alpha.
2|-|not from standard input
3|-- --missing.csv|could not read --missing.csv
3|-- -|could not read -:
3|variational.csv|not a Markov chain
3|output_1.csv r_csv.csv|columns differ
3|--follow .|not a regular file
3|--follow --max-seconds 0.01 missing.csv|could not read missing.csv
4|--run gelman_rubin output_1.csv|at least 2 chains
END
expect 4 bash -c 'mcdiag output_1.csv >/dev/full'
has err 'could not write the output'

# A closed pipe ends it silently by SIGPIPE, once the report is written.
expect 0 python3 - <<'END'
import os, signal, subprocess as sub
reader, writer = os.pipe()
os.close(reader)
run = sub.run("mcdiag --quiet -p mu --report piped.html output_1.csv".split(), stdout=writer, stderr=sub.PIPE)
assert (run.returncode, run.stderr) == (-signal.SIGPIPE, b""), run
END
has piped.html '</html>'
