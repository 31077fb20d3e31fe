# Completion for mindfa and mindfa-lex. Commands and flags come from the program's own help.

_mindfa() {
    local word=${COMP_WORDS[COMP_CWORD]} words=
    local -a help=("$1" help "${COMP_WORDS[1]}")
    [[ $1 == *lex ]] && help=("$1" --help)
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --api) words='match prefix search stream scan' ;;
    --format) words='table dot att jff json regex' ;;
    --minimizer) words='hopcroft moore table none' ;;
    --stage) words='nfa dfa min' ;;
    --style) words='switch table fastest' ;;
    --syntax) words='regex lex textbook' ;;
    *)
        if [[ $COMP_CWORD -eq 1 && $1 != *lex ]]; then
            words=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
        elif [[ $word == -* ]]; then
            words=$("${help[@]}" 2>/dev/null | grep -o -e '--[a-z][a-z-]*' | sort -u)
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _mindfa mindfa mindfa-lex
