// What a scanner and its header both declare after the user's code, which may define their types.
#if GEN_UNISTD
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
#endif

#if GEN_IN_HEADER
#ifdef YY_HEADER_EXPORT_START_CONDITIONS
GEN_CONDITIONS
#endif
#else
GEN_CONDITIONS
#endif

#if GEN_OWN_EXTRA_TYPE
#undef YY_EXTRA_TYPE
#endif
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE GEN_EXTRA_TYPE
#endif

#if GEN_CXX
#if !GEN_IN_HEADER
#pragma pop_macro("yyFlexLexer")
#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int yyFlexLexer::yylex()
#endif
#endif
#else
#if GEN_REENTRANT
int GEN_YYlex_init(yyscan_t *yy_scanner);
int GEN_YYlex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_scanner);
#endif
int GEN_YYlex_destroy(GEN_SCANNER);
GEN_ACCESSOR_DECLARATIONS

#if GEN_YYWRAP
#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int GEN_YYwrap(GEN_SCANNER);
#else
int GEN_YYwrap(GEN_SCANNER);
#endif
#endif
#endif

#ifndef YY_DECL
int GEN_YYlex(GEN_LEX_PARAMETERS);
#if !GEN_IN_HEADER
#define YY_DECL_IS_OURS 1
#define YY_DECL int yylex(GEN_LEX_PARAMETERS)
#endif
#endif
#endif
