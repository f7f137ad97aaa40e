# This file serves the tests of the built product. It makes the folder $tmp; expect runs the command $staybolt.
tmp=$(mktemp -d)
trap 'chmod -R u+w "$tmp"; rm -rf "$tmp"' EXIT

passed=0 failed=0
judge() { # NAME, after a command whose status tells
    if [ $? = 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAILED %s\n' "$1"
        cat "$tmp/out" "$tmp/err"
    fi
}
expect() { # STATUS out|err TEXT ARGUMENT...
    status=$1 stream=$2 text=$3
    shift 3
    "$staybolt" "$@" >"$tmp/out" 2>"$tmp/err"
    [ $? = "$status" ] && grep -qF -- "$text" "$tmp/$stream" && { [ "$stream" = err ] || [ ! -s "$tmp/err" ]; }
    judge "$*"
}
conclude() {
    echo "$(basename "$0"): $passed passed, $failed failed"
    [ "$failed" = 0 ]
}
