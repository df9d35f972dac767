#!/bin/sh
# Has a release watch a folder while its server is away, and keeps that folder with its spool, for UpgradeIT.
#
#   freeze-spool.sh CHECKOUT_OF_THE_RELEASE FOLDER_TO_WRITE SURVEY ADDRESS_WHERE_NOTHING_LISTENS
#
# src/test/resources/v1/ship is from commit 18723a7, and v2/ship from commit b562e24.
set -eu
release=$1
out=$2
mkdir -p "$out"
sed -nE "1p; s/^SIMULATED(,SHELF,1,S1,[1-5],)/$3\1/p" "$release/examples/cruise/acoustics.csv" >"$out/acoustics.csv"
sed -nE "1p; s/^SIMULATED(,SHELF,1,S01,)/$3\1/p" "$release/examples/cruise/hauls.csv" >"$out/hauls.csv"
KRILL_BUILD=never timeout 10 "$release/krill" send --watch "$out" --server "$4" || true
rm "$out/.krill-spool/lock"
