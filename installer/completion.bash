# Offers the commands and options that the program's own help lists, and else files.
_fieldwright() {
    local word=${COMP_WORDS[COMP_CWORD]} path=("$1") own offered
    for own in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $own =~ ^[a-z][a-z-]*$ ]] || break
        path+=("$own")
    done
    if [[ $word == -* ]]; then
        offered=$("${path[@]}" --help 2>/dev/null | grep -o -e '--[a-z][a-z-]*')
    else
        offered=$("${path[@]}" --help 2>/dev/null | sed -n '/^Subcommands:/,$ s/^  \([a-z][a-z-]*\) .*/\1/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$offered" -- "$word")
}
complete -o default -F _fieldwright fieldwright fieldwright-cli
