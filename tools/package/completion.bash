# Bash completion for duckc.
# shellcheck shell=bash

_duckc() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices
  # Bash splits --emit=llvm into three words.
  if [[ $word == = ]]; then
    word=
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  case $before in
  --emit) choices="tokens ast symbols quads cfg llvm asm obj runtime" ;;
  --dialect) choices="babyduck quack webby patito introprog memyself" ;;
  --print) choices="line spaced each raw" ;;
  --lang) choices="en es" ;;
  --color) choices="auto always never" ;;
  --diagnostics) choices="text json" ;;
  --cpu) choices="x86-64 x86-64-v2 x86-64-v3 x86-64-v4 native" ;;
  explain) choices=$("$1" explain | sed 1d) ;;
  *)
    if [[ $word == -* ]]; then
      choices="-o -O0 -O1 -O2 -O3 -g -w -Werror --cpu --unchecked --vm --trace --emit --addresses
        --dialect --print --lang --color --diagnostics --help --version"
    elif ((COMP_CWORD == 1)); then
      choices="run check explain explore lsp"
    fi
    ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
  if ((COMP_CWORD == 1)); then
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
  fi
}

complete -o default -o filenames -F _duckc duckc
