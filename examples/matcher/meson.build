project('matcher', 'c')

date = custom_target('date', input: 'date.regex', output: ['date.c', 'date.h'],
  command: [find_program('mindfa'), 'compile', '-f', '@INPUT@', '--name', 'date', '--api', 'search',
            '-o', '@OUTPUT0@', '--header', '@OUTPUT1@'])
words = custom_target('words', input: 'words.l', output: ['words.c', 'words.h'],
  command: [find_program('mindfa-lex'), '-o', '@OUTPUT0@', '--header-file=@OUTPUT1@', '@INPUT@'])
executable('matcher', 'main.c', date, words)
