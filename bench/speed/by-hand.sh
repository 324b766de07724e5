#!/usr/bin/env bash
# What a maintainer would write: build both commits, then run each test binary under memcheck and callgrind.
#   by-hand.sh PARALLEL BUILD LIST
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
for commit in main HEAD; do
  mkdir "$work/$commit"
  git archive "$commit" | tar -x -C "$work/$commit"
  (cd "$work/$commit" && bash -c "$2" >/dev/null 2>&1 && bash -c "$3") >>"$work/tests"
done
# One tool after the other, or two runs of a test would share its files.
for options in "--leak-check=full --track-fds=yes" "--tool=callgrind --callgrind-out-file=$work/callgrind.%p"; do
  while read -r folder binary; do
    case $binary in LD_LIBRARY_PATH=*) folder="$folder ${binary%% *}" binary=${binary#* } ;; esac
    echo "$folder valgrind $options $binary"
  done <"$work/tests"
done | xargs -P "$1" -L 1 env -C >/dev/null 2>&1
wc -l <"$work/tests"
