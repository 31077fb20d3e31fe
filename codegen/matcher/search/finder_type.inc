#if GEN_RECORD_TYPE
GEN_RECORD_TYPE
#endif
/* Gives the successive matches in a text, which may come in pieces. The fields are private. */
typedef struct GEN_KEEPER {
    size_t position;
    size_t given;
    size_t end;
    size_t open;
    size_t pending;
    size_t credit;
    size_t careful_until;
    int is_origin;
    unsigned context;
#if GEN_MAY_STAND_BY
    size_t reach;
    int rule;
#endif
#if GEN_BY_DFA
    uint32_t state;
    size_t length;
#endif
#if GEN_MEMO_SIZE
    size_t memo_count;
    GEN_RECORD memo[GEN_MEMO_SIZE];
    GEN_RECORD ahead[GEN_MEMO_SIZE];
    uint8_t seen[GEN_MEMO_SIZE];
#endif
#if GEN_BY_THREADS
    uint32_t stamp;
    size_t thread_count;
    size_t halves[2];
    size_t positions[2];
    size_t counts[2];
    size_t registers[GEN_REGISTERS];
    uint32_t numbers[GEN_NUMBERS];
    uint32_t outcomes[3][GEN_OUTCOMES];
#endif
} GEN_KEEPER;
