// What one matcher declares.
#if GEN_MATCH
/* 1 if all of the text matches, else 0. */
int GEN_NAME_match(const char *text, size_t len);
#endif

#if GEN_PREFIX
/* The length of the longest prefix that matches, or -1. */
ptrdiff_t GEN_NAME_prefix(const char *text, size_t len);
#endif

#if GEN_SEARCH
/* Finds the leftmost-GEN_PREFERENCE match that starts at or after `from`. 1 if there is one. */
int GEN_NAME_search(const char *text, size_t len, size_t from, size_t *start, size_t *end);
#endif

#if GEN_GROUP_CONSTANTS
/* `spans` has 2 * GEN_GROUP_COUNT entries: the start and the end of each group, the whole match
   first, or (size_t)-1 twice for one that took no part. */
GEN_GROUP_CONSTANTS

#endif
#if GEN_SEARCH_CAPTURES
/* Finds the leftmost-GEN_PREFERENCE match that starts at or after `from`. 1 if there is one. */
int GEN_NAME_captures(const char *text, size_t len, size_t from, size_t *spans);

#endif
#if GEN_FIND
GEN_FINDER_TYPE
void GEN_NAME_finder_init(GEN_NAME_finder *f);

/* The next leftmost-GEN_PREFERENCE match, in text[*start..*end). Gives its rule, which is 1 for a
   lone pattern; 0 when there are no more; or -2 if it needs more text. text[0..len) is all the
   input so far, less what was released, and may have moved. `last` says that no more will come. */
int GEN_NAME_find(GEN_NAME_finder *f, const char *text, size_t len, int last, size_t *start,
                  size_t *end);
#if GEN_FIND_CAPTURES
int GEN_NAME_find_captures(GEN_NAME_finder *f, const char *text, size_t len, int last,
                           size_t *spans);
#endif

/* How many bytes at the front of the text are no longer needed. The caller must drop them: from now
   on, text and offsets begin after them. */
size_t GEN_NAME_finder_release(GEN_NAME_finder *f);

#endif
#if GEN_REPLACE
/* Writes the text with each match replaced, as snprintf would. In `with`, $0 is the match, $1, ${1}
   and ${name} are groups, and $$ is a dollar sign. Gives the length of the whole result, or
   (size_t)-1 if there is no such group. */
size_t GEN_NAME_replace(const char *text, size_t len, const char *with, char *out, size_t room);

#endif
#if GEN_MATCH_CAPTURES
/* 1 if all of the text matches, else 0. */
int GEN_NAME_match_captures(const char *text, size_t len, size_t *spans);

#endif
#if GEN_STREAM
/* Matches a text that comes in pieces. Feeding returns 0 once nothing more can make it match. */
typedef struct GEN_NAME_stream {
    uint32_t state;
} GEN_NAME_stream;

void GEN_NAME_stream_init(GEN_NAME_stream *s);
int GEN_NAME_stream_feed(GEN_NAME_stream *s, const char *text, size_t len);
int GEN_NAME_stream_accepts(const GEN_NAME_stream *s);
#endif

#if GEN_RULE_CONSTANTS
GEN_RULE_CONSTANTS
#endif

#if GEN_SET
/* Writes the rules that match anywhere in the text, ascending, and gives their number. `rules` has
   room for GEN_SET_SIZE. */
size_t GEN_NAME_set(const char *text, size_t len, int *rules);

#endif
#if GEN_FIRST
/* The earliest rule that matches anywhere in the text, or 0. */
int GEN_NAME_first(const char *text, size_t len);

#endif
#if GEN_FIRST_CAPTURES
/* The same, with the groups of that rule's first match. */
int GEN_NAME_first_captures(const char *text, size_t len, size_t *spans);

#endif
#if GEN_RECORD_TYPE
GEN_RECORD_TYPE
#endif
#if GEN_MODES
GEN_MODE_CONSTANTS

typedef struct {
    GEN_MODE_TYPE mode;
    GEN_DEPTH_TYPE count;
    GEN_MODE_TYPE saved[GEN_DEPTH];
} GEN_MODES;

#endif
#if GEN_SCAN
/* The fields are private. The text must outlive the scanner. */
typedef struct GEN_NAME_scanner {
    const unsigned char *text;
    const unsigned char *next;
    const unsigned char *end;
#if GEN_MEMO_SIZE
    size_t memo_count;
    GEN_RECORD memo[GEN_MEMO_SIZE];
#endif
#if GEN_SCAN_FAILURES
    GEN_SCAN_STATE failures[GEN_SCAN_FAILURES];
#endif
#if GEN_FAILURES_AT
    const unsigned char *failures_at;
#endif
#if GEN_CONTEXTS
    const unsigned char *known;
    unsigned context;
#endif
#if GEN_OUTCOMES
    size_t wasted;
    size_t outcome_position;
    size_t outcome_count;
    uint32_t outcomes[GEN_OUTCOMES];
#endif
#if GEN_POSITION
    size_t counted;
    size_t line;
    size_t column;
#endif
#if GEN_MODES
    GEN_MODES modes;
#endif
#if GEN_MASKS
    const unsigned char *block;
    uint64_t starts;
    uint64_t ends;
#endif
#if GEN_LANES
    uint64_t ends;
    size_t at;
    size_t word;
    size_t block_start;
    size_t block_end;
    size_t rest_end;
    uint64_t starts[GEN_BLOCK_WORDS];
    GEN_TAG_TYPE tags[GEN_BLOCK_WORDS * 64];
#endif
} GEN_NAME_scanner;

void GEN_NAME_scanner_init(GEN_NAME_scanner *s, const char *text, size_t len);

/* The next token's rule; 0 at the end; -1 for one character that no rule matches. */
#if GEN_KEEPS
/* Each begins with the text that (more) has kept. At the end, that alone gives -1. */
#endif
#if GEN_PUSHES
/* It gives -3 for a token that would nest the modes more than GEN_DEPTH deep. */
#endif
int GEN_NAME_scan(GEN_NAME_scanner *s, size_t *start, size_t *end);
#if GEN_SCAN_CAPTURES
/* The same with the groups of that rule. */
int GEN_NAME_scan_captures(GEN_NAME_scanner *s, size_t *spans);
#endif
#if GEN_SEEK

/* The next token starts at `offset`, which is at most the text's length. */
void GEN_NAME_seek(GEN_NAME_scanner *s, size_t offset);
#endif
#if GEN_MODES

/* The mode of the next token. */
int GEN_NAME_mode(const GEN_NAME_scanner *s);
void GEN_NAME_set_mode(GEN_NAME_scanner *s, int mode);
#endif
#if GEN_POSITION

/* Both count from 1. Offsets that never decrease take linear time in all. */
void GEN_NAME_position(GEN_NAME_scanner *s, size_t offset, size_t *line, size_t *column);
#endif
#endif

#if GEN_PUSH
/* Gives the tokens of a text that comes in pieces. The fields are private. */
typedef struct GEN_NAME_push {
    unsigned side;
    int rule;
    size_t reach;
#if GEN_PUSH_CONTEXT
    unsigned context;
#endif
#if GEN_PUSH_NUMBERS
    uint32_t stamp;
    size_t thread_count;
    size_t halves[2];
    size_t positions[2];
    size_t counts[2];
    size_t registers[GEN_PUSH_REGISTERS];
    uint32_t numbers[GEN_PUSH_NUMBERS];
    uint32_t outcomes[3][GEN_PUSH_OUTCOMES];
#else
    uint32_t state;
#if GEN_PUSH_REGISTERS
    size_t registers[GEN_PUSH_REGISTERS];
    size_t spans[2];
#else
    size_t length;
#endif
#endif
#if GEN_PUSH_FAILURES
    GEN_PUSH_STATE failures[2][GEN_PUSH_FAILURES];
#endif
#if GEN_PASSES
    size_t passed;
#endif
#if GEN_ACT
    size_t skipped;
#endif
#if GEN_KEEPS
    size_t kept;
#endif
#if GEN_POSITION
    size_t line;
    size_t column;
    size_t next_line;
    size_t next_column;
#endif
#if GEN_MODES
    GEN_MODES modes;
#endif
#if GEN_MEMO_SIZE
    size_t memo_count;
    GEN_RECORD memo[GEN_MEMO_SIZE];
    GEN_RECORD ahead[GEN_MEMO_SIZE];
    uint8_t seen[GEN_MEMO_SIZE];
#endif
} GEN_NAME_push;

void GEN_NAME_push_init(GEN_NAME_push *s);

/* text[0..len) is all the input so far that follows the last token; it may have moved since the
   last call. `last` says that no more will come. Gives the rule of the token text[0..*size); 0 at
   the end; -1 for one character that no rule matches; or -2 if it needs more input. */
int GEN_NAME_push_next(GEN_NAME_push *s, const char *text, size_t len, int last, size_t *size);
#if GEN_ACT

/* How much of that size was skipped before the token itself. */
size_t GEN_NAME_push_skipped(const GEN_NAME_push *s);
#endif
#if GEN_MODES

/* The mode of the next token. One that would nest the modes more than GEN_DEPTH deep gives -3. */
int GEN_NAME_push_mode(const GEN_NAME_push *s);
void GEN_NAME_push_set_mode(GEN_NAME_push *s, int mode);
#endif
#if GEN_POSITION

/* Where the latest token starts. Both count from 1. */
void GEN_NAME_push_position(const GEN_NAME_push *s, size_t *line, size_t *column);
#endif
#endif
