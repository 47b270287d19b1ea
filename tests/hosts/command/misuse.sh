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
3|variational.csv|not a Markov chain
3|output_1.csv r_csv.csv|columns differ
3|--follow .|not a regular file
3|--follow --max-seconds 0.01 missing.csv|could not read missing.csv
4|--run gelman_rubin output_1.csv|at least 2 chains
END
expect 4 bash -c 'mcdiag output_1.csv >/dev/full'
has err 'could not write the output'
