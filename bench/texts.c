// The texts and automata to run on: real ones from Debian's packages, and seeded made-up ones.
#include "base/file.h"
#include "base/slice.h"
#include "bench/race.h"
#include "bench/sections.h"
#include "tests/support/samples.h"

#include <string.h>

enum { TEXT_SIZE = 4 << 20 };

typedef struct {
    Text text;
    Random random;
    Strings words;
} Writer;

static uint32_t below(Writer *self, uint32_t limit) {
    return random_below(&self->random, limit);
}

static Strings lines_of(Arena *arena, const char *path) {
    const Text text = file_read(arena, path);
    Strings lines = {0};
    RESERVE(arena, &lines, 1);
    for (Slice rest = text_slice(&text), line; slice_next_line(&rest, &line);) {
        PUSH(arena, &lines, line);
    }
    return lines;
}

// Adds one of the choices, which '|' separates.
static void add_choice(Writer *self, Slice choices) {
    uint32_t count = 1;
    for (size_t i = 0; i < choices.size; i++) {
        count += choices.data[i] == '|';
    }
    for (uint32_t i = 0, chosen = below(self, count), index = 0; i < choices.size; i++) {
        index += choices.data[i] == '|';
        text_add_slice(&self->text,
                       (Slice){choices.data + i, index == chosen && choices.data[i] != '|'});
    }
}

// In a form, %w is a word, %n a number, %b a byte's value, %x hex digits, %2 and %6 two digits
// below 13 and 60, %a a long run of prose, %p any printable byte, and `x|y` a choice.
static void fill_in(Writer *self, const char *form) {
    for (; *form; form++) {
        if (*form == '`') {
            const Slice choices = {form + 1, strcspn(form + 1, "`")};
            add_choice(self, choices);
            form += choices.size + 1;
        } else if (*form != '%') {
            text_add_byte(&self->text, *form);
        } else if (*++form == 'w' || *form == 'a') {
            for (uint32_t count = *form == 'a' ? 100 + below(self, 400) : 1; count > 0; count--) {
                text_add_slice(&self->text, self->words.items[below(self, self->words.count)]);
                text_add(&self->text, *form == 'a' ? " " : "");
            }
        } else if (*form == 'p') {
            text_add_byte(&self->text, (char)(' ' + below(self, '~' + 1 - ' ')));
        } else if (*form == '2' || *form == '6') {
            text_printf(&self->text, "%02u", 1 + below(self, *form == '2' ? 12 : 59));
        } else {
            text_printf(&self->text, *form == 'x' ? "%x" : "%u",
                        below(self, *form == 'b' ? 256 : 2U << below(self, 16)));
        }
    }
}

static void write_forms(Writer *self, const char *path, const char *const *forms) {
    for (text_set_size(&self->text, 0); self->text.size < TEXT_SIZE;) {
        fill_in(self, random_choice(&self->random, forms));
    }
    file_write(self->text.arena, path, text_slice(&self->text));
}

// Draws lines at random, so that no branch predictor learns their order. One in ten is spoilt.
static void write_draws(Writer *self, const char *path, const char *source) {
    const Strings lines = lines_of(self->text.arena, source);
    for (text_set_size(&self->text, 0); self->text.size < TEXT_SIZE; text_add(&self->text, "\n")) {
        const Slice line = lines.items[below(self, lines.count)];
        text_add_slice(&self->text, line);
        if (below(self, 10) == 0) {
            self->text.data[self->text.size - 1 - below(self, (uint32_t)line.size)] = '^';
        }
    }
    file_write(self->text.arena, path, text_slice(&self->text));
}

#define FORMS(...) ((const char *[]){__VA_ARGS__, NULL})

static const char *const log_forms[] = {
    "%b.%b.%b.%b - - [%2/`Jan|Mar|Oct`/2025:%2:%6:%6 +0000] \"`GET|GET|GET|POST` "
    "/%w/%w`.html|.png|/` HTTP/1.1\" `200|200|200|304|404` %n \"-\" "
    "\"`Mozilla/5.0 (X11; Linux x86_64)|curl/8.5.0|Mozilla/5.0 (Windows NT 10.0; Win64; x64) "
    "Firefox/128.0`\"\n",
    "%b.%b.%b.%b - %w [%2/`Jan|Mar|Oct`/2025:%2:%6:%6 +0000] \"GET /%w?id=%n HTTP/1.1\" "
    "`200|200|302|500` %n \"https://%w.org/%w\" \"Wget/1.21\"\n",
    NULL};

static const char *const sql_forms[] = {
    "SELECT %w, %w, `COUNT|MAX|SUM`(%w) FROM %w WHERE %w `=|<|>=|<>` %n `AND|OR` %w LIKE '%w' "
    "GROUP BY %w;\n",
    "select a.%w, b.%w\n  from %w a `left |inner |`join %w b on a.id = b.%w_id\n order by %w "
    "`asc|desc` limit %n;\n",
    "INSERT INTO %w (%w, %w) VALUES (%n, '%w %w'), (%n.%n, NULL);\n",
    "UPDATE %w SET %w = %w `+|-|*` %n WHERE id IN (%n, %n); -- %w %w %w\n",
    "CREATE TABLE %w (\n    id integer PRIMARY KEY,\n    %w `text|varchar(80)|boolean` NOT "
    "NULL\n);\n",
    NULL};

static void gather_real_texts(Arena *arena) {
    SHELL(
        arena,
        "export LC_ALL=C; clean() { tr -d '\\0' | iconv -c -f UTF-8 -t UTF-8; true; }; "
        "grep -v '[^ -~]' /usr/share/dict/american-english >dictionary && grep -x '[a-z]*' "
        "dictionary >plain-words && "
        "awk 'NR %% 200 == 0' dictionary >some-words && "
        "cat /usr/include/*.h /usr/include/linux/*.h | head -c 6000000 | clean >source && "
        "cat /usr/share/iso-codes/json/*.json >json && cat /usr/share/games/fortunes/*.u8 | clean "
        ">prose && "
        "cat /usr/share/games/fortunes/ru/*.u8 | clean >russian && "
        "cp /usr/share/unicode/UnicodeData.txt unicode-data && tr -cd a-z <prose >letters && "
        "find /usr/src/rustc-*/library -name '*.rs' | sort | xargs cat | head -c 7400000 | clean "
        ">rust && "
        "find /usr/lib/python3.*/ -name '*.py' | sort | xargs cat | clean >python && "
        "cat /usr/include/c++/*/bits/*.h | head -c 6000000 | clean >cxx && "
        "cat /usr/share/cmake-*/Modules/*.cmake | clean >cmake && "
        "grep -ohE '<[^<> ]+@[^<> ]+>' /var/lib/dpkg/status | tr -d '<>' | sort -u >known-mail && "
        "sed -n 's/^Homepage: //p' /var/lib/dpkg/status | sort -u >known-url && cut -d / -f 3 "
        "known-url | grep . >known-hosts");
}

void make_texts(Arena *arena) {
    gather_real_texts(arena);
    Writer self = {{.arena = arena}, {1}, lines_of(arena, "plain-words")};
    write_forms(&self, "logs", log_forms);
    write_forms(&self, "sql", sql_forms);
    write_forms(&self, "ab", FORMS("a", "b"));
    write_forms(&self, "dna", FORMS("a", "c", "g", "t"));
    write_forms(&self, "digits", FORMS("`0|1|2|3|4|5|6|7|8|9`"));
    write_forms(&self, "printable", FORMS("%p"));
    write_forms(&self, "symbols",
                FORMS("%n+%n-%n*(%n/%n)=%n.%n; %n<%n, [%n:%n] #%n ~%n.%n!%n ^%n &%n $%n?\n"));
    write_forms(&self, "quoted", FORMS("\"%a\\\"%a\"\n"));
    write_forms(&self, "fields", FORMS("%w=%a;%w=%a\n"));
    write_forms(&self, "passwords",
                FORMS("%w\n", "%w%n\n", "`A|M|T`%w%n`!|#|.`\n", "%w`-|_|@`%x`Q|Z`%w\n"));
    write_forms(&self, "known-ipv4", FORMS("%b.%b.%b.%b\n"));
    write_forms(&self, "known-ipv6",
                FORMS("2001:db8:%x:%x:%x:%x:%x:%x\n", "fe80::%x:%x:%x\n", "2a00:%x::%x\n"));
    write_forms(&self, "known-date", FORMS("20%6-%2-%2\n", "19%6-%2-%2T%2:%6:%6`Z|+02:00`\n"));
    static const char *const drawn[][2] = {
        {"mail", "known-mail"}, {"url", "known-url"},          {"hosts", "known-hosts"},
        {"ipv4", "known-ipv4"}, {"ipv6", "known-ipv6"},        {"date", "known-date"},
        {"log-lines", "logs"},  {"drawn-words", "dictionary"}, {"some-drawn-words", "some-words"}};
    for (size_t i = 0; i < COUNT_OF(drawn); i++) {
        write_draws(&self, drawn[i][0], drawn[i][1]);
    }
}

// Which states of a cycle accept. These words make Hopcroft's algorithm do the most work.
static const bool *cycle_word(Arena *arena, const char *kind, uint32_t size) {
    bool *word = NEW_ARRAY(arena, bool, (size_t)size + 2);
    if (strcmp(kind, "fibonacci") == 0) {
        word[1] = true;
        for (uint32_t length = 2, previous = 1; length < size;
             length += previous, previous = length - previous) {
            memcpy(word + length, word, MIN(previous, size - length));
        }
        return word;
    }
    // Martin's rule for a de Bruijn word: add a 1 unless that repeats a window. The size is 2^k.
    bool *seen = NEW_ARRAY(arena, bool, size);
    for (uint32_t i = 0, window = 0; i < size; i++) {
        word[i] = !seen[(window * 2 + 1) % size];
        window = (window * 2 + word[i]) % size;
        seen[window] = true;
    }
    return word;
}

void make_automaton(Arena *arena, const char *kind, uint32_t state_count, const char *path) {
    Arena *scratch = arena_child(arena);
    const bool *word = strcmp(kind, "random") != 0 ? cycle_word(scratch, kind, state_count) : NULL;
    Random random = {2};
    Text text = {.arena = scratch};
    for (uint32_t state = 0; state < state_count; state++) {
        for (uint32_t label = 'a'; label <= (word ? 'a' : 'b'); label++) {
            text_printf(&text, "%u %u %u\n", state,
                        word ? (state + 1) % state_count : random_below(&random, state_count),
                        label);
        }
        if (word ? word[state] : random_below(&random, 2)) {
            text_printf(&text, "%u\n", state);
        }
    }
    file_write(scratch, path, text_slice(&text));
    arena_destroy(scratch);
}
