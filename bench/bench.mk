# `make deps bench`, or one section with ONLY=scan. Included by the Makefile.

.PHONY: bench

PACKAGES_bench := g++ flex re2c ragel foma libfst-tools libpcre2-dev libre2-dev wamerican fortunes \
    fortunes-ru iso-codes linux-libc-dev valgrind
BENCH := $(BUILD)/bench
LOOPS := $(patsubst %,$(BENCH)/loops/%,measure.o match.o scan.o search.o lex.o pcre2 re2)
ifeq ($(shell uname -m),x86_64)
PACKAGES_bench += libhyperscan-dev
LOOPS += $(BENCH)/loops/hyperscan
endif

bench: all $(LOOPS) $(BENCH)/bench $(BENCH)/logs
	@cd $(BENCH) && BENCH_SOURCE='$(CURDIR)/bench' PATH='$(abspath $(BUILD))':"$$PATH" ./bench $(ONLY)

$(BENCH)/bench: $(patsubst %.c,$(BUILD)/%.o,$(wildcard bench/*.c) tests/support/samples.c) $(LIBRARY_OBJECTS)
	$(LINK) -lm

$(BENCH)/logs: $(BENCH)/texts.o | $(BENCH)/bench
	cd $(BENCH) && ./bench texts

$(BENCH)/loops/pcre2: $(patsubst %,$(BENCH)/loops/%.o,pcre2 search measure)
	$(call STEP,LINK) $(CC) $^ -o $@ -lpcre2-8

$(BENCH)/loops/re2: bench/loops/re2.cc $(patsubst %,$(BENCH)/loops/%.o,search measure)
	$(call STEP,LINK) $(CXX) -O2 -I. $^ -o $@ -lre2

$(BENCH)/loops/hyperscan: $(patsubst %,$(BENCH)/loops/%.o,hyperscan measure)
	$(call STEP,LINK) $(CC) $^ -o $@ -lhs

-include $(wildcard $(BENCH)/*.d $(BENCH)/loops/*.d)
