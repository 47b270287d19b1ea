# make test-rust   the programs of docs/hosts/rust.md, one of which stops the sampler nuts-rs

RUST_HOST := --manifest-path tests/hosts/rust/Cargo.toml

.PHONY: test-rust lint-rust

test-hosts: test-rust
lint: lint-rust

# The crate has its own profile and versions, and so its own target folder.
test-rust:
	tests/hosts/rust/compare
	$(CARGO) run --quiet --locked $(RUST_HOST) --target-dir "$(CARGO_TARGET_DIR)/host-rust" --bin stop-nuts
	$(CARGO) run --quiet --locked $(RUST_HOST) --target-dir "$(CARGO_TARGET_DIR)/host-rust" --bin snippets

lint-rust:
	$(CARGO) fmt $(RUST_HOST) --check
	shellcheck tests/hosts/rust/compare
