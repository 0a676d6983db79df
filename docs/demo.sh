#!/bin/sh
# Shows an inference and a proved contradiction on SQLite. It needs only the binary that make builds.
set -eu
ontodb=${ONTODB:-$PWD/bin/ontodb}
unset ONTODB_DB
dir=$(mktemp -d)
trap 'rm -rf "$dir"' EXIT
cd "$dir"
"$ontodb" examples . >/dev/null

# show prints a command as one would type it, and runs it.
show() {
	printf '\n$ ontodb'
	for word; do
		case $word in
		*[\ \(]*) printf " '%s'" "$word" ;;
		*) printf ' %s' "$word" ;;
		esac
	done
	printf '\n'
	"$ontodb" "$@" 2>&1
}

show load sisters-data.ttl --ontology sisters.ttl
show query --sql 'SELECT * FROM siblings'
show explain 'Male(paul)'
# Finding a contradiction is exit 1.
show check serotonin-data.ttl --ontology serotonin.obo || [ $? -eq 1 ]
