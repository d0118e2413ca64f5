#!/usr/bin/env bash
# usage: with_reference.sh TEST DIRECTORY COMMAND...
# Runs the command as one test, or reports a skip if the directory of reference material is not there.
set -uo pipefail

if [[ ! -d $2 ]]; then
    echo "skipped $1: the reference material does not lie beside the project"
    echo "0 passed, 0 failed, 1 skipped"
    exit 77
fi
if ! "${@:3}"; then
    echo "0 passed, 1 failed, 0 skipped"
    exit 1
fi
echo "1 passed, 0 failed, 0 skipped"
