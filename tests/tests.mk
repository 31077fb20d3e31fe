# The tests, the conformance run and the linters. Included by the Makefile.

.PHONY: test sanitize conformance lint format

PACKAGES_test := libcmocka-dev libpcre2-dev g++ clang graphviz wamerican libfl-dev libfst-tools \
    autoconf automake cmake meson pkg-config git
ifeq ($(shell uname -m),x86_64)
PACKAGES_test += qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
endif
PACKAGES_sanitize := $(PACKAGES_test)
PACKAGES_conformance := libcmocka-dev libpcre2-dev
PACKAGES_lint := clang-format clang-tidy libcmocka-dev libpcre2-dev

DATA ?= ../shared/data
TEST_SOURCES := $(wildcard tests/*/test_*.c)
CONFORMANCE_SOURCES := $(wildcard tests/conformance/*.c)
SUPPORT_SOURCES := $(filter-out %/driver.c,$(wildcard tests/support/*.c))
SUITES := $(TEST_SOURCES:%.c=$(BUILD)/%)
CONFORMANCE_SUITES := $(CONFORMANCE_SOURCES:%.c=$(BUILD)/%)

$(SUITES) $(CONFORMANCE_SUITES): %: %.o $(SUPPORT_SOURCES:%.c=$(BUILD)/%.o) $(LIBRARY_OBJECTS)
	$(LINK) -lcmocka -lpcre2-8

# `make build/tests/dfa/test_subset.run` runs one suite.
%.run: % all
	@MINDFA_ROOT='$(CURDIR)' MINDFA_BUILD='$(abspath $(BUILD))' MINDFA_DATA='$(abspath $(DATA))' \
	    MINDFA_SANITIZE='$(SANITIZE)' PATH='$(abspath $(BUILD))':"$$PATH" $<

test: $(SUITES:=.run)

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all

sanitize: | $(AFTER_DEPS)
	$(MAKE) test BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)' SANITIZE='$(SANITIZERS)'

ifeq ($(wildcard $(DATA)/.),)
conformance:
	@echo "Conformance was NOT checked: there is no public test data in $(DATA). Set DATA= to its folder."
else
conformance: $(CONFORMANCE_SUITES:=.run)
endif

C_FOLDERS := $(STAGES) cli include bench bench/loops tests/* examples/*
C_FILES := $(sort $(wildcard $(C_FOLDERS:=/*.[ch]) bench/loops/*.cc))

format:
	clang-format -i $(C_FILES) $(TEMPLATES)

# Templates are checked as they are used: in samples that between them hold every part.
SAMPLE_switch := '(?m)\b\w+@\w+$$' --api search,match,prefix,stream,scan --main
SAMPLE_table := '[ab]*c|\B' --api scan,match,prefix,search,stream --main --style table
SAMPLE_simulation := 'xa[ab]{30}c|x[abx]{30}d' --api search
SAMPLES := $(foreach name,switch table simulation,$(BUILD)/samples/$(name).c)

$(BUILD)/samples/%.c: $(BUILD)/mindfa
	@mkdir -p $(@D)
	$< compile $(SAMPLE_$*) -o $@

lint: $(patsubst %,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)) $(SAMPLES)) | $(AFTER_DEPS)
	clang-format --dry-run -Werror $(C_FILES) $(TEMPLATES)
	$(MAKE) all BUILD=$(BUILD)/strict WERROR=-Werror

# The analyzer does not follow the loop that clears the simulation's marks.
$(SAMPLES:%=$(BUILD)/tidy/%.ok): TIDY_FLAGS := --checks=-readability-function-size,-bugprone-branch-clone,-clang-analyzer-core.UndefinedBinaryOperatorResult

$(BUILD)/tidy/%.ok: % .clang-tidy $(filter %.h,$(C_FILES)) | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	@clang-tidy --quiet --config-file=.clang-tidy $(TIDY_FLAGS) $< -- $(LANGUAGE) 2>$@.log || { cat $@.log; false; }
	@touch $@

-include $(wildcard $(BUILD)/tests/*/*.d)
