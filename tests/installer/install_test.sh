#!/usr/bin/env bash
# Installs the build $1, moves the installation, and uses its programs, its completion and its CMake package.
set -euo pipefail
example=$(cd "$(dirname "$0")/../../installer/example" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cmake --install "$1" --prefix "$work/first" >/dev/null
cd "$work"
mv first moved
PATH=$work/moved/bin:$PATH
project=moved/share/fieldwright/examples/yagi.fw.json

fieldwright-cli run "$project" -o out
test -s out/*/sparams.s1p

source moved/share/bash-completion/completions/fieldwright-cli
COMP_WORDS=(fieldwright-cli design u-slot --eps) COMP_CWORD=3
_fieldwright fieldwright-cli
[[ ${COMPREPLY[*]} == --eps-r ]]
COMP_WORDS=(fieldwright-cli '') COMP_CWORD=1
_fieldwright fieldwright-cli
((${#COMPREPLY[@]} > 5))
for command in "${COMPREPLY[@]}"; do
    zgrep -qE "^\.B[IR]? $command" moved/share/man/man1/fieldwright-cli.1.gz
done

cmake -S "$example" -B example -G Ninja -DCMAKE_PREFIX_PATH="$work/moved" >/dev/null
cmake --build example
example/best-match "$project" | grep ' ohm$'

if [[ -x moved/bin/fieldwright ]]; then
    QT_QPA_PLATFORM=xcb xvfb-run --auto-servernum fieldwright "$project" --run --screenshot window.png
    test -s window.png
    status=0
    QT_QPA_PLATFORM=xcb xvfb-run --auto-servernum --server-args='-screen 0 800x600x24 -extension GLX' \
        env QT_XCB_GL_INTEGRATION=none fieldwright --screenshot none.png 2>message || status=$?
    ((status == 1)) && grep 'needs OpenGL' message
fi
