# shellcheck shell=bash
# Ways to write one request, all of which scripts may use.

cp output_1.csv ./-1.csv
cp output_1.csv $'\xff.csv'
expect 0 mcdiag --run ess --option method=tail --skip 100 output_1.csv output_2.csv
mv out wanted
while read -ra words; do
  expect 0 mcdiag "${words[@]}"
  cmp -s out wanted || fail "another result from ${words[*]}"
done <<END
--run=ess --option=method=tail --skip=1e2 output_1.csv output_2.csv
output_1.csv -o=method=tail --skip 0x64 -r=ess output_2.csv
-q -q -r ess -o method=bulk -o method=tail --skip 5 --skip 100 output_1.csv -- output_2.csv
-r ess -o method=tail --skip 100 -- -1.csv output_2.csv
-r ess -o method=tail --skip 100 $(printf '\xff').csv output_2.csv
-o method=tail --until fixed_width -o epsilon=1 -r ess --skip 100 output_1.csv output_2.csv
--until fixed_width -o epsilon=1 -r ess -o method=tail --until relative_sd -o epsilon=1 --skip 100 -- -1.csv output_2.csv
END

# A value may start with a minus.
expect 0 mcdiag --run trace -p mu --plot --trace.svg output_1.csv
has ./--trace.svg '<svg'
