-- One row, which every writer of graphs updates first. Its counters only rise, so no handle is used twice.
CREATE TABLE `ontodb_graph_meta` (
  id INT NOT NULL,
  format INT NOT NULL,
  site BIGINT NOT NULL,
  db BIGINT NOT NULL,
  last_graph BIGINT NOT NULL,
  last_object BIGINT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb graphs' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The graphs. A view has a query graph, and the graph that it shows as its base.
CREATE TABLE `ontodb_graph` (
  id BIGINT NOT NULL DEFAULT 0,
  name VARCHAR(381) NOT NULL,
  base BIGINT,
  query LONGTEXT,
  PRIMARY KEY (id),
  UNIQUE KEY (name)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb graphs' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The labels of each graph.
CREATE TABLE `ontodb_graph_label` (
  graph BIGINT NOT NULL,
  id BIGINT NOT NULL DEFAULT 0,
  name VARCHAR(381) NOT NULL,
  PRIMARY KEY (graph, id),
  UNIQUE KEY (graph, name),
  CONSTRAINT ontodb_graph_label_graph FOREIGN KEY (graph) REFERENCES `ontodb_graph` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb graphs' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Vertices and symbols. A symbol may be longer than a key, so a trigger keeps the names unique.
CREATE TABLE `ontodb_graph_node` (
  graph BIGINT NOT NULL,
  id BIGINT NOT NULL DEFAULT 0,
  symbol TINYINT NOT NULL DEFAULT 0,
  name LONGTEXT NOT NULL DEFAULT (''),
  PRIMARY KEY (graph, id),
  KEY (graph, symbol, name(190)),
  CONSTRAINT ontodb_graph_node_graph FOREIGN KEY (graph) REFERENCES `ontodb_graph` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb graphs' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The edges, from a vertex to a vertex or a symbol.
CREATE TABLE `ontodb_graph_edge` (
  graph BIGINT NOT NULL,
  source BIGINT NOT NULL,
  label BIGINT NOT NULL,
  target BIGINT NOT NULL,
  id BIGINT NOT NULL DEFAULT 0,
  PRIMARY KEY (graph, source, label, target),
  CONSTRAINT ontodb_graph_edge_source FOREIGN KEY (graph, source) REFERENCES `ontodb_graph_node` (graph, id),
  CONSTRAINT ontodb_graph_edge_label FOREIGN KEY (graph, label) REFERENCES `ontodb_graph_label` (graph, id),
  CONSTRAINT ontodb_graph_edge_target FOREIGN KEY (graph, target) REFERENCES `ontodb_graph_node` (graph, id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb graphs' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

CREATE INDEX `ontodb_graph_edge_index_1` ON `ontodb_graph_edge` (graph, label, target, source) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_graph_edge_index_2` ON `ontodb_graph_edge` (graph, target, source, label) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_graph_edge_index_3` ON `ontodb_graph_edge` (graph, id) ALGORITHM=INPLACE;

-- The edges, by name.
CREATE SQL SECURITY INVOKER VIEW `ontodb_graph_triple` AS
SELECT g.name AS graph, CASE s.symbol WHEN 1 THEN s.name ELSE CONCAT('_:', s.name) END AS source, l.name AS label, CASE t.symbol WHEN 1 THEN t.name ELSE CONCAT('_:', t.name) END AS target
FROM ontodb_graph g JOIN ontodb_graph_edge e ON e.graph = g.id JOIN ontodb_graph_label l ON l.graph = e.graph AND l.id = e.label
  JOIN ontodb_graph_node s ON s.graph = e.graph AND s.id = e.source JOIN ontodb_graph_node t ON t.graph = e.graph AND t.id = e.target;

DELIMITER //

CREATE TRIGGER `ontodb_graph_meta_before_insert` BEFORE INSERT ON `ontodb_graph_meta` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF EXISTS (SELECT 1 FROM ontodb_graph_meta LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007,
        MESSAGE_TEXT = 'ontodb 30007 still needed: handles rest on this row, and its counters only rise';
  END IF;
END IF//

CREATE TRIGGER `ontodb_graph_meta_before_update` BEFORE UPDATE ON `ontodb_graph_meta` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.id IS NULL OR NEW.id <> OLD.id OR NEW.site IS NULL OR NEW.site <> OLD.site OR NEW.db IS NULL
      OR NEW.db <> OLD.db OR NEW.last_graph IS NULL OR NEW.last_graph < OLD.last_graph OR NEW.last_object IS NULL
      OR NEW.last_object < OLD.last_object) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007,
        MESSAGE_TEXT = 'ontodb 30007 still needed: handles rest on this row, and its counters only rise';
  END IF;
END IF//

CREATE TRIGGER `ontodb_graph_meta_before_delete` BEFORE DELETE ON `ontodb_graph_meta` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007,
      MESSAGE_TEXT = 'ontodb 30007 still needed: handles rest on this row, and its counters only rise';
END IF//

CREATE TRIGGER `ontodb_graph_before_insert` BEFORE INSERT ON `ontodb_graph` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  UPDATE ontodb_graph_meta SET last_graph = last_graph + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30009,
        MESSAGE_TEXT = 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create';
  END IF;
  IF (NEW.id IS NULL OR NEW.id <> 0
      AND NEW.id <> (SELECT last_graph FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE)) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30003,
        MESSAGE_TEXT = 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken';
  END IF;
  IF (NEW.name IS NULL OR CHAR_LENGTH(NEW.name) NOT BETWEEN 1 AND 380) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30008,
        MESSAGE_TEXT = 'ontodb 30008 bad row: a name is text of 1 to 380 characters';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph WHERE name = NEW.name LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30003, MESSAGE_TEXT = 'ontodb 30003 key: a graph has this name';
  END IF;
  IF (NEW.base IS NULL) <> (NEW.query IS NULL) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30008,
        MESSAGE_TEXT = 'ontodb 30008 bad row: a view has both a base and a query';
  END IF;
  IF NEW.base IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.base
      AND base IS NULL LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30002,
        MESSAGE_TEXT = 'ontodb 30002 foreign key: the base of a view must be a graph';
  END IF;
  SET NEW.id = (SELECT last_graph FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE);
END IF//

CREATE TRIGGER `ontodb_graph_before_update` BEFORE UPDATE ON `ontodb_graph` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007,
      MESSAGE_TEXT = 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another';
END IF//

CREATE TRIGGER `ontodb_graph_before_delete` BEFORE DELETE ON `ontodb_graph` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  IF (EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = OLD.id LOCK IN SHARE MODE)
      OR EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = OLD.id LOCK IN SHARE MODE)
      OR EXISTS (SELECT 1 FROM ontodb_graph WHERE base = OLD.id LOCK IN SHARE MODE)) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007,
        MESSAGE_TEXT = 'ontodb 30007 still needed: the graph has nodes, labels or views; use ontodb graph drop';
  END IF;
END IF//

CREATE TRIGGER `ontodb_graph_label_before_insert` BEFORE INSERT ON `ontodb_graph_label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30009,
        MESSAGE_TEXT = 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create';
  END IF;
  IF (NEW.id IS NULL OR NEW.id <> 0
      AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE)) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30003,
        MESSAGE_TEXT = 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.graph AND base IS NULL LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30002,
        MESSAGE_TEXT = 'ontodb 30002 foreign key: there is no such graph, or it is a view';
  END IF;
  IF (NEW.name IS NULL OR CHAR_LENGTH(NEW.name) NOT BETWEEN 1 AND 380) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30008,
        MESSAGE_TEXT = 'ontodb 30008 bad row: a name is text of 1 to 380 characters';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = NEW.graph AND name = NEW.name LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30003,
        MESSAGE_TEXT = 'ontodb 30003 key: the graph has a label of this name';
  END IF;
  SET NEW.id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE);
END IF//

CREATE TRIGGER `ontodb_graph_label_before_update` BEFORE UPDATE ON `ontodb_graph_label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007,
      MESSAGE_TEXT = 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another';
END IF//

CREATE TRIGGER `ontodb_graph_label_before_delete` BEFORE DELETE ON `ontodb_graph_label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  IF EXISTS (SELECT 1 FROM ontodb_graph_edge FORCE INDEX (ontodb_graph_edge_index_1) WHERE graph = OLD.graph
      AND label = OLD.id LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007, MESSAGE_TEXT = 'ontodb 30007 still needed: an edge has this label';
  END IF;
END IF//

CREATE TRIGGER `ontodb_graph_node_before_insert` BEFORE INSERT ON `ontodb_graph_node` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30009,
        MESSAGE_TEXT = 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create';
  END IF;
  IF (NEW.id IS NULL OR NEW.id <> 0
      AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE)) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30003,
        MESSAGE_TEXT = 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph WHERE id = NEW.graph AND base IS NULL LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30002,
        MESSAGE_TEXT = 'ontodb 30002 foreign key: there is no such graph, or it is a view';
  END IF;
  IF (NEW.symbol IS NULL OR NEW.symbol NOT IN (0, 1)) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30008,
        MESSAGE_TEXT = 'ontodb 30008 bad row: symbol is 0 for a vertex, or 1';
  END IF;
  IF (NEW.name IS NULL OR NEW.symbol = 1 AND NEW.name = '') THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30008,
        MESSAGE_TEXT = 'ontodb 30008 bad row: a name is text, and only a vertex may have none';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND symbol = NEW.symbol
      AND name = NEW.name LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30003,
        MESSAGE_TEXT = 'ontodb 30003 key: the graph has a node of this name';
  END IF;
  SET NEW.id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE), NEW.name = CASE NEW.name
      WHEN '' THEN (SELECT CONCAT(site, '.', db, '.', NEW.graph, '.', last_object) FROM ontodb_graph_meta
      WHERE id = 1 LOCK IN SHARE MODE) ELSE NEW.name END;
END IF//

CREATE TRIGGER `ontodb_graph_node_before_update` BEFORE UPDATE ON `ontodb_graph_node` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007,
      MESSAGE_TEXT = 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another';
END IF//

CREATE TRIGGER `ontodb_graph_node_before_delete` BEFORE DELETE ON `ontodb_graph_node` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1;
  IF (EXISTS (SELECT 1 FROM ontodb_graph_edge FORCE INDEX (PRIMARY) WHERE graph = OLD.graph
      AND source = OLD.id LOCK IN SHARE MODE)
      OR EXISTS (SELECT 1 FROM ontodb_graph_edge FORCE INDEX (ontodb_graph_edge_index_2) WHERE graph = OLD.graph
      AND target = OLD.id LOCK IN SHARE MODE)) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007, MESSAGE_TEXT = 'ontodb 30007 still needed: an edge has this node';
  END IF;
END IF//

CREATE TRIGGER `ontodb_graph_edge_before_insert` BEFORE INSERT ON `ontodb_graph_edge` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  UPDATE ontodb_graph_meta SET last_object = last_object + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30009,
        MESSAGE_TEXT = 'ontodb 30009 unfinished: the tables of graphs are half made; run ontodb graph create';
  END IF;
  IF (NEW.id IS NULL OR NEW.id <> 0
      AND NEW.id <> (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE)) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30003,
        MESSAGE_TEXT = 'ontodb 30003 key: a handle is never used twice; leave id out, and the next is taken';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.source
      AND symbol = 1 LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30008, MESSAGE_TEXT = 'ontodb 30008 bad row: no edge leaves a symbol';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.source LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30002,
        MESSAGE_TEXT = 'ontodb 30002 foreign key: the source is not a vertex of this graph';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_label WHERE graph = NEW.graph AND id = NEW.label LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30002,
        MESSAGE_TEXT = 'ontodb 30002 foreign key: the label is not one of this graph';
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_graph_node WHERE graph = NEW.graph AND id = NEW.target LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30002,
        MESSAGE_TEXT = 'ontodb 30002 foreign key: the target is not a node of this graph';
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_graph_edge WHERE graph = NEW.graph AND source = NEW.source AND label = NEW.label
      AND target = NEW.target LOCK IN SHARE MODE) THEN
    SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30003, MESSAGE_TEXT = 'ontodb 30003 key: the graph has this edge';
  END IF;
  SET NEW.id = (SELECT last_object FROM ontodb_graph_meta WHERE id = 1 LOCK IN SHARE MODE);
END IF//

CREATE TRIGGER `ontodb_graph_edge_before_update` BEFORE UPDATE ON `ontodb_graph_edge` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = 30007,
      MESSAGE_TEXT = 'ontodb 30007 still needed: what a handle names never changes; delete the row and add another';
END IF//

DELIMITER ;

SELECT e.source, e.label, e.target, e.id, s.name, l.name, t.name, t.symbol FROM ontodb_graph_edge e FORCE INDEX (ontodb_graph_edge_index_1) STRAIGHT_JOIN ontodb_graph_node s FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_graph_label l FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_graph_node t FORCE INDEX (PRIMARY) WHERE e.graph = 1 AND e.label = 2 AND e.target IN (3,4) AND s.graph = e.graph AND s.id = e.source AND l.graph = e.graph AND l.id = e.label AND t.graph = e.graph AND t.id = e.target ORDER BY e.graph, e.label, e.target, e.source;

SELECT m.v0, (SELECT CONCAT(o.symbol, o.name) FROM ontodb_graph_node o FORCE INDEX (PRIMARY) WHERE o.graph = 1 AND o.id = m.v0), m.v1, (SELECT CONCAT('2', o.name) FROM ontodb_graph_label o FORCE INDEX (PRIMARY) WHERE o.graph = 1 AND o.id = m.v1) FROM (SELECT DISTINCT e0.source AS v0, e0.label AS v1 FROM ontodb_graph_edge e0 FORCE INDEX (ontodb_graph_edge_index_1) WHERE e0.graph = 1 AND e0.label = 2 AND (SELECT o.symbol FROM ontodb_graph_node o FORCE INDEX (PRIMARY) WHERE o.graph = 1 AND o.id = e0.target) = 0) m ORDER BY m.v0, m.v1;
