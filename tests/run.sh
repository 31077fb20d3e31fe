#!/bin/sh
# Runs a suite and prints one line for it, with its failures in full; or adds up the suites' logs.
# usage: run.sh suite PROGRAM [EMULATOR]
#        run.sh total LOG... -- LAST_CHECK...
set -u

count() { grep -c "^\[ *$1 *\]" "$2"; }

suite() {
    log=$1.log
    ${2:-} "$1" >"$log" 2>&1
    status=$?
    passed=$(count OK "$log")
    failed=$(($(count RUN "$log") - passed))
    # A sanitizer can fail a suite after its last test.
    [ $status -eq 0 ] || [ $failed -gt 0 ] || failed=1
    report=$(printf '%-4s %3d  %s' "$([ $failed -eq 0 ] && echo ok || echo FAIL)" "$passed" "${1##*/tests/}")
    if [ $failed -gt 0 ]; then
        report="$report
$(grep -v '^\[ *\(RUN\|OK\|PASSED\|=*\) *\]' "$log")"
    fi
    printf '%s\n' "$report"
    echo "$passed $failed" >>"$log"
    [ $failed -eq 0 ]
}

# A suite without a log did not build.
total() {
    passed=0 failed=0
    while [ "$1" != -- ]; do
        counts=$([ -f "$1" ] && tail -n 1 "$1" || echo 0 1)
        passed=$((passed + ${counts% *})) failed=$((failed + ${counts#* }))
        shift
    done
    shift
    "$@" || failed=$((failed + 1))
    echo "$passed passed, $failed failed"
    [ $failed -eq 0 ]
}

"$@"
