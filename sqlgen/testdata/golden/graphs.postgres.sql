-- One row, which every writer of graphs updates first. Its counters only rise, so no handle is used twice.
CREATE TABLE "ontodb_graph_meta" (
  id integer NOT NULL,
  format integer NOT NULL,
  site bigint NOT NULL,
  db bigint NOT NULL,
  last_graph bigint NOT NULL,
  last_object bigint NOT NULL,
  CONSTRAINT "ontodb_graph_meta_primary" PRIMARY KEY (id)
);

-- The graphs. A view has a query graph, and the graph that it shows as its base.
CREATE TABLE "ontodb_graph" (
  id bigint NOT NULL DEFAULT 0,
  name text COLLATE "C" NOT NULL,
  base bigint,
  query text COLLATE "C",
  CONSTRAINT "ontodb_graph_primary" PRIMARY KEY (id)
);

CREATE UNIQUE INDEX "ontodb_graph_index_1" ON "ontodb_graph" (name);

-- The labels of each graph.
CREATE TABLE "ontodb_graph_label" (
  graph bigint NOT NULL,
  id bigint NOT NULL DEFAULT 0,
  name text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_graph_label_primary" PRIMARY KEY (graph, id)
);

CREATE UNIQUE INDEX "ontodb_graph_label_index_1" ON "ontodb_graph_label" (graph, name);

ALTER TABLE "ontodb_graph_label" ADD CONSTRAINT ontodb_graph_label_graph
  FOREIGN KEY (graph) REFERENCES "ontodb_graph" (id) DEFERRABLE INITIALLY DEFERRED;

-- Vertices and symbols. A symbol may be longer than a key, so a trigger keeps the names unique.
CREATE TABLE "ontodb_graph_node" (
  graph bigint NOT NULL,
  id bigint NOT NULL DEFAULT 0,
  symbol integer NOT NULL DEFAULT 0,
  name text COLLATE "C" NOT NULL DEFAULT (''),
  CONSTRAINT "ontodb_graph_node_primary" PRIMARY KEY (graph, id)
);

CREATE INDEX "ontodb_graph_node_index_1" ON "ontodb_graph_node" USING spgist (name);

ALTER TABLE "ontodb_graph_node" ADD CONSTRAINT ontodb_graph_node_graph
  FOREIGN KEY (graph) REFERENCES "ontodb_graph" (id) DEFERRABLE INITIALLY DEFERRED;

-- The edges, from a vertex to a vertex or a symbol.
CREATE TABLE "ontodb_graph_edge" (
  graph bigint NOT NULL,
  source bigint NOT NULL,
  label bigint NOT NULL,
  target bigint NOT NULL,
  id bigint NOT NULL DEFAULT 0,
  CONSTRAINT "ontodb_graph_edge_primary" PRIMARY KEY (graph, source, label, target)
);

CREATE INDEX "ontodb_graph_edge_index_1" ON "ontodb_graph_edge" (graph, label, target, source);

CREATE INDEX "ontodb_graph_edge_index_2" ON "ontodb_graph_edge" (graph, target, source, label);

CREATE INDEX "ontodb_graph_edge_index_3" ON "ontodb_graph_edge" (graph, id);

ALTER TABLE "ontodb_graph_edge" ADD CONSTRAINT ontodb_graph_edge_source
  FOREIGN KEY (graph, source) REFERENCES "ontodb_graph_node" (graph, id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "ontodb_graph_edge" ADD CONSTRAINT ontodb_graph_edge_label
  FOREIGN KEY (graph, label) REFERENCES "ontodb_graph_label" (graph, id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "ontodb_graph_edge" ADD CONSTRAINT ontodb_graph_edge_target
  FOREIGN KEY (graph, target) REFERENCES "ontodb_graph_node" (graph, id) DEFERRABLE INITIALLY DEFERRED;

-- The edges, by name.
CREATE VIEW "ontodb_graph_triple" WITH (security_invoker) AS
SELECT g.name AS graph, CASE s.symbol WHEN 1 THEN s.name ELSE ('_:' || s.name) END AS source, l.name AS label, CASE t.symbol WHEN 1 THEN t.name ELSE ('_:' || t.name) END AS target
FROM ontodb_graph g JOIN ontodb_graph_edge e ON e.graph = g.id JOIN ontodb_graph_label l ON l.graph = e.graph AND l.id = e.label
  JOIN ontodb_graph_node s ON s.graph = e.graph AND s.id = e.source JOIN ontodb_graph_node t ON t.graph = e.graph AND t.id = e.target;

CREATE OR REPLACE FUNCTION "ontodb_graph_meta_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_graph_meta OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23001',
        MESSAGE = 'ontodb 30007 still needed: handles rest on this row, and its counters only rise';
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_meta_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_meta_before_insert" BEFORE INSERT ON "ontodb_graph_meta"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_meta_before_insert"();
ALTER TABLE "ontodb_graph_meta" ENABLE ALWAYS TRIGGER "ontodb_graph_meta_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_graph_meta_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  IF (NEW.id IS NULL OR NEW.id <> OLD.id OR NEW.site IS NULL OR NEW.site <> OLD.site OR NEW.db IS NULL
      OR NEW.db <> OLD.db OR NEW.last_graph IS NULL OR NEW.last_graph < OLD.last_graph OR NEW.last_object IS NULL
      OR NEW.last_object < OLD.last_object) THEN
    RAISE EXCEPTION USING ERRCODE = '23001',
        MESSAGE = 'ontodb 30007 still needed: handles rest on this row, and its counters only rise';
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_meta_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_meta_before_update" BEFORE UPDATE ON "ontodb_graph_meta"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_meta_before_update"();
ALTER TABLE "ontodb_graph_meta" ENABLE ALWAYS TRIGGER "ontodb_graph_meta_before_update";

CREATE OR REPLACE FUNCTION "ontodb_graph_meta_before_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  RAISE EXCEPTION USING ERRCODE = '23001',
      MESSAGE = 'ontodb 30007 still needed: handles rest on this row, and its counters only rise';
  RETURN OLD;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_meta_before_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_meta_before_delete" BEFORE DELETE ON "ontodb_graph_meta"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_meta_before_delete"();
ALTER TABLE "ontodb_graph_meta" ENABLE ALWAYS TRIGGER "ontodb_graph_meta_before_delete";

CREATE OR REPLACE FUNCTION "ontodb_graph_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  UPDATE ontodb_graph_meta SET last_graph = last_graph + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1 OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23000',
        MESSAGE = 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create';
  END IF;
  IF (NEW.id IS NULL OR NEW.id <> 0 AND NEW.id <> (SELECT last_graph FROM ontodb_graph_meta WHERE id = 1 OFFSET 0)) THEN
    RAISE EXCEPTION USING ERRCODE = '23505',
        MESSAGE = 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken';
  END IF;
  IF (NEW.name IS NULL OR length(NEW.name) NOT BETWEEN 1 AND 380) THEN
    RAISE EXCEPTION USING ERRCODE = '23000', MESSAGE = 'ontodb 30008 bad row: a name is text of 1 to 380 characters';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph WHERE name = NEW.name OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23505', MESSAGE = 'ontodb 30003 key: a graph has this name';
  END IF;
  IF (NEW.base IS NULL) <> (NEW.query IS NULL) THEN
    RAISE EXCEPTION USING ERRCODE = '23000', MESSAGE = 'ontodb 30008 bad row: a view has both a base and a query';
  END IF;
  IF NEW.base IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.base AND base IS NULL OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23503', MESSAGE = 'ontodb 30002 foreign key: the base of a view must be a graph';
  END IF;
  NEW.id = (SELECT last_graph FROM ontodb_graph_meta WHERE id = 1 OFFSET 0);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_before_insert" BEFORE INSERT ON "ontodb_graph"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_before_insert"();
ALTER TABLE "ontodb_graph" ENABLE ALWAYS TRIGGER "ontodb_graph_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_graph_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  RAISE EXCEPTION USING ERRCODE = '23001',
      MESSAGE = 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another';
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_before_update" BEFORE UPDATE ON "ontodb_graph"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_before_update"();
ALTER TABLE "ontodb_graph" ENABLE ALWAYS TRIGGER "ontodb_graph_before_update";

CREATE OR REPLACE FUNCTION "ontodb_graph_before_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  IF (EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = OLD.id OFFSET 0)
      OR EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = OLD.id OFFSET 0)
      OR EXISTS (SELECT 1 FROM ontodb_graph WHERE base = OLD.id OFFSET 0)) THEN
    RAISE EXCEPTION USING ERRCODE = '23001',
        MESSAGE = 'ontodb 30007 still needed: the graph has nodes, labels or views; use ontodb graph drop';
  END IF;
  RETURN OLD;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_before_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_before_delete" BEFORE DELETE ON "ontodb_graph"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_before_delete"();
ALTER TABLE "ontodb_graph" ENABLE ALWAYS TRIGGER "ontodb_graph_before_delete";

CREATE OR REPLACE FUNCTION "ontodb_graph_label_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1 OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23000',
        MESSAGE = 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create';
  END IF;
  IF (NEW.id IS NULL OR NEW.id <> 0 AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 OFFSET 0)) THEN
    RAISE EXCEPTION USING ERRCODE = '23505',
        MESSAGE = 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.graph AND base IS NULL OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23503',
        MESSAGE = 'ontodb 30002 foreign key: there is no such graph, or it is a view';
  END IF;
  IF (NEW.name IS NULL OR length(NEW.name) NOT BETWEEN 1 AND 380) THEN
    RAISE EXCEPTION USING ERRCODE = '23000', MESSAGE = 'ontodb 30008 bad row: a name is text of 1 to 380 characters';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = NEW.graph AND name = NEW.name OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23505', MESSAGE = 'ontodb 30003 key: the graph has a label of this name';
  END IF;
  NEW.id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 OFFSET 0);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_label_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_label_before_insert" BEFORE INSERT ON "ontodb_graph_label"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_label_before_insert"();
ALTER TABLE "ontodb_graph_label" ENABLE ALWAYS TRIGGER "ontodb_graph_label_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_graph_label_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  RAISE EXCEPTION USING ERRCODE = '23001',
      MESSAGE = 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another';
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_label_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_label_before_update" BEFORE UPDATE ON "ontodb_graph_label"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_label_before_update"();
ALTER TABLE "ontodb_graph_label" ENABLE ALWAYS TRIGGER "ontodb_graph_label_before_update";

CREATE OR REPLACE FUNCTION "ontodb_graph_label_before_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  IF EXISTS (SELECT 1 FROM ontodb_graph_edge WHERE graph = OLD.graph AND label = OLD.id OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23001', MESSAGE = 'ontodb 30007 still needed: an edge has this label';
  END IF;
  RETURN OLD;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_label_before_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_label_before_delete" BEFORE DELETE ON "ontodb_graph_label"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_label_before_delete"();
ALTER TABLE "ontodb_graph_label" ENABLE ALWAYS TRIGGER "ontodb_graph_label_before_delete";

CREATE OR REPLACE FUNCTION "ontodb_graph_node_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1 OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23000',
        MESSAGE = 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create';
  END IF;
  IF (NEW.id IS NULL OR NEW.id <> 0 AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 OFFSET 0)) THEN
    RAISE EXCEPTION USING ERRCODE = '23505',
        MESSAGE = 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.graph AND base IS NULL OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23503',
        MESSAGE = 'ontodb 30002 foreign key: there is no such graph, or it is a view';
  END IF;
  IF (NEW.symbol IS NULL OR NEW.symbol NOT IN (0, 1)) THEN
    RAISE EXCEPTION USING ERRCODE = '23000', MESSAGE = 'ontodb 30008 bad row: symbol is 0 for a vertex, or 1';
  END IF;
  IF (NEW.name IS NULL OR NEW.symbol = 1 AND NEW.name = '') THEN
    RAISE EXCEPTION USING ERRCODE = '23000',
        MESSAGE = 'ontodb 30008 bad row: a name is text, and only a vertex may have none';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND symbol = NEW.symbol
      AND name = NEW.name OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23505', MESSAGE = 'ontodb 30003 key: the graph has a node of this name';
  END IF;
  NEW.id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 OFFSET 0); NEW.name = CASE NEW.name
      WHEN '' THEN (SELECT (site || '.' || db || '.' || NEW.graph || '.' || last_object) FROM ontodb_graph_meta
      WHERE id = 1 OFFSET 0) ELSE NEW.name END;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_node_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_node_before_insert" BEFORE INSERT ON "ontodb_graph_node"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_node_before_insert"();
ALTER TABLE "ontodb_graph_node" ENABLE ALWAYS TRIGGER "ontodb_graph_node_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_graph_node_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  RAISE EXCEPTION USING ERRCODE = '23001',
      MESSAGE = 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another';
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_node_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_node_before_update" BEFORE UPDATE ON "ontodb_graph_node"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_node_before_update"();
ALTER TABLE "ontodb_graph_node" ENABLE ALWAYS TRIGGER "ontodb_graph_node_before_update";

CREATE OR REPLACE FUNCTION "ontodb_graph_node_before_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  IF (EXISTS (SELECT 1 FROM ontodb_graph_edge WHERE graph = OLD.graph AND source = OLD.id OFFSET 0)
      OR EXISTS (SELECT 1 FROM ontodb_graph_edge WHERE graph = OLD.graph AND target = OLD.id OFFSET 0)) THEN
    RAISE EXCEPTION USING ERRCODE = '23001', MESSAGE = 'ontodb 30007 still needed: an edge has this node';
  END IF;
  RETURN OLD;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_node_before_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_node_before_delete" BEFORE DELETE ON "ontodb_graph_node"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_node_before_delete"();
ALTER TABLE "ontodb_graph_node" ENABLE ALWAYS TRIGGER "ontodb_graph_node_before_delete";

CREATE OR REPLACE FUNCTION "ontodb_graph_edge_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1 OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23000',
        MESSAGE = 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create';
  END IF;
  IF (NEW.id IS NULL OR NEW.id <> 0 AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 OFFSET 0)) THEN
    RAISE EXCEPTION USING ERRCODE = '23505',
        MESSAGE = 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.source AND symbol = 1 OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23000', MESSAGE = 'ontodb 30008 bad row: no edge leaves a symbol';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.source OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23503',
        MESSAGE = 'ontodb 30002 foreign key: the source is not a vertex of this graph';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = NEW.graph AND id = NEW.label OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23503', MESSAGE = 'ontodb 30002 foreign key: the label is not one of this graph';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.target OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23503',
        MESSAGE = 'ontodb 30002 foreign key: the target is not a node of this graph';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph_edge WHERE graph = NEW.graph AND source = NEW.source AND label = NEW.label
      AND target = NEW.target OFFSET 0) THEN
    RAISE EXCEPTION USING ERRCODE = '23505', MESSAGE = 'ontodb 30003 key: the graph has this edge';
  END IF;
  NEW.id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 OFFSET 0);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_edge_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_edge_before_insert" BEFORE INSERT ON "ontodb_graph_edge"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_edge_before_insert"();
ALTER TABLE "ontodb_graph_edge" ENABLE ALWAYS TRIGGER "ontodb_graph_edge_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_graph_edge_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
BEGIN
  RAISE EXCEPTION USING ERRCODE = '23001',
      MESSAGE = 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another';
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_graph_edge_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_graph_edge_before_update" BEFORE UPDATE ON "ontodb_graph_edge"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_graph_edge_before_update"();
ALTER TABLE "ontodb_graph_edge" ENABLE ALWAYS TRIGGER "ontodb_graph_edge_before_update";

SELECT e.source, e.label, e.target, e.id, s.name, l.name, t.name, t.symbol FROM ontodb_graph_edge e CROSS JOIN ontodb_graph_node s CROSS JOIN ontodb_graph_label l CROSS JOIN ontodb_graph_node t WHERE e.graph = 1 AND e.label = 2 AND e.target IN (3,4) AND s.graph = e.graph AND s.id = e.source AND l.graph = e.graph AND l.id = e.label AND t.graph = e.graph AND t.id = e.target ORDER BY e.graph, e.label, e.target, e.source;

SELECT m.v0, (SELECT (CAST(o.symbol AS text) || o.name) FROM ontodb_graph_node o WHERE o.graph = 1 AND o.id = m.v0), m.v1, (SELECT ('2' || o.name) FROM ontodb_graph_label o WHERE o.graph = 1 AND o.id = m.v1) FROM (SELECT DISTINCT e0.source AS v0, e0.label AS v1 FROM ontodb_graph_edge e0 WHERE e0.graph = 1 AND e0.label = 2 AND (SELECT o.symbol FROM ontodb_graph_node o WHERE o.graph = 1 AND o.id = e0.target) = 0) m ORDER BY m.v0, m.v1;
