#!/bin/sh
# Makes a history of overlapping uploads and corrections on a running release, and writes down ingest's tables and the
# records that it then gave, for LedgerMigrationIT. The hauls are invented. Needs curl and pg_dump 17.
#
#   freeze-corrections.sh SERVER DATABASE FOLDER_TO_WRITE
#
# src/test/resources/v2/corrections is from commit b562e24.
set -eu
server=$1
out=$3
mkdir -p "$out"

call() {
  curl -fsS -o /dev/null -X "$1" "$server/api/$2"
}

# hauls SURVEY FILE FIRST LAST LENGTH
hauls() {
  (echo survey,stratum,haul,length_mm,count && seq "$3" "$4" | sed "s/.*/$1,A,&,$5,&/") |
    curl -fsS -o /dev/null -H 'Content-Type: text/csv' --data-binary @- "$server/api/uploads?name=$2"
}

hauls OVERLAP a.csv 1 6 30
hauls OVERLAP b.csv 4 10 30
hauls OVERLAP c.csv 5 5 35
call DELETE surveys/OVERLAP/hauls/2
call DELETE surveys/OVERLAP/hauls/3
hauls OVERLAP d.csv 3 3 33
hauls OVERLAP e.csv 11 12 30
call POST surveys/OVERLAP/changes/7/undo

hauls AFRESH a.csv 1 3 30
call DELETE surveys/AFRESH
hauls AFRESH b.csv 3 4 31

hauls GONE a.csv 1 3 30
call DELETE surveys/GONE

for survey in OVERLAP AFRESH GONE; do
  printf '{"route":"/api/surveys/%s/records","answer":%s}\n' "$survey" "$(curl -fsS "$server/api/surveys/$survey/records")"
done | gzip -9n >"$out/answers.jsonl.gz"
pg_dump --username postgres --inserts --no-owner --schema ingest "$2" | grep -v '^[\]' | gzip -9n >"$out/database.sql.gz"
