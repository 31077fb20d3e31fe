# The tests and the conformance run. Included by the Makefile.

.PHONY: test test-latex sanitize conformance conformance-suites test-packages test-threads test-machines test-boards test-browser

PACKAGES_test := bsdutils flex bison libcmocka-dev libpcre2-dev g++ clang graphviz wamerican libfl-dev libfst-tools \
    python3 nodejs gcc-avr avr-libc simavr
ifeq ($(shell uname -m),x86_64)
PACKAGES_test += qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
endif
PACKAGES_sanitize := $(PACKAGES_test) libclang-rt-dev
PACKAGES_test-threads := libcmocka-dev libpcre2-dev
PACKAGES_test-machines := $(PACKAGES_test) gcc-s390x-linux-gnu libc6-dev-s390x-cross gcc-i686-linux-gnu \
    gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm libc6-dev-i386-cross \
    $(patsubst %,lib%-dev:i386,unistring expat1 gmp cmocka pcre2)
PACKAGES_test-latex := texlive-latex-base texlive-pictures poppler-utils
PACKAGES_conformance := clang libcmocka-dev libpcre2-dev
PACKAGES_test-packages := g++ bison autoconf automake cmake ninja-build meson pkg-config git ccache dpkg-dev groff-base gcc-avr avr-libc

CORES := $(shell getconf _NPROCESSORS_ONLN)
DATA ?= ../shared/data
SUITES := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/*/test_*.c tests/*/*/test_*.c))
CONFORMANCE_SUITES := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/conformance/*.c))
SUPPORT_SOURCES := $(filter-out %/driver.c,$(wildcard tests/support/*.c))
TEST_OBJECTS := $(SUPPORT_SOURCES:%.c=$(BUILD)/%.o) $(LIBRARY_OBJECTS)
TEST_LIBRARIES := -lcmocka -lpcre2-8 -pthread

$(SUITES) $(CONFORMANCE_SUITES): %: %.o $(TEST_OBJECTS)
	$(LINK) $(TEST_LIBRARIES)

FUZZ_OBJECTS := $(patsubst %,$(BUILD)/tests/fuzz/%.o,targets answers programs)

$(BUILD)/tests/fuzz/test_kept_inputs: $(FUZZ_OBJECTS)

# With an EMULATOR, the suites run under it, and find scripts on their path that run mindfa so too.
PROGRAMS := $(BUILD)$(if $(EMULATOR),/emulated)

$(BUILD)/emulated/%: all
	@mkdir -p $(@D)
	@printf '#!/bin/sh\nexec %s -0 "$$0" %s "$$@"\n' "$$(command -v $(EMULATOR))" '$(abspath $(BUILD))/mindfa' >$@
	@chmod +x $@

# `make build/tests/dfa/test_subset.run` runs one suite.
%.run: % all $(PROGRAMS)/mindfa $(PROGRAMS)/mindfa-lex
	@MINDFA_ROOT='$(CURDIR)' MINDFA_BUILD='$(abspath $(BUILD))' MINDFA_DATA='$(abspath $(DATA))' \
	    MINDFA_CC='$(CC)' MINDFA_SANITIZE='$(SANITIZE)' MINDFA_EMULATOR='$(EMULATOR)' \
	    MINDFA_COVERAGE='$(LINE_COUNTS)' \
	    PATH='$(abspath $(PROGRAMS))':"$$PATH" sh tests/run.sh suite $< $(EMULATOR)

# These spend their time in compilers or on large automata. They start first, so that the cores stay
# busy to the end, and with MINDFA_BRIEF=1 the sanitizers and the emulator skip them.
SLOW_SUITES := $(patsubst %,$(BUILD)/tests/%,codegen/flex/test_against_flex codegen/flex/test_scanners \
    codegen/matcher/test_portability codegen/flex/test_classes \
    codegen/matcher/test_answers codegen/matcher/test_finding codegen/matcher/test_lexers codegen/matcher/test_each frontend/pattern/test_against_engines pipeline/sets/test_sets frontend/rule_file/test_modes codegen/boards/test_small lookaround/test_random_lookaround \
    tagged/test_random_groups report/formats/test_formats cli/test_limits cli/test_scale dfa/test_agreement)
CHOSEN_SUITES := $(if $(and $(SANITIZE)$(EMULATOR),$(MINDFA_BRIEF)),,$(SLOW_SUITES)) $(filter-out $(SLOW_SUITES),$(SUITES))

# The suites leave counts of the generated lines that they ran, where those run natively.
LINE_COUNTS := $(if $(SANITIZE)$(EMULATOR),,--coverage)

# Every suite runs, even after one has failed.
test: | $(AFTER_DEPS)
	@rm -f $(CHOSEN_SUITES:=.log)
	@$(MAKE) $(if $(filter -j%,$(MAKEFLAGS)),,-j$(CORES)) $(if $(QUIET),-s) --keep-going \
	    --no-print-directory $(CHOSEN_SUITES:=.run) || true
	@sh tests/run.sh total $(CHOSEN_SUITES:=.log) -- \
	    $(if $(LINE_COUNTS),python3 tests/codegen/reached.py $(BUILD)/scratch $(TEMPLATES),true)

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all

# In this build mindfa's own scanners come from mindfa-lex, so the whole suite tests those too.
sanitize: all
	$(MAKE) test BUILD=$(BUILD)/sanitize FLEX='$(abspath $(BUILD))/mindfa-lex' \
	    CFLAGS='-O1 -g1 $(SANITIZERS)' SANITIZE='$(SANITIZERS)'

test-threads: | $(AFTER_DEPS)
	$(MAKE) $(BUILD)/threads/tests/library/test_interface.run BUILD=$(BUILD)/threads \
	    CFLAGS='-O1 -g -fsanitize=thread'

PACKAGES_test-boards := clang gcc-avr avr-libc simavr gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm

test-boards: all
	rm -rf $(BUILD)/scratch/boards && mkdir -p $(BUILD)/scratch/boards
	cd $(BUILD)/scratch/boards && PATH='$(abspath $(BUILD))':"$$PATH" sh '$(CURDIR)/tests/codegen/boards/boards.sh' run

# On x86-64: generated code on a big-endian and a 32-bit machine, and the suites in a 32-bit build.
# All run under qemu, since a kernel may lack 32-bit support.
test-machines: test-boards
	MINDFA_DISTANT_MACHINES=1 $(MAKE) $(BUILD)/tests/codegen/matcher/test_portability.run
	$(MAKE) test BUILD=$(BUILD)/32 EMULATOR=qemu-i386 WERROR=-Werror CC=i686-linux-gnu-gcc \
	    OBJCOPY=i686-linux-gnu-objcopy

conformance-suites: $(CONFORMANCE_SUITES)

ifeq ($(wildcard $(DATA)/.),)
conformance:
	@echo "Conformance was NOT checked: there is no public test data in $(DATA). Set DATA= to its folder."
else
conformance: $(CONFORMANCE_SUITES:=.run)
endif

PACKAGES_test-browser := chromium graphviz python3

test-browser: all
	rm -rf $(BUILD)/scratch/browser && mkdir -p $(BUILD)/scratch/browser
	cd $(BUILD)/scratch/browser && PATH='$(abspath $(BUILD))':"$$PATH" python3 '$(CURDIR)/tests/report/browser/click_through.py'

test-latex: all
	sh tests/report/formats/latex.sh '$(abspath $(BUILD))'

test-packages: all
	$(MAKE) dist deb
	sh tests/packaging/check.sh '$(abspath $(BUILD))' $(VERSION)

include tests/lint.mk tests/fuzz/fuzz.mk
-include $(wildcard $(BUILD)/tests/*/*.d $(BUILD)/tests/*/*/*.d)
