# `make deps bench`, or one section with ONLY=scan, or its rows with some word by ROWS=.
# LISTS= names a folder of real lists of rules, as lists.c describes.
# Included by the Makefile.

.PHONY: bench

PACKAGES_bench := g++ flex re2c ragel gcc-arm-none-eabi foma libfst-tools libpcre2-dev libre2-dev wamerican fortunes \
    fortunes-ru iso-codes linux-libc-dev valgrind unicode-data rust-src python3 cmake-data
BENCH := $(BUILD)/bench
LOOPS := $(patsubst %,$(BENCH)/loops/%.o,measure match match_groups scan push each search search_groups count \
    count_groups lex lex_in_place set first find find_in_pieces replace) $(addprefix $(BENCH)/loops/,pcre2-search pcre2-search_groups pcre2-match_groups \
    pcre2-count pcre2-count_groups pcre2-replace re2-search re2-count re2-count_groups re2_set-set pcre2_rules-set)
ifeq ($(shell uname -m),x86_64)
PACKAGES_bench += libhyperscan-dev
LOOPS += $(addprefix $(BENCH)/loops/,hyperscan hyperscan_set-set hyperscan_set-first)
endif

bench: all $(LOOPS) $(BENCH)/bench $(BENCH)/logs
	@cd $(BENCH) && BENCH_SOURCE='$(CURDIR)/bench' BENCH_DATA='$(abspath $(DATA))' BENCH_LISTS='$(abspath $(LISTS))' BENCH_ROWS='$(ROWS)' \
	    PATH='$(abspath $(BUILD))':"$$PATH" ./bench $(ONLY)

$(BENCH)/bench: $(patsubst %.c,$(BUILD)/%.o,$(wildcard bench/*.c) tests/support/samples.c) $(LIBRARY_OBJECTS)
	$(LINK) -lm

$(BENCH)/logs: $(BENCH)/texts.o | $(BENCH)/bench
	cd $(BENCH) && ./bench texts

$(BENCH)/loops/find_in_pieces.o: bench/loops/find.c
	@mkdir -p $(@D)
	$(COMPILE) $(WARNINGS) -DPIECE=PIECE_SIZE

$(BENCH)/loops/pcre2-%: $(addprefix $(BENCH)/loops/,pcre2.o %.o measure.o)
	$(call STEP,LINK) $(CC) $^ -o $@ -lpcre2-8

$(BENCH)/loops/re2-%: bench/loops/re2.cc $(addprefix $(BENCH)/loops/,%.o measure.o)
	$(call STEP,LINK) $(CXX) -O2 -I. $^ -o $@ -lre2

$(BENCH)/loops/hyperscan: $(patsubst %,$(BENCH)/loops/%.o,hyperscan measure)
	$(call STEP,LINK) $(CC) $^ -o $@ -lhs

$(BENCH)/loops/re2_set-%: bench/loops/re2_set.cc $(addprefix $(BENCH)/loops/,%.o measure.o)
	$(call STEP,LINK) $(CXX) -O2 -I. $^ -o $@ -lre2

$(BENCH)/loops/pcre2_rules-%: $(addprefix $(BENCH)/loops/,pcre2_rules.o %.o measure.o)
	$(call STEP,LINK) $(CC) $^ -o $@ -lpcre2-8

$(BENCH)/loops/hyperscan_set-%: $(addprefix $(BENCH)/loops/,hyperscan_set.o pcre2_rules.o %.o measure.o)
	$(call STEP,LINK) $(CC) $^ -o $@ -lhs -lpcre2-8

-include $(wildcard $(BENCH)/*.d $(BENCH)/loops/*.d)
