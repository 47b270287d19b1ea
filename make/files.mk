# make command        the mcdiag command, in target/release
# make test-command   the command, on files that R, Python and JAGS write
# make bench-read     reading Stan CSV, beside Stan's own reader

.PHONY: command test-command lint-command bench-read

all install: command
# These run scripts/install.
test-julia-package test-mpi: command
test-hosts: test-command
lint: lint-command
bench: bench-read

# Cargo builds it with the library.
command: library

test-command: command
	tests/hosts/command/run "$(RELEASE)"

lint-command: stan
	$(CXX) $(STAN_FLAGS) $(WARNINGS) -Iinclude -fsyntax-only benches/read.cpp
	shellcheck --external-sources --source-path=SCRIPTDIR tests/hosts/command/run tests/hosts/command/*.sh
	Rscript -e 'lints <- lintr::lint_dir("tests/hosts/command"); print(lints); quit(status = length(lints) > 0)'

bench-read: library $(OUT)/bench_read
	"$(OUT)/bench_read" "$(OUT)"

$(OUT)/bench_read: benches/read.cpp benches/measure.hpp | library stan
	$(CXX) $(STAN_FLAGS) $(WARNINGS) -Iinclude $< -o $@ $(LINK) $(STAN_LINK)
