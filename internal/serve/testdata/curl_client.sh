# Reads and writes the sisters with curl. Arguments: the server's URL and its token.
set -eu
url=$1 token=$2
curl() { command curl --silent --show-error --fail "$@"; }

curl "$url/sparql" --get --data-urlencode 'query=SELECT ?x { ?x a :Male }' | grep -q '"value": ".*#paul"'
curl "$url/sparql" -H 'Accept: text/csv' -d 'query=SELECT ?x { ?x a :Female ; :sisters [] }' | grep -q '#mary'
curl "$url/sparql" --compressed -H 'Content-Type: application/sparql-query' -d 'DESCRIBE :paul' | grep -q ':hasSSN "000-00-0002"'

curl "$url/update" -H "Authorization: Bearer $token" --data-urlencode 'update=INSERT DATA { :anne a :Female }' | grep -q 'Person(anne)'
curl "$url/sparql" -d 'query=ASK { :anne a :Person }' | grep -q true
curl "$url/update" --user ":$token" -H 'Content-Type: application/sparql-update' -d 'DELETE DATA { :anne a :Female }' | grep -q '1 removed'
curl "$url/sparql" -d 'query=ASK { :anne a :Person }' | grep -q false
command curl --silent --include "$url/update" --oauth2-bearer "$token" -d 'update=INSERT DATA { :mary a :Male }' | grep -q '^HTTP/1.1 409'
echo done
