# shellcheck shell=bash
# What the try-* scripts share. Each works in a temporary folder, with no reader, and stops at its first failure.
set -euo pipefail
repository=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034
release=$repository/artifacts/release
work=$(mktemp -d)
cd "$work"
export KANWU_HOME=$work/kanwu-home

# A script that starts something replaces this.
stop_programs() { :; }
trap 'stop_programs; cd /; chmod -R u+w "$work"; rm -rf "$work"' EXIT

fail() { echo "FAILED: $1" && exit 1; }

# expect CLAIM PATTERN TEXT
expect() { if grep -q -- "$2" <<<"$3"; then echo "ok: $1"; else fail "$1, which printed: $3"; fi; }

# expect_same CLAIM FILE FILE
expect_same() { if [ -s "$2" ] && diff "$2" "$3"; then echo "ok: $1 ($(wc -l <"$2") lines)"; else fail "$1"; fi; }

# await CLAIM COMMAND...
await() {
  for _ in {1..600}; do
    "${@:2}" && echo "ok: $1" && return
    sleep 0.2
  done
  fail "$1"
}

# The browser becomes a script that notes each address in the file "opened".
use_recording_browser() {
  mkdir browser
  printf '#!/bin/sh\necho "$@" >>"%s"\n' "$work/opened" >browser/xdg-open
  chmod +x browser/xdg-open
  export PATH=$work/browser:$PATH
}

# opened TIMES
opened() { [ -f "$work/opened" ] && [ "$(wc -l <"$work/opened")" = "$1" ]; }

# unpack RID FOLDER
unpack() {
  mkdir -p "$2"
  if [ "$1" = win-x64 ]; then unzip -q "$release/kanwu-$1.zip" -d "$2"; else tar -xzf "$release/kanwu-$1.tar.gz" -C "$2"; fi
}
