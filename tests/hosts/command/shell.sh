# shellcheck shell=bash
# What people meet in a shell: completions, the manual page and the progress bar.

# Usage: offer WORD... Prints what bash offers for the last word.
offer() (
  # shellcheck source=/dev/null
  source <(mcdiag --completions bash)
  COMP_WORDS=(mcdiag "$@") COMP_CWORD=$#
  set +eu
  _mcdiag mcdiag "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
  echo "${COMPREPLY[*]}"
)
while IFS='|' read -r words offered; do
  read -ra words <<<"$words"
  expect 0 offer "${words[@]}"
  has out "^$offered\$"
done <<'END'
--fol|--follow
output_1.csv -r gel|gelman_rubin
--until rh|rhat_ess
--describe rh|rhat rhat_ess
--format j|json
--separator se|semicolon
END
for shell in fish zsh; do
  expect 0 mcdiag --completions "$shell"
  has out gelman_rubin
done
has out "^'\*:files"

expect 0 mcdiag --manual
has out '^\.TH MCDIAG 1 '
has out '^\.SH "EXIT STATUS"'
sed 's/\\-/-/g' out >manual
while read -r flag; do has manual "$flag\\\\fR"; done <flags

expect 0 timeout 120 python3 "${here:?}/progress.py"
