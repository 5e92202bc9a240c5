#!/bin/sh
# Learns a profile from the first half of a labelled set, and scores the second half without and with it.
# usage: profile-gain.sh SET.tsv [FLAG]...     The flags, such as --model DIR, go to every kanwu command.
set -eu
set_file=$1
shift
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

half=$(($(wc -l <"$set_file") / 2))
head -n "$half" "$set_file" >"$work/marked.tsv"
# A faulty sentence's correction is scored too, as a clean sentence: some sets have no others to count false alarms on.
tail -n "+$((half + 1))" "$set_file" | awk -F '\t' '{ print } $1 != $2 { print $2 "\t" $2 }' >"$work/held-out.tsv"
kanwu learn "$work/marked.tsv" -o "$work/class.profile" --no-config "$@"
for mode in precise balanced thorough; do
  echo "== $mode, without the profile"
  kanwu eval "$work/held-out.tsv" --mode "$mode" --no-config "$@"
  echo "== $mode, with it"
  kanwu eval "$work/held-out.tsv" --mode "$mode" --no-config --profile "$work/class.profile" "$@"
done
