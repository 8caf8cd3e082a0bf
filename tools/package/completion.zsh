#compdef duckc

local context state state_descr line
typeset -A opt_args

_arguments \
  '-o[where to write]:output:_files' \
  '(-O0 -O1 -O2 -O3)'{-O0,-O1,-O2,-O3}'[how much to optimise]' \
  '-g[add information for a debugger]' \
  '-w[show no warnings]' \
  '-Werror[treat warnings as errors]' \
  '--cpu=[the processor to compile for]:processor:(x86-64 x86-64-v2 x86-64-v3 x86-64-v4 native)' \
  '--unchecked[drop the overflow, index and unset checks]' \
  '--vm[run in the reference virtual machine]' \
  '--trace[show each quadruple as it runs]' \
  '--emit=[show one stage]:stage:(tokens ast symbols quads cfg llvm asm obj runtime)' \
  '--addresses[show virtual addresses in quadruples]' \
  '--dialect=[the language of the file]:dialect:(babyduck quack webby patito introprog memyself)' \
  '--print=[line breaks of print]:style:(line spaced each raw)' \
  '--lang=[the language of messages]:language:(en es)' \
  '--color=[when to use colour]:when:(auto always never)' \
  '--diagnostics=[the format of diagnostics]:format:(text json)' \
  '(- *)--help[show the usage]' \
  '(- *)--version[show the version]' \
  '1: :->first' \
  '*: :->rest' && return

if [[ $state == first ]]; then
  _alternative 'commands:command:(run check explain explore lsp)' 'files:file:_files'
elif [[ $line[1] == explain ]]; then
  compadd -- $(duckc explain | sed 1d)
else
  _files
fi
