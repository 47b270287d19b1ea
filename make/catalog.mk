# make bench-catalog   both of the next two; ENTRIES="ess rule" keeps the rows that start with one of these words
# make bench-growth    every entry of the catalog at a usual size, and at ten times it
# make bench-cancel    how long every entry goes without a progress report, and takes to cancel

CATALOG_FLAGS := -std=c++17 -O2 $(WARNINGS) -Iinclude -Ibindings/c

.PHONY: bench-catalog bench-growth bench-cancel lint-catalog

bench: bench-catalog
lint: lint-catalog
bench-catalog: bench-growth bench-cancel

bench-growth bench-cancel: bench-%: library
	$(CXX) $(CATALOG_FLAGS) benches/catalog/$*.cpp -o "$(OUT)/bench_$*" $(LINK)
	"$(OUT)/bench_$*" $(ENTRIES)

lint-catalog:
	$(CXX) $(CATALOG_FLAGS) -fsyntax-only benches/catalog/*.cpp
