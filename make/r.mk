# make test-r-package   the R package's tests, LinkingTo and the documents' examples, on the library in target/release
# make test-r-valgrind  those tests under valgrind
# make test-r-install   R CMD check of its tarball, and an install from git, which compiles the crate again

R_WORK := $(abspath $(CARGO_TARGET_DIR))/r
WITH_R_PACKAGE := R_LIBS="$(R_WORK)/library"

.PHONY: r-package test-r test-r-package test-r-valgrind test-r-install lint-r bench-r

test-hosts: test-r test-r-valgrind
lint: lint-r
bench: bench-r

# R compiles in the source folder, so it gets a copy.
r-package: library
	rm -rf "$(R_WORK)"
	mkdir -p "$(R_WORK)/library"
	cp -RL bindings/r tests/hosts/r/consumer "$(R_WORK)"
	printf '%s += $(WARNINGS)\n' CFLAGS CXXFLAGS CXX14FLAGS CXX17FLAGS >"$(R_WORK)/Makevars"
	MCDIAG_STATIC_LIBRARY="$(abspath $(RELEASE))/libmcdiag.a" R_MAKEVARS_USER="$(R_WORK)/Makevars" MAKEFLAGS= \
		$(WITH_R_PACKAGE) R CMD INSTALL "$(R_WORK)/r" "$(R_WORK)/consumer"

test-r: test-r-package test-r-install

test-r-package: r-package
	cd "$(R_WORK)/r/tests" && $(WITH_R_PACKAGE) Rscript testthat.R
	$(WITH_R_PACKAGE) Rscript tests/hosts/r/linking.R "$(RELEASE)/libmcdiag.so"
	$(WITH_R_PACKAGE) Rscript tests/hosts/r/documents.R README.md docs/hosts/r.md

test-r-valgrind: r-package
	$(WITH_R_PACKAGE) tests/hosts/r/valgrind "$(R_WORK)/r/tests"

test-r-install: library
	tests/hosts/r/install "$(RELEASE)/libmcdiag.a"

# lintr looks the package's own functions up in the installed copy, whose C was compiled with every warning an error.
lint-r: r-package
	$(WITH_R_PACKAGE) Rscript -e 'lints <- c(lintr::lint_dir("bindings/r"), lintr::lint_dir("tests/hosts/r"))' \
		-e 'invisible(lapply(lints, print)); quit(status = length(lints) > 0)'
	shellcheck bindings/r/configure bindings/r/cleanup bindings/r/tools/vendor tests/hosts/r/install tests/hosts/r/valgrind

bench-r: r-package
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(WITH_R_PACKAGE) Rscript benches/summary.R
