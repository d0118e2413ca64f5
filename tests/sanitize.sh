#!/usr/bin/env bash
# Runs suites from a build with sanitizers, and fails if any process of theirs reports anything.
set -euo pipefail
folder=$(realpath "$1")
shift
reports=$(mktemp -d)
trap 'rm -rf "$reports"' EXIT
chmod 1777 "$reports"
# The library catches SIGSEGV to refuse bad addresses, and uses threads after fork.
options="log_path=$reports/report handle_segv=0 handle_sigbus=0"
export ASAN_OPTIONS=$options UBSAN_OPTIONS="$options print_stacktrace=1"
export TSAN_OPTIONS="$options die_after_fork=0 ignore_noninstrumented_modules=1"
passed=true
for suite in "$@"; do
    echo "== $suite"
    "$folder/suites/${suite}_tests" || passed=false
done
if compgen -G "$reports/*" >/dev/null; then
    cat "$reports"/*
    passed=false
fi
$passed
