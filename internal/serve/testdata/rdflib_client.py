"""Reads and writes the sisters through rdflib's SPARQL store. Arguments: the server's URL and its token."""
import sys
from urllib.error import HTTPError

from rdflib import RDF, Graph, Literal, Namespace, URIRef
from rdflib.graph import DATASET_DEFAULT_GRAPH_ID
from rdflib.plugins.stores.sparqlstore import SPARQLStore, SPARQLUpdateStore

url, token = sys.argv[1:]
S = Namespace("http://example.org/sisters#")


def status_of(action):
    try:
        action()
    except HTTPError as error:
        return error.code


reader = Graph(SPARQLStore(url + "/sparql"), identifier=DATASET_DEFAULT_GRAPH_ID)
assert set(reader.subjects(RDF.type, S.Male)) == {S.paul}
assert (S.mary, S.siblings, S.jane) in reader
assert reader.value(S.mary, S.hasSSN) == Literal("000-00-0001")
assert len(reader) == len(list(reader)) == 10
assert [row.x for row in reader.query("SELECT ?x { ?x a :Female } ORDER BY ?x")] == [S.jane, S.mary]
assert reader.query("ASK { :paul a :Male }").askAnswer
assert (S.paul, RDF.type, S.Male) in reader.query("CONSTRUCT WHERE { ?x a :Male }").graph
assert len(reader.query("DESCRIBE :paul").graph) == 3

# A graph that is given no identifier has the same facts.
assert set(Graph(SPARQLStore(url + "/sparql")).subjects(RDF.type, S.Male)) == {S.paul}

for credentials in [{"auth": ("me", token)}, {"headers": {"Authorization": "Bearer " + token}}]:
    store = SPARQLUpdateStore(url + "/sparql", url + "/update", **credentials)
    graph = Graph(store, identifier=DATASET_DEFAULT_GRAPH_ID)
    graph.add((S.anne, RDF.type, S.Female))
    graph.add((S.anne, S.hasSSN, Literal('Zoë\'s "number"')))
    graph.update("INSERT DATA { :anne :sisters :jane }")
    assert (S.anne, S.siblings, S.jane) in graph
    assert graph.value(S.anne, S.hasSSN) == Literal('Zoë\'s "number"')
    graph.update("DELETE { ?x :sisters ?y } WHERE { ?x :siblings ?y FILTER(?x = :anne) }")
    assert (S.anne, S.siblings, S.jane) not in graph
    graph.remove((S.anne, None, None))
    assert not list(graph.predicate_objects(S.anne))

    named = Graph(store, identifier=URIRef("http://example.org/notes"))
    named.add((S.beth, RDF.type, S.Female))
    assert list(named) == [(S.beth, RDF.type, S.Female)] and len(named) == 1
    assert (S.beth, RDF.type, S.Person) in graph
    assert list(store.contexts()) == [named.identifier]
    store.remove_graph(named)
    assert (S.beth, RDF.type, S.Person) not in graph

    assert status_of(lambda: graph.add((S.mary, RDF.type, S.Male))) == 409

stranger = Graph(SPARQLUpdateStore(url + "/sparql", url + "/update"), identifier=DATASET_DEFAULT_GRAPH_ID)
assert status_of(lambda: stranger.add((S.anne, RDF.type, S.Female))) == 401
print("done")
