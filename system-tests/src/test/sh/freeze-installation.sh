#!/bin/sh
# Has a release estimate a small simulated survey, and writes down all that its data folder then holds, for
# the upgrade tests: the database, the topics, and what it answered over HTTP. Needs Linux, curl, jq, kcat and pg_dump 17.
#
#   freeze-installation.sh CHECKOUT_OF_THE_RELEASE FOLDER_TO_WRITE
#
# src/test/resources/v1/installation is from commit 18723a7, and v2/installation from commit b562e24.
set -eu
release=$1
out=$2
work=$(mktemp -d)
mkdir -p "$out"

KRILL_STATE_DIR=$work/state "$release/krill" up --data "$work/data" --port 0 >&2 &
up=$!
trap 'kill "$up" && wait "$up" || true; rm -rf "$work"' EXIT
until [ -s "$work/state/up-$up.json" ]; do
  kill -0 "$up"
  sleep 1
done
server=$(jq -r .address "$work/state/up-$up.json")

# The ports are chosen at each start, and given to the services as Java properties.
property() {
  pgrep -a -P "$up" | grep -o -- "-D$1=[^ ]*" | head -n 1 | cut -d = -f 2
}

# Sends the heading of one of the example's tables and the rows that match, and waits for the estimates.
send() {
  sed -nE "1p; /$2/p" "$release/examples/cruise/$1" >"$work/$1"
  KRILL_BUILD=never "$release/krill" send "$work/$1" --server "$server" --wait >/dev/null
}

curl -fsS -o /dev/null -X PUT -H 'Content-Type: application/json' "$server/api/surveys/SIMULATED/settings" \
  -d '{"seed": 5, "growth": {"replicates": 20}, "recruitment": {"replicates": 20}, "biomass": {"replicates": 20}}'
send hauls.csv ',SHELF,[12],S0[1-8],'
curl -fsS -o /dev/null -X DELETE "$server/api/surveys/SIMULATED/hauls/S08?leg=1"
send strata.csv ',SHELF,'
send acoustics.csv ',SHELF,[12],S[1-3],[1-5],'
until curl -fsS "$server/api/progress" | jq -e 'all(.surveys[]; .pending == [])' >/dev/null; do sleep 1; done
# The consumers commit their offsets, and the outboxes empty, within this time.
sleep 6

for route in results history surveys surveys/SIMULATED/records surveys/SIMULATED/settings surveys/SIMULATED/changes; do
  printf '{"route":"/api/%s","answer":%s}\n' "$route" "$(curl -fsS "$server/api/$route")"
done | gzip -9n >"$out/answers.jsonl.gz"

# Version 1 had no such export.
KRILL_BUILD=never "$release/krill" export survey --survey SIMULATED --server "$server" --out "$work/package" &&
  (cd "$work/package" && jar --create --no-manifest .) >"$out/package.zip"

pg_dump --username postgres --inserts --no-owner "$(property krill.database.url)" | grep -v '^[\]' |
  gzip -9n >"$out/database.sql.gz"

broker=$(property kafka.bootstrap.servers)
for topic in $(kcat -b "$broker" -L -J | jq -r '.topics[].topic | select(startswith("krill."))' | sort); do
  kcat -b "$broker" -C -t "$topic" -e -q -J
done | jq -c '{topic, partition, key, payload}' | gzip -9n >"$out/topics.jsonl.gz"
