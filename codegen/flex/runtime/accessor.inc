// The functions that get and set one variable.
#if GEN_GETTER
GEN_TYPE GEN_GETTER(GEN_SCANNER) {
    GEN_GUTS
#if GEN_IN_BUFFER
    return YY_CURRENT_BUFFER ? GEN_VARIABLE : 0;
#else
    return GEN_VARIABLE;
#endif
}
#endif

#if GEN_SETTER
void GEN_SETTER(GEN_TYPE yy_value GEN_AND_SCANNER) {
    GEN_GUTS
#if GEN_IN_BUFFER
    mdfa_yy_buffer(yyscanner);
#endif
    GEN_VARIABLE = yy_value;
}
#endif
