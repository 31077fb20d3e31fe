# `make -j2 deps fuzz` runs libFuzzer on each target for FUZZ_SECONDS; `make fuzz-flex` runs one.

.PHONY: fuzz fuzzer

FUZZ_SECONDS ?= 600
FUZZ_TARGETS := $(notdir $(wildcard tests/fuzz/inputs/*))
PACKAGES_fuzz := clang libclang-rt-dev libcmocka-dev libpcre2-dev

fuzz: $(FUZZ_TARGETS:%=fuzz-%)

fuzzer: | $(AFTER_DEPS)
	$(MAKE) $(BUILD)/fuzz/fuzzer-program BUILD=$(BUILD)/fuzz CC=clang \
	    CFLAGS='-O1 -g -fsanitize=fuzzer-no-link $(SANITIZERS)'

$(BUILD)/fuzzer-program: $(BUILD)/tests/fuzz/entry.o $(BUILD)/tests/fuzz/targets.o $(TEST_OBJECTS)
	$(LINK) -fsanitize=fuzzer $(TEST_LIBRARIES)

fuzz-%: fuzzer
	@mkdir -p $(BUILD)/fuzz/corpus/$*
	MINDFA_FUZZ_TARGET=$* $(BUILD)/fuzz/fuzzer-program -max_total_time=$(FUZZ_SECONDS) -max_len=500 \
	    -timeout=20 -artifact_prefix=$(BUILD)/fuzz/$*- $(BUILD)/fuzz/corpus/$* tests/fuzz/inputs/$* \
	    2>$(BUILD)/fuzz/$*.log || { tail -n 60 $(BUILD)/fuzz/$*.log; false; }
