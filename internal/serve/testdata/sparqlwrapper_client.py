"""Reads and writes the sisters through SPARQLWrapper. Arguments: the server's URL and its token."""
import sys
import warnings

from SPARQLWrapper import CSV, JSON, JSONLD, POST, POSTDIRECTLY, TURTLE, URLENCODED, XML, SPARQLWrapper
from SPARQLWrapper.SPARQLExceptions import QueryBadFormed, Unauthorized

url, token = sys.argv[1:]
PAUL = "http://example.org/sisters#paul"
MALES = "SELECT ?x { ?x a :Male }"

# It warns of an answer whose type is not the one that it asked for.
warnings.simplefilter("error", RuntimeWarning)


def ask(query, form=XML):
    client = SPARQLWrapper(url + "/sparql", returnFormat=form)
    client.setQuery(query)
    return client.queryAndConvert()


def fails_with(error, action):
    try:
        action()
    except error:
        return True


assert ask(MALES).getElementsByTagName("uri")[0].firstChild.data == PAUL
assert ask(MALES, JSON)["results"]["bindings"] == [{"x": {"type": "uri", "value": PAUL}}]
assert ask(MALES, CSV).decode().split() == ["x", PAUL]
assert ask("ASK { :paul a :Male }", JSON)["boolean"] is True
assert len(ask("DESCRIBE :paul")) == len(ask("DESCRIBE :paul", JSONLD)) == 3
assert b":paul a :Male" in ask("CONSTRUCT WHERE { ?x a :Male }", TURTLE)
assert fails_with(QueryBadFormed, lambda: ask("SELECT ?x {"))

for endpoint, request_method in [(None, URLENCODED), (url + "/update", POSTDIRECTLY)]:
    client = SPARQLWrapper(url + "/sparql", updateEndpoint=endpoint)
    client.setMethod(POST)
    client.setRequestMethod(request_method)
    client.setQuery("INSERT DATA { :anne a :Female }")
    assert fails_with(Unauthorized, client.query)
    if endpoint:
        client.addCustomHttpHeader("Authorization", "Bearer " + token)
    else:
        client.setCredentials("me", token)
    client.query()
    assert ask("ASK { :anne a :Person }", JSON)["boolean"] is True
    client.setQuery("DELETE DATA { :anne a :Female }")
    client.query()
    assert ask("ASK { :anne a :Person }", JSON)["boolean"] is False
print("done")
