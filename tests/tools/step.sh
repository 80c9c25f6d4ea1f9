# shellcheck shell=bash disable=SC2034
# What the steps share. Each starts in the checkout, with a scratch folder in $work.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

root=$PWD
built=$(realpath -m "${CARGO_TARGET_DIR:-target}/release")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

warnings=(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
headers=(-Iinclude -Ibindings/cpp)
linking=(-L"$built" "-Wl,-rpath,$built" -lboxicity -pthread)

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

is_long() { [[ -v BOXICITY_LONG ]]; }

build_release() { make --silent all; }

# Builds from here on go to a copy of the release build. Its dependencies are reused to save minutes, and the
# crate itself is built afresh, but not optimised.
reuse_release_build() {
    mkdir "$work/target"
    cp -a "$built" "$work/target/release"
    rm -rf "$work"/target/release/{,lib}boxicity* "$work"/target/release/{.fingerprint,build,deps}/*boxicity*
    export CARGO_TARGET_DIR=$work/target RUSTC_WORKSPACE_WRAPPER=$root/tests/tools/unoptimised
}

# Each compiles one source into $work/program.
build_c() { gcc -std=c99 -g "${warnings[@]}" "${headers[@]}" "$1" "${linking[@]}" -o "$work/program"; }
build_cpp() { g++ -std=c++17 -g "${warnings[@]}" "${headers[@]}" "$1" "${linking[@]}" -o "$work/program"; }

under_valgrind() {
    valgrind --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect,possible \
        --suppressions="$root/tests/tools/valgrind.supp" "$@"
}

# prints TEXT COMMAND...: the command succeeds, and its output holds the text.
prints() {
    local output
    output=$("${@:2}") || fail "${*:2}"
    [[ $output == *"$1"* ]] || fail "${*:2} printed \"$output\", not \"$1\""
}

# readme_block LANGUAGE [PAGE]: the code blocks in one language.
readme_block() { awk -v fence='```'"$1" '/^```/ { inside = $0 == fence; next } inside' "$root/${2:-README.md}"; }
