# The formatter and the linters.

.PHONY: lint format

PACKAGES_lint := clang-format clang-tidy libcmocka-dev libpcre2-dev libre2-dev node-typescript eslint

STRICT_BUILD ?= $(BUILD)/strict

C_FOLDERS := $(STAGES) $(CLI_FOLDERS) include bench bench/loops tests/* tests/*/* examples/library
C_FILES := $(sort $(wildcard $(C_FOLDERS:=/*.[ch]) bench/loops/*.cc))

format:
	clang-format -i $(C_FILES) $(TEMPLATES)

# Templates are checked as they are used: in samples that between them hold every part.
SAMPLE_switch := '(?m)\b\w+@\w+$$' --api search,match,prefix,stream,scan --main
SAMPLE_table := '[ab]*c|\B' --api scan,match,prefix,search,stream --main --style table
SAMPLE_simulation := 'xa[ab]{30}c|x[abx]{30}d' --api search
SAMPLE_fastest := '[ab]*a[ab]{3}|cd|ef' --api match,search,scan --style fastest
SAMPLE_stride := '(ab)*' --api match,stream --style fastest
SAMPLE_captures := '(\w+)=(a|ab)*' --api captures,push --main
SAMPLE_characters := '\p{Lu}\p{Ll}+' --api search
SAMPLE_lookaround := '(?<=a+)(b)(?=.*c)' --api search,captures,scan
SAMPLE_find := 'a[^x]*x|a' --api find --main
SAMPLE_replace := '(?<n>a)[^x]*x|a' --api replace --main
SAMPLE_set := '(ab)c.{0,90}d' --api set,first,captures
SAMPLE_pushing := 'a(?=b)|a[^x]*x' --api scan,push,seek
SAMPLE_lexer := -r bench/rules/python-modes.rules --bytes --api scan,seek
SAMPLE_smallest := '(a)[^x]*b\b' --api match,stream,search,captures,scan,push,position --style smallest
SAMPLES := $(foreach name,switch table simulation fastest stride captures characters lookaround find replace set pushing lexer smallest scanner,$(BUILD)/samples/$(name).c)

$(BUILD)/samples/%.c: $(BUILD)/mindfa
	@mkdir -p $(@D)
	$< compile $(SAMPLE_$*) -o $@

$(BUILD)/samples/scanner.c: $(BUILD)/mindfa
	@mkdir -p $(@D)
	printf '%s\n' '%option reentrant stack yylineno debug noline' %% '^a+/a+b yymore(); REJECT;' | $< lex -o $@

$(BUILD)/tidy/script.ok: report/explain/stepper.js .eslintrc.json
	@mkdir -p $(@D)
	tsc --allowJs --checkJs --strict --noEmit --target es2020 --lib es2020,dom,dom.iterable --typeRoots none $<
	NODE_PATH=/usr/share/nodejs:/usr/lib/nodejs eslint --format unix $<
	@touch $@

lint: $(BUILD)/tidy/script.ok $(patsubst %,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)) $(SAMPLES)) | $(AFTER_DEPS)
	clang-format --dry-run -Werror $(C_FILES) $(TEMPLATES)
	sh tests/layout.sh $(STAGES) $(CLI_FOLDERS)
	$(MAKE) all BUILD=$(STRICT_BUILD) WERROR=-Werror

# In them the analyzer cannot follow the loop that clears the simulation's marks, nor see that a
# scanner has a buffer from its first call on. A parameter may be written in one sample only.
$(SAMPLES:%=$(BUILD)/tidy/%.ok): TIDY_FLAGS := \
    --checks=-readability-function-size,-readability-non-const-parameter,-bugprone-branch-clone,-clang-analyzer-core.UndefinedBinaryOperatorResult,-clang-analyzer-core.NullDereference

# A tenth of the usual, which keeps CI within its time.
ANALYZER_DEPTH ?= -Xclang -analyzer-config -Xclang max-nodes=22500

$(BUILD)/tidy/%.ok: % .clang-tidy $(filter %.h,$(C_FILES)) | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	@clang-tidy --quiet --config-file=.clang-tidy $(TIDY_FLAGS) $< -- $(LANGUAGE) -Iinclude $(ANALYZER_DEPTH) 2>$@.log || { cat $@.log; false; }
	@touch $@
