// What a scanner and its header both declare, ahead of the user's code. GEN_YY is the prefix in a
// header; the scanner itself renames by macros, which the user's code relies on.
#include <errno.h>
#include <inttypes.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if GEN_CXX
#include <iostream>
#endif

#define YY_INT_ALIGNED short int
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
#define MINDFA_SCANNER

#ifndef FLEXINT_H
#define FLEXINT_H
typedef int8_t flex_int8_t;
typedef uint8_t flex_uint8_t;
typedef int16_t flex_int16_t;
typedef uint16_t flex_uint16_t;
typedef int32_t flex_int32_t;
typedef uint32_t flex_uint32_t;
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif

#if GEN_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
#endif

#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
struct yy_buffer_state {
    GEN_FILE *yy_input_file;
    char *yy_ch_buf;  /* yy_n_chars bytes of text, then two NULs */
    char *yy_buf_pos; /* where scanning goes on, while another buffer is current */
    int yy_buf_size;  /* the room for text */
    int yy_n_chars;
    int yy_is_our_buffer;  /* the scanner may resize and free yy_ch_buf */
    int yy_is_interactive; /* read a line at a time */
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
    int yy_fill_buffer; /* more text may come from YY_INPUT */
    int yy_buffer_status;
};
#endif

#if GEN_CXX
void *GEN_YYalloc(yy_size_t yy_size);
void *GEN_YYrealloc(void *yy_block, yy_size_t yy_size);
void GEN_YYfree(void *yy_block);

#if GEN_READS_BYTES
#define YY_INTERACTIVE
#endif
// Builds such as Verilator's delete this definition, to give the class a name of their own. The
// user's code may then define the macro anew, for the header of another scanner.
#if GEN_IN_HEADER
#undef yyFlexLexer
#endif
#define yyFlexLexer GEN_CLASS
#include <FlexLexer.h>
#if !GEN_IN_HEADER
#pragma push_macro("yyFlexLexer")
#endif
#else
#if !GEN_REENTRANT
extern FILE *GEN_YYin;
extern FILE *GEN_YYout;
extern int GEN_YYleng;
extern int GEN_YYlineno;
#if GEN_ARRAY
extern char GEN_YYtext[];
#else
extern char *GEN_YYtext;
#endif
#endif

void GEN_YYrestart(FILE *yy_file GEN_AND_SCANNER);
YY_BUFFER_STATE GEN_YY_create_buffer(FILE *yy_file, int yy_size GEN_AND_SCANNER);
void GEN_YY_delete_buffer(YY_BUFFER_STATE yy_buffer GEN_AND_SCANNER);
void GEN_YY_flush_buffer(YY_BUFFER_STATE yy_buffer GEN_AND_SCANNER);
void GEN_YY_switch_to_buffer(YY_BUFFER_STATE yy_buffer GEN_AND_SCANNER);
void GEN_YYpush_buffer_state(YY_BUFFER_STATE yy_buffer GEN_AND_SCANNER);
void GEN_YYpop_buffer_state(GEN_SCANNER);
YY_BUFFER_STATE GEN_YY_scan_buffer(char *yy_base, yy_size_t yy_size GEN_AND_SCANNER);
YY_BUFFER_STATE GEN_YY_scan_bytes(const char *yy_bytes, int yy_length GEN_AND_SCANNER);
YY_BUFFER_STATE GEN_YY_scan_string(const char *yy_string GEN_AND_SCANNER);
void *GEN_YYalloc(yy_size_t yy_size GEN_AND_SCANNER);
void *GEN_YYrealloc(void *yy_block, yy_size_t yy_size GEN_AND_SCANNER);
void GEN_YYfree(void *yy_block GEN_AND_SCANNER);
#endif
