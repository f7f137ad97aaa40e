# This file serves the tests that need Debian packages. Name each with a command that succeeds if it is there, and then call install_missing.
missing=
need() {
    package=$1
    shift
    "$@" >/dev/null 2>&1 || missing="$missing $package"
}
install_missing() {
    if [ -n "$missing" ]; then
        as_root=
        [ "$(id -u)" = 0 ] || as_root="sudo -n"
        echo "releng/${0##*/}: missing system packages:$missing" >&2
        # shellcheck disable=SC2086
        if ! { $as_root apt-get update -qq &&
            $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing; } >&2; then
            echo "releng/${0##*/}: could not install them. Install these (Debian's names) and run again:$missing" >&2
            exit 2
        fi
    fi
}
