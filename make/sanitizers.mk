# make test-asan   the tests that reach `unsafe` code, under AddressSanitizer
#
# The flag is unstable, so RUSTC_BOOTSTRAP lets a stable compiler take it. Naming the target keeps it off build scripts.

HOST = $(shell rustc -vV | sed -n 's/^host: //p')
UNDER_ASAN = RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=address \
	ASAN_OPTIONS=allocator_may_return_null=1:detect_leaks=0 \
	$(CARGO) test --locked --all-features --target $(HOST) --target-dir "$(CARGO_TARGET_DIR)/asan"

.PHONY: test-asan

# The vector kernels, and then the exports and the views. Valgrind looks for leaks.
test-asan:
	$(UNDER_ASAN) --lib -- numeric:: ffi::
	$(UNDER_ASAN) --test suite -- --include-ignored interface:: sequences:: awkward::layout:: reference::
