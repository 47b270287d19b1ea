# make bench-catalog   both of the next two; ENTRIES="ess rule" keeps the rows that start with one of these words
# make bench-growth    every entry of the catalog at a usual size, and at ten times it
# make bench-cancel    how long every entry goes without a progress report, and takes to cancel

.PHONY: bench-catalog bench-growth bench-cancel

bench: bench-catalog
bench-catalog: bench-growth bench-cancel

bench-growth bench-cancel: bench-%:
	$(CARGO) bench --locked --bench catalog -- $* $(ENTRIES)
