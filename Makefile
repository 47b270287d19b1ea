# make              the library, in target/release
# make demo         a C sampler that stops itself and writes its summary and report
# make test         the quick Rust and C tests; needs only cargo and a C/C++ compiler
# make test-slow    the long simulations
# make install      under PREFIX (and DESTDIR); make uninstall undoes it
# make deps         the tools for everything below
# make test-hosts   valgrind, an installed copy, and every host; make/ has their own targets
# make lint         formatting and warnings
# make fuzz         the readers of files, for half an hour
# make bench        speed and memory beside other packages
# make generate     the exports, header, bindings and reference, after a change to the catalog
# make baseline     adds new names to those that are promised for good

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
CACHE := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/mcdiag
STAN ?= $(CACHE)/stan
PYTHON_PACKAGES ?= $(CACHE)/python

RELEASE := $(CARGO_TARGET_DIR)/release
OUT := $(CARGO_TARGET_DIR)/programs
WARNINGS := -Wall -Wextra -Werror
LINK := -L"$(RELEASE)" -lmcdiag -lm -Wl,-rpath,"$(abspath $(RELEASE))"
STAN_FLAGS := -std=c++17 -O3 -march=native -DNDEBUG -D_REENTRANT -isystem "$(STAN)/include"
STAN_LINK := -L"$(STAN)/lib" -ltbb -Wl,-rpath,"$(STAN)/lib"
WITH_PYTHON := PYTHONPATH="$(PYTHON_PACKAGES)" OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
R_FLAGS = -std=c99 -O2 $(shell R CMD config --cppflags)

.PHONY: all library demo test test-slow install uninstall deps stan python test-hosts test-valgrind test-install test-package lint bench \
	bench-summary bench-classical bench-density bench-streaming generate baseline clean

all: library

# Each host adds its own targets to test-hosts, lint and bench.
include $(wildcard make/*.mk)

# Programs look for the library under its SONAME.
library:
	$(CARGO) build --release --locked
	@ln -sf libmcdiag.so "$(RELEASE)/libmcdiag.so.1"
	@mkdir -p "$(OUT)"

demo: library
	$(CC) -std=c99 -O2 $(WARNINGS) -Iinclude examples/eight_schools.c -o "$(OUT)/eight_schools" $(LINK)
	"$(OUT)/eight_schools" "$(CARGO_TARGET_DIR)/eight_schools.html"

test:
	$(CARGO) test --locked --all-features

test-slow:
	$(CARGO) test --locked --all-features --tests -- --ignored

install: library
uninstall install:
	scripts/install $@ "$(RELEASE)" "$(DESTDIR)" "$(PREFIX)" "$(LIBDIR)"

deps:
	scripts/deps
	$(MAKE) stan python

stan:
	scripts/get-stan "$(STAN)"

python:
	test -d "$(PYTHON_PACKAGES)/arviz_stats" || python3 -m pip install --quiet --disable-pip-version-check \
		--target "$(PYTHON_PACKAGES)" arviz-stats==0.8.0 mypy==1.18.2

test-hosts: test-valgrind test-install test-package

test-valgrind: library
	tests/hosts/valgrind "$(RELEASE)" "$(OUT)"

test-install: library
	tests/hosts/install "$(RELEASE)"

test-package:
	tests/hosts/package

lint: stan python
	$(CARGO) xtask check
	$(CARGO) test --locked --profile tools --package xtask
	$(CARGO) fmt --all --check
	rustfmt --check --edition 2024 tests/hosts/consumer/lib.rs
	$(CARGO) clippy --locked --workspace --all-features --all-targets -- -D warnings
	$(CARGO) clippy --locked --no-default-features -- -D warnings
	$(CXX) $(STAN_FLAGS) $(WARNINGS) -Iinclude -fsyntax-only benches/summary.cpp
	$(CC) $(R_FLAGS) $(WARNINGS) -Iinclude -fsyntax-only benches/classical.c
	Rscript -e 'lints <- lintr::lint_dir("benches"); print(lints); quit(status = length(lints) > 0)'
	$(CXX) -std=c++17 $(WARNINGS) -Iinclude -fsyntax-only benches/streaming.cpp
	$(CC) -std=c99 $(WARNINGS) -Iinclude -fsyntax-only benches/density.c
	$(WITH_PYTHON) python3 -m mypy --strict --implicit-reexport --untyped-calls-exclude arviz_stats \
		--cache-dir "$(CARGO_TARGET_DIR)/mypy" benches/time_arviz.py
	shellcheck .ci/run scripts/* tests/hosts/valgrind tests/hosts/install tests/hosts/package

bench: bench-summary bench-classical bench-density bench-streaming

bench-summary: library python $(OUT)/bench_summary
	$(WITH_PYTHON) "$(OUT)/bench_summary" $(WORKLOADS)
	$(WITH_PYTHON) MCDIAG_SIMD=avx2 "$(OUT)/bench_summary" $(or $(WORKLOADS),mixing sticky heavy tied long)

$(OUT)/bench_summary: benches/summary.cpp benches/measure.hpp benches/peers.hpp | library stan
	$(CXX) $(STAN_FLAGS) $(WARNINGS) -Iinclude $< -o $@ $(LINK) $(STAN_LINK)

bench-classical: library $(OUT)/bench_classical.so
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 Rscript benches/classical.R "$(OUT)/bench_classical.so" $(ROWS)

$(OUT)/bench_classical.so: benches/classical.c | library
	$(CC) $(R_FLAGS) $(WARNINGS) -shared -fPIC -Iinclude $< -o $@ $(LINK)

bench-density: library
	$(CC) -std=c99 -O2 $(WARNINGS) -Iinclude benches/density.c -o "$(OUT)/bench_density" $(LINK)
	"$(OUT)/bench_density"

bench-streaming: library
	$(CXX) -std=c++17 -O2 $(WARNINGS) -Iinclude benches/streaming.cpp -o "$(OUT)/bench_streaming" $(LINK)
	"$(OUT)/bench_streaming"

generate:
	$(CARGO) xtask generate

baseline:
	$(CARGO) xtask baseline

clean:
	$(CARGO) clean
