// For rules that look around.
void GEN_NAME_push_init(GEN_NAME_push *s) {
    s->side = MDFA_EDGE;
    s->context = 0;
    GEN_THREADS_begin(s);
    GEN_PUSH_INIT
}

GEN_LINKAGE GEN_NEXT(GEN_NAME_push *s, const char *text, size_t len, int last, size_t *size) {
    *size = 0;
#if GEN_CHARACTERS
    len = last ? len : mdfa_whole_characters(mdfa_at(text, 0), len);
#endif
    if (len == 0) {
        return last ? 0 : -2;
    }
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
    mdfa_pike pike;
    mdfa_memo memo;
    reader.before = s->side;
    reader.known.context = s->context;
#if GEN_MODES
    reader.first_entry = (size_t)s->modes.mode * GEN_MODE_SIZE;
#endif
    if (!GEN_THREADS_resume(s, &pike, &memo, &reader, last)) {
        return -2;
    }
    const size_t length = pike.rule != 0 ? pike.match[MDFA_END_TAG] : 0;
    const int rule = mdfa_memo_learn(&pike, &memo, &reader, 0);
#if GEN_CHARACTERS
    *size = length > 0 ? length : mdfa_character_size(reader.text, reader.end);
#else
    *size = length > 0 ? length : 1;
#endif
    GEN_THREADS_pass(s, &pike, &memo, &reader, *size, *size);
    s->context = reader.known.context;
    s->side = mdfa_side(reader.text[*size - 1]);
    return length > 0 ? rule : -1;
}
