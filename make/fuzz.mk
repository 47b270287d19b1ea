# make fuzz   each reader for FUZZ_SECONDS; fuzz-csv, fuzz-coda and fuzz-snapshot run one. Needs cargo-fuzz and nightly Rust.
#
# The corpus grows in fuzz/corpus from one run to the next. An input that fails is left in fuzz/artifacts.

FUZZ_SECONDS ?= 600
FUZZ_SANITIZER ?= address
FUZZ_TARGETS := $(patsubst fuzz/fuzz_targets/%.rs,fuzz-%,$(wildcard fuzz/fuzz_targets/*.rs))

.PHONY: fuzz $(FUZZ_TARGETS) lint-fuzz

fuzz: $(FUZZ_TARGETS)
lint: lint-fuzz

$(FUZZ_TARGETS): fuzz-%: fuzz/Cargo.lock
	mkdir -p fuzz/corpus/$*
	$(CARGO) +nightly fuzz run --sanitizer $(FUZZ_SANITIZER) --debug-assertions --codegen-units 16 \
		--target-dir "$(CARGO_TARGET_DIR)/fuzz" $* fuzz/corpus/$* fuzz/seeds/$* -- \
		-max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=10 -print_final_stats=1

lint-fuzz: fuzz/Cargo.lock
	$(CARGO) fmt --manifest-path fuzz/Cargo.toml --check
	$(CARGO) clippy --manifest-path fuzz/Cargo.toml --target-dir "$(CARGO_TARGET_DIR)" -- -D warnings

# The library's own versions are fuzzed. Cargo adds what is missing.
fuzz/Cargo.lock: Cargo.lock
	cp $< $@
