void GEN_NAME_stream_init(GEN_NAME_stream *s) {
    s->state = GEN_FIRST_STATE;
}

int GEN_NAME_stream_feed(GEN_NAME_stream *s, const char *text, size_t len) {
    s->state = GEN_LOOP(s->state, mdfa_at(text, 0), mdfa_at(text, len));
    return s->state != 0;
}

int GEN_NAME_stream_accepts(const GEN_NAME_stream *s) {
    return GEN_LOOP_verdicts[s->state] != 0;
}
