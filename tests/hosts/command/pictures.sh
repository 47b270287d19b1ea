# shellcheck shell=bash
# The report and the plot.

expect 0 mcdiag --report report.html output_?.csv
has report.html 'Usable with care'
expect 1 mcdiag --report report.html --report-option title=2031 -o min_ess=5000 output_?.csv
has report.html '<title>2031'
has report.html 'Not ready'
has report.html '<svg'

expect 0 mcdiag --run trace --parameters theta --plot trace.svg --plot-option width=500 output_?.csv
has trace.svg 'theta\[2\]'
has trace.svg 'width="500"'
expect 0 python3 -c 'import xml.dom.minidom as xml; xml.parse("trace.svg")'

cp output_1.csv before.csv
expect 2 mcdiag --report output_?.csv
has err 'output_1.csv exists and is neither HTML nor SVG'
expect 0 cmp output_1.csv before.csv
expect 2 mcdiag --run minimum_ess --plot none.svg
has err 'has no plot'
expect 2 mcdiag --plot none.svg output_1.csv
expect 4 mcdiag --report missing/report.html output_?.csv
has err 'could not write missing/report.html'
