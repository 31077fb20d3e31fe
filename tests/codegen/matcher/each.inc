// Compares a rule's functions, E(name), with those of its pattern compiled alone, L(name). It is
// included once for each rule.
static int E(differs)(const char *text, size_t len) {
    size_t ours[2 * E(GROUPS)] = {0}, theirs[2 * L(GROUPS)] = {0};
    int differs = sizeof ours != sizeof theirs || E(match)(text, len) != L(match)(text, len) ||
                  E(prefix)(text, len) != L(prefix)(text, len);
    const int found = E(captures)(text, len, 0, ours);
    differs |=
        found != L(captures)(text, len, 0, theirs) || (found && memcmp(ours, theirs, sizeof ours));
    matches += E(match)(text, len);
    return differs;
}
#undef E
#undef L
