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
# A controller is slow to start here, and must still get some work done between kills.
export VMS_SOAK_SLOWNESS=20 VMS_SOAK_KILLS=12
# The sanitizers do not survive a fork beside other threads, or a process that may make no system call.
# They also take what a forked child leaves of its parent's state for a leak, and TSan puts signals off.
export VMS_TEST_SKIP=a_child_inherits,fork_is_safe,threadsAndForkedChildren,aRequestThatNobodyWaitsFor
VMS_TEST_SKIP+=,aTranslationMakesNoSystemCall
# ASan keeps what is freed.
VMS_TEST_SKIP+=,aMessageInCountlessPartsTakesNoMemory,aCallerThatNeverReads
# These run programs of the VMS model, which needs the low addresses that the sanitizers take.
VMS_TEST_SKIP+=,io_test,terminals_test,locks_test,processes_test,rms_test,symbiont_needs_test
if [[ $folder == *thread ]]; then
    VMS_TEST_SKIP+=,sharedTablesTakePrivilege,an_ast_runs_during_a_sleep,stopTaskInterruptsABusyMainLine
fi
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
