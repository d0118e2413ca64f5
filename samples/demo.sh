#!/usr/bin/env bash
# Compiles the samples and runs them against a job controller of their own. vmscc and jobctl must be on the PATH.
set -euo pipefail
samples=$(cd "$(dirname "$0")" && pwd)
HOME=$(mktemp -d)
export VMS_ROOT=$HOME/vms
trap 'jobctl stop --abort-jobs; rm -rf "$HOME"' EXIT
cd "$HOME"
mkdir -p "$VMS_ROOT/sysexe"
cp "$samples/batch/payroll.com" .

step() { printf '\n=== %s\n' "$1"; }

step "Compiling unchanged VMS C with vmscc"
for program in submit showque printpay; do
    echo "samples/batch/$program.c"
    vmscc -O -o "$program" "$samples/batch/$program.c"
done
echo samples/symbionts/paysmb.c
vmscc -O -o "$VMS_ROOT/sysexe/PAYSMB.EXE" "$samples/symbionts/paysmb.c"

step "Submitting PAYROLL.COM and waiting for it"
./submit

step "Printing its report through a ported symbiont"
./printpay
echo
sed 's/\f/- - - - - new page - - - - -\n/g' "$VMS_ROOT"/printed/WAGES-*.txt

step "Listing queues and jobs"
./showque
