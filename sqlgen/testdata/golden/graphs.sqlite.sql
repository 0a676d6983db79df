-- One row, which every writer of graphs updates first. Its counters only rise, so no handle is used twice.
CREATE TABLE "ontodb_graph_meta" (
  id INTEGER NOT NULL,
  format INTEGER NOT NULL,
  site INTEGER NOT NULL,
  db INTEGER NOT NULL,
  last_graph INTEGER NOT NULL,
  last_object INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- The graphs. A view has a query graph, and the graph that it shows as its base.
CREATE TABLE "ontodb_graph" (
  id INTEGER NOT NULL DEFAULT 0,
  name TEXT NOT NULL,
  base INTEGER,
  query TEXT,
  PRIMARY KEY (id)
) WITHOUT ROWID;

CREATE UNIQUE INDEX "ontodb_graph_index_1" ON "ontodb_graph" (name);

-- The labels of each graph.
CREATE TABLE "ontodb_graph_label" (
  graph INTEGER NOT NULL,
  id INTEGER NOT NULL DEFAULT 0,
  name TEXT NOT NULL,
  PRIMARY KEY (graph, id),
  FOREIGN KEY (graph) REFERENCES "ontodb_graph" (id)
) WITHOUT ROWID;

CREATE UNIQUE INDEX "ontodb_graph_label_index_1" ON "ontodb_graph_label" (graph, name);

-- Vertices and symbols. A symbol may be longer than a key, so a trigger keeps the names unique.
CREATE TABLE "ontodb_graph_node" (
  graph INTEGER NOT NULL,
  id INTEGER NOT NULL DEFAULT 0,
  symbol INTEGER NOT NULL DEFAULT 0,
  name TEXT NOT NULL DEFAULT (''),
  PRIMARY KEY (graph, id),
  FOREIGN KEY (graph) REFERENCES "ontodb_graph" (id)
) WITHOUT ROWID;

CREATE INDEX "ontodb_graph_node_index_1" ON "ontodb_graph_node" (graph, symbol, name);

-- The edges, from a vertex to a vertex or a symbol.
CREATE TABLE "ontodb_graph_edge" (
  graph INTEGER NOT NULL,
  source INTEGER NOT NULL,
  label INTEGER NOT NULL,
  target INTEGER NOT NULL,
  id INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (graph, source, label, target),
  FOREIGN KEY (graph, source) REFERENCES "ontodb_graph_node" (graph, id),
  FOREIGN KEY (graph, label) REFERENCES "ontodb_graph_label" (graph, id),
  FOREIGN KEY (graph, target) REFERENCES "ontodb_graph_node" (graph, id)
) WITHOUT ROWID;

CREATE INDEX "ontodb_graph_edge_index_1" ON "ontodb_graph_edge" (graph, label, target, source);

CREATE INDEX "ontodb_graph_edge_index_2" ON "ontodb_graph_edge" (graph, target, source, label);

CREATE INDEX "ontodb_graph_edge_index_3" ON "ontodb_graph_edge" (graph, id);

-- The edges, by name.
CREATE VIEW "ontodb_graph_triple" AS
SELECT g.name AS graph, CASE s.symbol WHEN 1 THEN s.name ELSE ('_:' || s.name) END AS source, l.name AS label, CASE t.symbol WHEN 1 THEN t.name ELSE ('_:' || t.name) END AS target
FROM ontodb_graph g JOIN ontodb_graph_edge e ON e.graph = g.id JOIN ontodb_graph_label l ON l.graph = e.graph AND l.id = e.label
  JOIN ontodb_graph_node s ON s.graph = e.graph AND s.id = e.source JOIN ontodb_graph_node t ON t.graph = e.graph AND t.id = e.target;

CREATE TRIGGER "ontodb_graph_meta_before_insert" BEFORE INSERT ON "ontodb_graph_meta" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: handles rest on this row, and its counters only rise')
      WHERE EXISTS (SELECT 1 FROM ontodb_graph_meta);
END;

CREATE TRIGGER "ontodb_graph_meta_before_update" BEFORE UPDATE ON "ontodb_graph_meta" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: handles rest on this row, and its counters only rise')
      WHERE (typeof(NEW.id) <> 'integer' OR NEW.id <> OLD.id OR typeof(NEW.site) <> 'integer' OR NEW.site <> OLD.site
      OR typeof(NEW.db) <> 'integer' OR NEW.db <> OLD.db OR typeof(NEW.last_graph) <> 'integer'
      OR NEW.last_graph < OLD.last_graph OR typeof(NEW.last_object) <> 'integer' OR NEW.last_object < OLD.last_object);
END;

CREATE TRIGGER "ontodb_graph_meta_before_delete" BEFORE DELETE ON "ontodb_graph_meta" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: handles rest on this row, and its counters only rise');
END;

CREATE TRIGGER "ontodb_graph_before_insert" BEFORE INSERT ON "ontodb_graph" BEGIN
  UPDATE ontodb_graph_meta SET last_graph = last_graph + 1 WHERE id = 1;
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1);
  SELECT RAISE(ABORT, 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken')
      WHERE (typeof(NEW.id) <> 'integer' OR NEW.id <> 0
      AND NEW.id <> (SELECT last_graph FROM ontodb_graph_meta WHERE id = 1));
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a name is text of 1 to 380 characters')
      WHERE (typeof(NEW.name) <> 'text' OR length(NEW.name) NOT BETWEEN 1 AND 380);
  SELECT RAISE(ABORT, 'ontodb 30003 key: a graph has this name')
      WHERE EXISTS (SELECT 1 FROM ontodb_graph WHERE name = NEW.name);
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a view has both a base and a query')
      WHERE (NEW.base IS NULL) <> (NEW.query IS NULL);
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the base of a view must be a graph') WHERE NEW.base IS NOT NULL
      AND NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.base AND base IS NULL);
END;

CREATE TRIGGER "ontodb_graph_after_insert" AFTER INSERT ON "ontodb_graph"
WHEN NEW.id = 0 BEGIN
  UPDATE ontodb_graph SET id = (SELECT last_graph FROM ontodb_graph_meta WHERE id = 1) WHERE id = 0;
END;

CREATE TRIGGER "ontodb_graph_before_update" BEFORE UPDATE ON "ontodb_graph"
WHEN OLD.id <> 0 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another');
END;

CREATE TRIGGER "ontodb_graph_before_delete" BEFORE DELETE ON "ontodb_graph" BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: the graph has nodes, labels or views; use ontodb graph drop')
      WHERE (EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = OLD.id)
      OR EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = OLD.id)
      OR EXISTS (SELECT 1 FROM ontodb_graph WHERE base = OLD.id));
END;

CREATE TRIGGER "ontodb_graph_label_before_insert" BEFORE INSERT ON "ontodb_graph_label" BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1);
  SELECT RAISE(ABORT, 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken')
      WHERE (typeof(NEW.id) <> 'integer' OR NEW.id <> 0
      AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1));
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: there is no such graph, or it is a view')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.graph AND base IS NULL);
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a name is text of 1 to 380 characters')
      WHERE (typeof(NEW.name) <> 'text' OR length(NEW.name) NOT BETWEEN 1 AND 380);
  SELECT RAISE(ABORT, 'ontodb 30003 key: the graph has a label of this name')
      WHERE EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = NEW.graph AND name = NEW.name);
END;

CREATE TRIGGER "ontodb_graph_label_after_insert" AFTER INSERT ON "ontodb_graph_label"
WHEN NEW.id = 0 BEGIN
  UPDATE ontodb_graph_label SET id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1) WHERE graph = NEW.graph
      AND id = 0;
END;

CREATE TRIGGER "ontodb_graph_label_before_update" BEFORE UPDATE ON "ontodb_graph_label"
WHEN OLD.id <> 0 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another');
END;

CREATE TRIGGER "ontodb_graph_label_before_delete" BEFORE DELETE ON "ontodb_graph_label" BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an edge has this label')
      WHERE EXISTS (SELECT 1 FROM ontodb_graph_edge INDEXED BY ontodb_graph_edge_index_1 WHERE graph = OLD.graph
      AND label = OLD.id);
END;

CREATE TRIGGER "ontodb_graph_node_before_insert" BEFORE INSERT ON "ontodb_graph_node" BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1);
  SELECT RAISE(ABORT, 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken')
      WHERE (typeof(NEW.id) <> 'integer' OR NEW.id <> 0
      AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1));
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: there is no such graph, or it is a view')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.graph AND base IS NULL);
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: symbol is 0 for a vertex, or 1')
      WHERE (typeof(NEW.symbol) <> 'integer' OR NEW.symbol NOT IN (0, 1));
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a name is text, and only a vertex may have none')
      WHERE (typeof(NEW.name) <> 'text' OR NEW.symbol = 1 AND NEW.name = '');
  SELECT RAISE(ABORT, 'ontodb 30003 key: the graph has a node of this name')
      WHERE EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND symbol = NEW.symbol AND name = NEW.name);
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a vertex without a name must leave id out') WHERE NEW.id <> 0
      AND NEW.name = '';
END;

CREATE TRIGGER "ontodb_graph_node_after_insert" AFTER INSERT ON "ontodb_graph_node"
WHEN NEW.id = 0 BEGIN
  UPDATE ontodb_graph_node SET id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1), name = CASE NEW.name
      WHEN '' THEN (SELECT (site || '.' || db || '.' || NEW.graph || '.' || last_object) FROM ontodb_graph_meta
      WHERE id = 1) ELSE NEW.name END WHERE graph = NEW.graph AND id = 0;
END;

CREATE TRIGGER "ontodb_graph_node_before_update" BEFORE UPDATE ON "ontodb_graph_node"
WHEN OLD.id <> 0 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another');
END;

CREATE TRIGGER "ontodb_graph_node_before_delete" BEFORE DELETE ON "ontodb_graph_node" BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an edge has this node')
      WHERE (EXISTS (SELECT 1 FROM ontodb_graph_edge INDEXED BY sqlite_autoindex_ontodb_graph_edge_1
      WHERE graph = OLD.graph AND source = OLD.id)
      OR EXISTS (SELECT 1 FROM ontodb_graph_edge INDEXED BY ontodb_graph_edge_index_2 WHERE graph = OLD.graph
      AND target = OLD.id));
END;

CREATE TRIGGER "ontodb_graph_edge_before_insert" BEFORE INSERT ON "ontodb_graph_edge" BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1);
  SELECT RAISE(ABORT, 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken')
      WHERE (typeof(NEW.id) <> 'integer' OR NEW.id <> 0
      AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1));
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: no edge leaves a symbol')
      WHERE EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.source AND symbol = 1);
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the source is not a vertex of this graph')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.source);
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the label is not one of this graph')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = NEW.graph AND id = NEW.label);
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the target is not a node of this graph')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.target);
  SELECT RAISE(ABORT, 'ontodb 30003 key: the graph has this edge')
      WHERE EXISTS (SELECT 1 FROM ontodb_graph_edge WHERE graph = NEW.graph AND source = NEW.source AND label = NEW.label
      AND target = NEW.target);
END;

CREATE TRIGGER "ontodb_graph_edge_after_insert" AFTER INSERT ON "ontodb_graph_edge"
WHEN NEW.id = 0 BEGIN
  UPDATE ontodb_graph_edge SET id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1) WHERE graph = NEW.graph
      AND source = NEW.source AND label = NEW.label AND target = NEW.target;
END;

CREATE TRIGGER "ontodb_graph_edge_before_update" BEFORE UPDATE ON "ontodb_graph_edge"
WHEN OLD.id <> 0 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another');
END;

SELECT e.source, e.label, e.target, e.id, s.name, l.name, t.name, t.symbol FROM ontodb_graph_edge e INDEXED BY ontodb_graph_edge_index_1 CROSS JOIN ontodb_graph_node s INDEXED BY sqlite_autoindex_ontodb_graph_node_1 CROSS JOIN ontodb_graph_label l INDEXED BY sqlite_autoindex_ontodb_graph_label_1 CROSS JOIN ontodb_graph_node t INDEXED BY sqlite_autoindex_ontodb_graph_node_1 WHERE e.graph = 1 AND e.label = 2 AND e.target IN (3,4) AND s.graph = e.graph AND s.id = e.source AND l.graph = e.graph AND l.id = e.label AND t.graph = e.graph AND t.id = e.target ORDER BY e.graph, e.label, e.target, e.source;

SELECT m.v0, (SELECT (o.symbol || o.name) FROM ontodb_graph_node o INDEXED BY sqlite_autoindex_ontodb_graph_node_1 WHERE o.graph = 1 AND o.id = m.v0), m.v1, (SELECT ('2' || o.name) FROM ontodb_graph_label o INDEXED BY sqlite_autoindex_ontodb_graph_label_1 WHERE o.graph = 1 AND o.id = m.v1) FROM (SELECT DISTINCT e0.source AS v0, e0.label AS v1 FROM ontodb_graph_edge e0 INDEXED BY ontodb_graph_edge_index_1 WHERE e0.graph = 1 AND e0.label = 2 AND (SELECT o.symbol FROM ontodb_graph_node o INDEXED BY sqlite_autoindex_ontodb_graph_node_1 WHERE o.graph = 1 AND o.id = e0.target) = 0) m ORDER BY m.v0, m.v1;
