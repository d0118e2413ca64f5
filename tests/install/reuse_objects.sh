#!/usr/bin/env bash
# A compiler launcher for a second build of the same sources, which would otherwise take many minutes. It logs each
# command, and copies the object from the first build. One file of each target is preprocessed as well, to prove the
# target's include paths.
#
# usage: reuse_objects.sh FIRST_BUILD LOG COMPILER... -o OBJECT -c SOURCE
set -euo pipefail
first_build=$1
log=$2
shift 2
echo "$*" >>"$log"
object=$(realpath -m -- "${*: -3:1}")
earlier=$first_build/${object#*/vmscompat-build/}
# A precompiled header belongs to its own build, and only the preprocessor runs here.
if [[ $object == *.gch ]]; then exit 0; fi
[[ $object == */vmscompat-build/* && -f $earlier ]] || exec "$@"
if mkdir "${object%%.dir/*}.dir/preprocessed" 2>/dev/null; then "$@" -E; fi
cp "$earlier" "$object"
