# `make -j2 deps fuzz` runs libFuzzer on each target for FUZZ_RUNS inputs; `make fuzz-flex` runs one.
#
# The sanitizers cost ten times the time. So a plain build explores, and a sanitized one then runs
# each input that reached new code. FUZZ_EXPLORER=checked explores under them too.

.PHONY: fuzz fuzzers

FUZZ_RUNS ?= 1000000
FUZZ_EXPLORER ?= plain
FUZZ_TARGETS := $(notdir $(wildcard tests/fuzz/inputs/*))
FUZZ := $(BUILD)/fuzz
COVERAGE := -fsanitize-coverage=inline-8bit-counters,pc-table
PACKAGES_fuzz := clang libclang-rt-dev libcmocka-dev libpcre2-dev

fuzz: $(FUZZ_TARGETS:%=fuzz-%)

fuzzers: | $(AFTER_DEPS)
	$(MAKE) $(FUZZ)/plain/fuzzer BUILD=$(FUZZ)/plain CC=clang CFLAGS='-O2 $(COVERAGE)'
	$(MAKE) $(FUZZ)/checked/fuzzer BUILD=$(FUZZ)/checked CC=clang CFLAGS='-O1 -g $(COVERAGE) $(SANITIZERS)'

$(BUILD)/fuzzer: $(BUILD)/tests/fuzz/entry.o $(FUZZ_OBJECTS) $(TEST_OBJECTS)
	$(LINK) -fsanitize=fuzzer $(TEST_LIBRARIES)

# A few inputs take a hundred times as long as the rest, so quick ones are mutated more often.
SCHEDULE := -entropic_scale_per_exec_time=1

# The arguments are a build and its flags.
RUN_FUZZER = MINDFA_FUZZ_TARGET=$* $(FUZZ)/$(1)/fuzzer $(2) -max_len=500 -timeout=20 $(SCHEDULE) \
    -artifact_prefix=$(FUZZ)/$*- $(FUZZ)/corpus/$* tests/fuzz/inputs/$* 2>$(FUZZ)/$*.log && \
    echo "$*, $(1): $$(tail -n 1 $(FUZZ)/$*.log)" || { tail -n 60 $(FUZZ)/$*.log; false; }

fuzz-%: fuzzers
	@mkdir -p $(FUZZ)/corpus/$*
	@$(call RUN_FUZZER,$(FUZZ_EXPLORER),-runs=$(FUZZ_RUNS) $(FUZZ_FLAGS))
	@export MINDFA_FUZZ_THOROUGH=1; $(call RUN_FUZZER,checked,-runs=0)
