# Completion for mindfa and mindfa-lex. Commands, flags and values come from the program's own help.
_mindfa() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
    local -a help=("$1" help "${COMP_WORDS[1]}")
    [[ $1 == *lex ]] && help=("$1" --help)
    if [[ $COMP_CWORD -eq 1 && $1 != *lex ]]; then
        words=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
    elif [[ $word == -* ]]; then
        words=$("${help[@]}" 2>/dev/null | grep -o -e '--[a-z][a-z-]*' | sort -u)
    elif [[ $previous =~ ^--[a-z-]+$ ]]; then
        # The help of a flag with a choice of values is their list: "a (default), b or c".
        words=$("${help[@]}" 2>/dev/null | sed -E -n -e 's/ \([^)]*\)//g' \
            -e "s/.* $previous [A-Z,.]+ +(([a-z-]+, )*[a-z]+) or ([a-z]+)\$/\1 \3/p" | tr -d ,)
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _mindfa mindfa mindfa-lex
