# Everything that is generated goes to $(BUILD). README.md lists the targets.

BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
FLEX ?= flex
BISON ?= bison
RE2C ?= re2c
UNICODE_DATA ?= /usr/share/unicode

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
GENERATED := $(BUILD)/generated
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -I. -I$(GENERATED)
LIBRARIES := -lunistring -lexpat -lgmp
VERSION := $(shell sed -n 's/.*MINDFA_VERSION "\(.*\)"/\1/p' base/common.h)
SONAME := libmindfa.so.0
OBJCOPY ?= objcopy
# Only the names that include/mindfa.h marks leave the library, and objcopy cannot hide others under LTO.
LINKAGE := -fPIC -fvisibility=hidden -fno-lto
# A step prints one short line, or with V=1 its commands. `make -s` prints neither.
ifeq ($(V),1)
STEP =
else
QUIET := @
STEP = @$(if $(findstring s,$(firstword -$(MAKEFLAGS))),,printf '  %-5s %s\n' $(1) $(@:$(BUILD)/%=%);)
endif
COMPILE = $(call STEP,CC) $(CC) $(LANGUAGE) $(CPPFLAGS) $(CFLAGS) $(LINKAGE) -MMD -MP -c $< -o $@
LINK = $(call STEP,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@ $(LIBRARIES) $(LDLIBS)

# In order: a folder includes only itself and those before it.
STAGES := base base/graphs frontend frontend/pattern/unicode frontend/pattern frontend/rule_file frontend/flex \
    $(addprefix frontend/automata/,common tables dot json listing) frontend/automata \
    nfa nfa/reduction dfa minimize $(addprefix runtime/,sets search tokens) runtime lookaround tagged tagged/dfa prefilter prefilter/sets \
    pipeline/sets pipeline engine analysis analysis/strings analysis/check \
    codegen/emit codegen/loops codegen/prefilter codegen/tagged codegen/bytecode \
    $(addprefix codegen/matcher/,job search tokens smallest) codegen/matcher codegen/flex \
    report/text report/formats report/explain report library
CLI_FOLDERS := cli/common cli
LIBRARY_SOURCES := $(wildcard $(STAGES:=/*.c))
CLI_SOURCES := $(wildcard $(CLI_FOLDERS:=/*.c))
TEMPLATES := $(sort $(wildcard runtime/*.inc runtime/*/*.inc codegen/*/*.inc codegen/*/*/*.inc))
PAGE_PARTS := $(addprefix report/explain/,page.css stepper.html stepper.js)
GENERATOR_INPUTS := $(wildcard $(foreach kind,l y re awk,$(STAGES:=/*.$(kind))))
GENERATED_SOURCES := $(patsubst %,$(GENERATED)/%.c,$(basename $(GENERATOR_INPUTS)) codegen/emit/templates)
GENERATED_HEADERS := $(patsubst %.y,$(GENERATED)/%.h,$(filter %.y,$(GENERATOR_INPUTS))) \
    $(GENERATED)/codegen/emit/templates.h
LIBRARY_OBJECTS := $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o) $(GENERATED_SOURCES:$(GENERATED)/%.c=$(BUILD)/%.o)
CLI_OBJECTS := $(CLI_SOURCES:%.c=$(BUILD)/%.o)

# In `make -j deps test`, nothing may start before the packages are there.
AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

MAKEFLAGS += --no-builtin-rules
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all clean demo deps

all: $(BUILD)/mindfa $(BUILD)/mindfa-lex $(BUILD)/libmindfa.a $(BUILD)/$(SONAME)

$(BUILD)/mindfa: $(CLI_OBJECTS) $(LIBRARY_OBJECTS)
	$(LINK)

$(BUILD)/mindfa-lex: $(BUILD)/mindfa
	$(QUIET)ln -sf mindfa $@

$(BUILD)/libmindfa.a: $(LIBRARY_OBJECTS)
	$(call STEP,AR) $(CC) -r -nostdlib $^ -o $(BUILD)/libmindfa.o
	$(QUIET)$(OBJCOPY) --localize-hidden $(BUILD)/libmindfa.o
	$(QUIET)rm -f $@
	$(QUIET)$(AR) rcs $@ $(BUILD)/libmindfa.o

$(BUILD)/$(SONAME): $(LIBRARY_OBJECTS)
	$(LINK) -shared -Wl,-soname,$(SONAME)

$(BUILD)/%.o: %.c | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) $(WARNINGS) $(WERROR)

$(BUILD)/%.o: $(GENERATED)/%.c | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	$(COMPILE)

# A release tarball brings what Flex, Bison and re2c write, and the Unicode tables, in generated/.
ifneq ($(wildcard generated),)
$(GENERATED)/frontend/%: generated/%
	@mkdir -p $(@D)
	$(call STEP,COPY) cp $< $@
else
PACKAGES_generators := flex bison re2c unicode-data

$(GENERATED)/%.c: %.l | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(call STEP,FLEX) $(FLEX) -o $@ $<

$(GENERATED)/%.c $(GENERATED)/%.h: %.y | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(call STEP,BISON) $(BISON) -Wall -d -o $(GENERATED)/$*.c $<

$(GENERATED)/%.c: %.re | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(call STEP,RE2C) $(RE2C) -W --no-generation-date -o $@ $<

$(GENERATED)/%.c: %.awk | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(call STEP,AWK) awk -f $< $(addprefix $(UNICODE_DATA)/,NameAliases.txt PropertyValueAliases.txt \
	    ScriptExtensions.txt emoji/emoji-data.txt) > $@
endif

$(GENERATED)/codegen/emit/templates.c $(GENERATED)/codegen/emit/templates.h: codegen/emit/embed.sh $(TEMPLATES) $(PAGE_PARTS)
	@mkdir -p $(@D)
	$(call STEP,EMBED) sh codegen/emit/embed.sh $(if $(filter %.c,$@),source,header) $(TEMPLATES) $(PAGE_PARTS) > $@

# Packages are by goal: `make deps demo` installs only what building needs.
PACKAGES_all := gcc libc6-dev libunistring-dev libexpat1-dev libgmp-dev $(PACKAGES_generators)
GOALS := $(or $(filter-out deps,$(MAKECMDGOALS)),test)

deps:
	@sh .ci/deps $(sort $(foreach goal,all $(GOALS),$(PACKAGES_$(goal))))

# The demo is what its user came to see, so the build before it is one line.
demo: | $(AFTER_DEPS)
	@echo "Building $(BUILD)/mindfa..."
	@$(MAKE) $(if $(QUIET),-s) --no-print-directory all
	@PATH='$(abspath $(BUILD))':"$$PATH" CC='$(CC)' sh examples/demo.sh $(BUILD)/demo

clean:
	rm -rf $(BUILD)

include packaging/package.mk tests/tests.mk bench/bench.mk
-include $(LIBRARY_OBJECTS:.o=.d) $(CLI_OBJECTS:.o=.d)
