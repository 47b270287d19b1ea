# make evidence     rewrites docs/evidence.md from a seeded simulation, and from the runs below
# make posteriors   records runs of JAGS and Stan in POSTERIORS, where they are kept until their definitions change
# make try-evidence prints the PARTS that you name: sections, `tuning`, `held-out` or posteriors

POSTERIORS ?= $(OUT)/posteriors
POSTERIOR_DEFINITIONS := $(wildcard benches/posteriors/jags/*.R benches/posteriors/stan/*.R)
POSTERIOR_PROGRAMS := eight_schools regression multilevel
POSTERIOR_SAMPLER := $(OUT)/stan/record_chains
RECORD := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 Rscript benches/posteriors/record.R
# It shares the tests' build, which is optimised.
EVIDENCE = MCDIAG_POSTERIORS="$(abspath $(POSTERIORS))" $(CARGO) bench --locked --all-features --profile test --bench evidence

vpath %.stan benches/posteriors/stan

.PHONY: evidence try-evidence posteriors lint-posteriors

lint: lint-posteriors

evidence: posteriors
	@mkdir -p "$(OUT)"
	$(EVIDENCE) >"$(OUT)/evidence.md"
	cp "$(OUT)/evidence.md" docs/evidence.md

try-evidence:
	@$(EVIDENCE) -- $(PARTS)

posteriors: $(patsubst %.R,$(POSTERIORS)/%/about.tsv,$(notdir $(POSTERIOR_DEFINITIONS)))

$(POSTERIORS)/%/about.tsv: benches/posteriors/jags/%.R benches/posteriors/jags.R benches/posteriors/record.R
	$(RECORD) $< "$(@D)"

$(POSTERIORS)/%/about.tsv: benches/posteriors/stan/%.R benches/posteriors/stan.R benches/posteriors/record.R \
		$(POSTERIOR_SAMPLER)
	$(RECORD) $< "$(@D)" "$(POSTERIOR_SAMPLER)"

# make/stan.mk has the rules for these objects.
$(POSTERIOR_SAMPLER): benches/posteriors/record_chains.cpp $(OUT)/stan/services.o \
		$(POSTERIOR_PROGRAMS:%=$(OUT)/stan/%.model.o)
	$(STAN_CXX) $(STAN_LEVEL) $(WARNINGS) $^ -o $@ $(STAN_LINK)

# `make lint` gives all the R code in benches/ to lintr.
lint-posteriors: stan
	$(CXX) $(STAN_FLAGS) $(WARNINGS) -fsyntax-only benches/posteriors/record_chains.cpp
