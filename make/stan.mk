# make test-stan    Stan's samplers on models that stanc compiles, and the program in docs/hosts/stan.md
# make bench-stan   what a monitor adds to a Stan run
#
# Stan's code is slow to compile, so it is kept in objects that do not depend on mcdiag's headers.

STAN_OUT := $(OUT)/stan
STAN_HEADERS := include/mcdiag.h $(wildcard bindings/c/*.hpp bindings/stan/*.hpp bindings/*/mcdiag/*.hpp)
STAN_CXX = $(CXX) -std=c++17 -pthread -D_REENTRANT -DSTAN_THREADS -isystem "$(STAN)/include"
STAN_OURS := $(WARNINGS) -Iinclude -Ibindings/c -Ibindings/stan
STAN_TESTS := $(addprefix $(STAN_OUT)/,stopping writers model)
STAN_MODELS := $(addprefix $(STAN_OUT)/,eight_schools.model.o centred.model.o distant.model.o shapes.model.o)

vpath %.stan examples tests/stan benches

.PHONY: test-stan lint-stan bench-stan
.PRECIOUS: $(STAN_OUT)/%.hpp

test-hosts: test-stan
lint: lint-stan
bench: bench-stan

test-stan: library $(STAN_TESTS) $(STAN_OUT)/manual
	for test in $(STAN_TESTS); do $$test || exit; done
	cp examples/eight_schools.json "$(STAN_OUT)"
	cd "$(STAN_OUT)" && ./manual >manual.txt && grep 'Stop: every rule holds' manual.txt

$(STAN_OUT)/%.hpp: %.stan | stan
	@mkdir -p "$(@D)"
	"$(STAN)/stanc" --o=$@ $<

# stanc gives every model's entry points the same names.
$(STAN_OUT)/%.model.o: $(STAN_OUT)/%.hpp
	$(STAN_CXX) $(STAN_LEVEL) -w -Dnew_model=new_$* -Dget_stan_profile_data=profile_of_$* -x c++ -c $< -o $@

$(STAN_OUT)/services.o $(STAN_OUT)/bench_services.o: tests/stan/services.cpp tests/stan/services.hpp | stan
	@mkdir -p "$(@D)"
	$(STAN_CXX) $(STAN_LEVEL) $(WARNINGS) -c $< -o $@

$(STAN_TESTS): $(STAN_OUT)/%: tests/stan/%.cpp $(wildcard tests/stan/*.hpp tests/c/check.*) $(STAN_HEADERS) \
		$(STAN_OUT)/services.o $(STAN_MODELS) | library
	$(STAN_CXX) $(STAN_LEVEL) $(STAN_OURS) $< $(filter %.o,$^) -o $@ $(LINK) $(STAN_LINK)

# The program is written apart from stanc's header, so as to find it as a system header, whose warnings do not count.
$(STAN_OUT)/manual: docs/hosts/stan.md $(STAN_OUT)/eight_schools.hpp $(STAN_HEADERS) | library
	awk '/^```$$/ { inside = 0 } inside { print } /^```cpp$$/ { inside = 1 }' $< >"$(OUT)/stan_manual.cpp"
	$(STAN_CXX) $(STAN_OURS) -isystem "$(STAN_OUT)" "$(OUT)/stan_manual.cpp" -o $@ $(LINK) $(STAN_LINK)

# Without STAN_THREADS, as the other targets do not compile it.
lint-stan: stan
	$(CXX) $(STAN_FLAGS) $(STAN_OURS) -fsyntax-only -x c++ -include mcdiag_stan.hpp benches/stan.cpp

bench-stan: library $(STAN_OUT)/bench
	"$(STAN_OUT)/bench"

STAN_LEVEL := -O1
# As CmdStan compiles.
$(STAN_OUT)/bench: STAN_LEVEL := -O3
$(STAN_OUT)/bench: benches/stan.cpp benches/measure.hpp $(STAN_HEADERS) $(STAN_OUT)/bench_services.o \
		$(STAN_OUT)/hierarchical.model.o | library
	$(STAN_CXX) $(STAN_LEVEL) $(STAN_OURS) $< $(filter %.o,$^) -o $@ $(LINK) $(STAN_LINK)
