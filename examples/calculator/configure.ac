# autoreconf -i && ./configure LEX=mindfa-lex && make
AC_INIT([calculator], [1.0])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC
AC_PROG_LEX([noyywrap])
AC_PROG_YACC
AC_CONFIG_FILES([GNUmakefile])
AC_OUTPUT
