-- The format and layout of this database, and whether it is whole.
CREATE TABLE `ontodb_meta` (
  name VARCHAR(381) NOT NULL,
  value LONGTEXT NOT NULL,
  PRIMARY KEY (name)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- One row, which every writer updates first. It counts changes and steps of inference.
CREATE TABLE `ontodb_lock` (
  id INT NOT NULL,
  change_no BIGINT NOT NULL,
  step BIGINT NOT NULL,
  program INT NOT NULL,
  mode INT NOT NULL,
  told INT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Every version of the compiled ontology, encoded and in parts.
CREATE TABLE `ontodb_program` (
  version INT NOT NULL,
  part INT NOT NULL,
  content LONGTEXT NOT NULL,
  PRIMARY KEY (version, part)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- A digest of each object that ontodb installed. Rewritten is that of the definition as a server keeps it, where that is not as given.
CREATE TABLE `ontodb_object` (
  kind VARCHAR(381) NOT NULL,
  name VARCHAR(381) NOT NULL,
  digest VARCHAR(381) NOT NULL,
  rewritten VARCHAR(381),
  PRIMARY KEY (kind, name)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Classes and properties. A relation is a predicate's id, plus one if negated. Term is its IRI, stored as an individual's is.
CREATE TABLE `ontodb_predicate` (
  id INT NOT NULL,
  name LONGTEXT NOT NULL,
  iri LONGTEXT NOT NULL,
  term LONGTEXT NOT NULL,
  label LONGTEXT,
  objects VARCHAR(381) NOT NULL,
  datatype VARCHAR(381) NOT NULL,
  table_name VARCHAR(381) NOT NULL,
  direct TINYINT NOT NULL,
  negatable TINYINT NOT NULL,
  nullable TINYINT NOT NULL,
  hidden TINYINT NOT NULL,
  PRIMARY KEY (id),
  KEY (name(190)),
  KEY (term(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The stated superclasses and superproperties of each predicate, and the direct ones that are inferred.
CREATE TABLE `ontodb_parent` (
  child INT NOT NULL,
  parent INT NOT NULL,
  PRIMARY KEY (child, parent),
  KEY (parent)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The rows of ontodb_parent that are inferred, and not stated.
CREATE TABLE `ontodb_entailed` (
  child INT NOT NULL,
  parent INT NOT NULL,
  PRIMARY KEY (child, parent)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- What ontodb_tell takes for a predicate, but for the spellings that follow from a name such as GO:0005634.
CREATE TABLE `ontodb_alias` (
  alias VARCHAR(760) NOT NULL,
  class TINYINT NOT NULL,
  predicate INT NOT NULL,
  PRIMARY KEY (alias, class)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The namespaces whose names are stored short. The empty prefix is the ontology's own.
CREATE TABLE `ontodb_prefix` (
  id INT NOT NULL,
  prefix LONGTEXT NOT NULL,
  iri LONGTEXT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The axioms that ontodb_log shows, but for those that only say A SubClassOf B.
CREATE TABLE `ontodb_axiom` (
  id INT NOT NULL,
  text LONGTEXT NOT NULL,
  file LONGTEXT NOT NULL,
  line INT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The rules that have a conclusion.
CREATE TABLE `ontodb_rule` (
  id INT NOT NULL,
  axiom INT NOT NULL,
  conclusion INT,
  probe TINYINT NOT NULL,
  probe_end TINYINT NOT NULL,
  probe_finds TINYINT NOT NULL,
  probed INT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The premises of each rule. Shape says which statement runs it, and the probe is a lookup that may spare that.
-- Others lists the relations of the other premises.
CREATE TABLE `ontodb_premise` (
  rule INT NOT NULL,
  place INT NOT NULL,
  relation INT NOT NULL,
  shape INT NOT NULL,
  probe TINYINT NOT NULL,
  probe_end TINYINT NOT NULL,
  probe_finds TINYINT NOT NULL,
  probed INT NOT NULL,
  others LONGTEXT NOT NULL,
  PRIMARY KEY (rule, place),
  KEY (relation, shape)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The classes and NULL rows that each class implies by itself, and a rule that concludes each. A large ontology has none.
-- A class lists itself if nothing else can follow for a new individual.
CREATE TABLE `ontodb_closure` (
  relation INT NOT NULL,
  implied INT NOT NULL,
  object INT NOT NULL,
  rule INT,
  PRIMARY KEY (relation, implied)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The relations that have a table. Each is deeper than those at which its foreign keys point.
CREATE TABLE `ontodb_depth` (
  relation INT NOT NULL,
  depth INT NOT NULL,
  PRIMARY KEY (relation)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The individuals, which have no datatype, and the literals. All spellings of one value have the same value_id.
CREATE TABLE `ontodb_node` (
  id INT NOT NULL,
  text LONGTEXT,
  datatype LONGTEXT NOT NULL,
  lang LONGTEXT NOT NULL,
  value_id INT NOT NULL,
  number DOUBLE,
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Each command that wrote, and each row that a SQL client wrote. Times are UTC.
CREATE TABLE `ontodb_change` (
  change_no BIGINT NOT NULL,
  kind VARCHAR(381) NOT NULL,
  made_at DATETIME(6) NOT NULL,
  program INT NOT NULL,
  PRIMARY KEY (change_no)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The files that statements came from. File 0 stands for SQL clients.
CREATE TABLE `ontodb_file` (
  id INT NOT NULL,
  source LONGTEXT NOT NULL,
  name LONGTEXT NOT NULL,
  digest LONGTEXT NOT NULL,
  kind LONGTEXT NOT NULL,
  mapping LONGTEXT NOT NULL,
  change_no BIGINT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The row that a statement's line stands for, where its file is another database.
CREATE TABLE `ontodb_row` (
  file INT NOT NULL,
  line INT NOT NULL,
  table_name LONGTEXT NOT NULL,
  row_key LONGTEXT NOT NULL,
  PRIMARY KEY (file, line)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Every statement ever made, with the change that removed it, if one did.
CREATE TABLE `ontodb_assertion` (
  relation INT NOT NULL,
  subject INT NOT NULL,
  object INT NOT NULL,
  spelling INT NOT NULL,
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  file INT NOT NULL,
  line INT NOT NULL,
  removed BIGINT,
  PRIMARY KEY (relation, subject, object, change_no, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The named graph of each statement that has one. The statement itself says whether it still stands.
CREATE TABLE `ontodb_quad` (
  graph INT NOT NULL,
  relation INT NOT NULL,
  subject INT NOT NULL,
  object INT NOT NULL,
  spelling INT NOT NULL,
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  PRIMARY KEY (graph, relation, subject, object, change_no, seq),
  KEY (subject, relation, object, change_no, seq),
  KEY (relation, object)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- What annotation lines say of their gene products.
CREATE TABLE `ontodb_product` (
  id INT NOT NULL,
  checksum INT NOT NULL,
  symbol LONGTEXT NOT NULL,
  gene_name LONGTEXT NOT NULL,
  taxon LONGTEXT NOT NULL,
  type LONGTEXT NOT NULL,
  synonyms LONGTEXT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- How, when and by whom annotations were made. Aspect is set only where the ontology does not give it.
CREATE TABLE `ontodb_method` (
  id INT NOT NULL,
  checksum INT NOT NULL,
  relation LONGTEXT NOT NULL,
  evidence LONGTEXT NOT NULL,
  date LONGTEXT NOT NULL,
  assigned_by LONGTEXT NOT NULL,
  aspect LONGTEXT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The references of annotation lines.
CREATE TABLE `ontodb_citation` (
  id INT NOT NULL,
  checksum INT NOT NULL,
  reference LONGTEXT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The remaining columns of annotation lines.
CREATE TABLE `ontodb_detail` (
  id INT NOT NULL,
  checksum INT NOT NULL,
  with_from LONGTEXT NOT NULL,
  extension LONGTEXT NOT NULL,
  form LONGTEXT NOT NULL,
  written_term LONGTEXT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Each line of an annotation file. Term is the class, as a relation, or -1 if the ontology lacks it.
CREATE TABLE `ontodb_evidence` (
  negated TINYINT NOT NULL,
  gene INT NOT NULL,
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  term INT NOT NULL,
  file INT NOT NULL,
  line INT NOT NULL,
  product INT NOT NULL,
  method INT NOT NULL,
  citation INT NOT NULL,
  detail INT NOT NULL,
  removed BIGINT,
  PRIMARY KEY (negated, gene, change_no, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Pairs of genes whose annotations are compared.
CREATE TABLE `ontodb_ortholog` (
  gene VARCHAR(381) NOT NULL,
  ortholog VARCHAR(381) NOT NULL,
  PRIMARY KEY (gene, ortholog)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The labels of changes.
CREATE TABLE `ontodb_release` (
  label VARCHAR(381) NOT NULL,
  change_no BIGINT NOT NULL,
  PRIMARY KEY (label, change_no)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The files of derived sources, whose statements hold nothing alive.
CREATE TABLE `ontodb_derived` (
  file INT NOT NULL,
  PRIMARY KEY (file)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Statements that are withdrawn, and stand while a foreign key needs a class of the individual. A companion is the rest of what was said of one that was withdrawn whole.
CREATE TABLE `ontodb_held` (
  relation INT NOT NULL,
  subject INT NOT NULL,
  object INT NOT NULL,
  spelling INT NOT NULL,
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  individual INT NOT NULL,
  companion TINYINT NOT NULL,
  retry TINYINT NOT NULL,
  PRIMARY KEY (relation, subject, object, change_no, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The types that foreign keys infer from the statements of ontology files.
CREATE TABLE `ontodb_implied` (
  relation INT NOT NULL,
  subject INT NOT NULL,
  rule INT NOT NULL,
  PRIMARY KEY (relation, subject)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The facts of outlets that have come and gone, until their bridges' targets have taken them.
CREATE TABLE `ontodb_queue` (
  bridge INT NOT NULL,
  step BIGINT NOT NULL,
  change_no BIGINT NOT NULL,
  relation INT NOT NULL,
  subject INT NOT NULL,
  object INT NOT NULL,
  spelling INT NOT NULL,
  holds TINYINT NOT NULL,
  PRIMARY KEY (bridge, step)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The facts that bridges brought and this database has set aside.
CREATE TABLE `ontodb_refusal` (
  file INT NOT NULL,
  seq INT NOT NULL,
  relation INT NOT NULL,
  subject LONGTEXT NOT NULL,
  object LONGTEXT NOT NULL,
  datatype LONGTEXT NOT NULL,
  lang LONGTEXT NOT NULL,
  reason LONGTEXT NOT NULL,
  PRIMARY KEY (file, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The terms, obsolete ones included, and the other nodes that the ontology describes them with. The digest is of all that is said of one.
CREATE TABLE `ontodb_entry` (
  id INT NOT NULL,
  term LONGTEXT NOT NULL,
  name LONGTEXT NOT NULL,
  kind VARCHAR(381) NOT NULL,
  digest BIGINT NOT NULL,
  PRIMARY KEY (id),
  KEY (term(190)),
  KEY (name(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The properties that describe entries, once for each datatype and language of their values.
CREATE TABLE `ontodb_form` (
  id INT NOT NULL,
  term LONGTEXT NOT NULL,
  name LONGTEXT NOT NULL,
  datatype LONGTEXT NOT NULL,
  lang LONGTEXT NOT NULL,
  links TINYINT NOT NULL,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The annotations of entries, and the literals in axioms.
CREATE TABLE `ontodb_entry_note` (
  entry INT NOT NULL,
  form INT NOT NULL,
  seq INT NOT NULL,
  value LONGTEXT NOT NULL,
  PRIMARY KEY (entry, form, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The triples of axioms, but for those that ontodb_predicate and ontodb_parent hold.
CREATE TABLE `ontodb_entry_link` (
  entry INT NOT NULL,
  form INT NOT NULL,
  object INT NOT NULL,
  PRIMARY KEY (entry, form, object)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The index that ontodb search reads: each word, and the entries that have it, encoded.
CREATE TABLE `ontodb_word` (
  word VARCHAR(381) NOT NULL,
  entries LONGTEXT NOT NULL,
  PRIMARY KEY (word)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The genes and symbols that each change's annotation lines have, and their words, for ontodb search.
CREATE TABLE `ontodb_gene` (
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  words LONGTEXT NOT NULL,
  gene LONGTEXT NOT NULL,
  symbol LONGTEXT NOT NULL,
  PRIMARY KEY (change_no, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The hierarchy, cut into chains: each predicate is below those at earlier places of its chain.
CREATE TABLE `ontodb_chain` (
  predicate INT NOT NULL,
  chain INT NOT NULL,
  place INT NOT NULL,
  PRIMARY KEY (predicate)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- For each chain that has an ancestor of a predicate, the last place that has one.
CREATE TABLE `ontodb_reach` (
  predicate INT NOT NULL,
  chain INT NOT NULL,
  place INT NOT NULL,
  PRIMARY KEY (predicate, chain)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Who is in which class, or with an odd relation, is not. Step and rule are the log.
CREATE TABLE `ontodb_member` (
  relation INT NOT NULL,
  subject INT NOT NULL,
  asserted TINYINT NOT NULL,
  step BIGINT,
  rule INT,
  PRIMARY KEY (relation, subject)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Who has which value, or with an odd relation, has not. Step and rule are the log.
CREATE TABLE `ontodb_link` (
  relation INT NOT NULL,
  subject INT NOT NULL,
  object INT NOT NULL,
  spelling INT NOT NULL,
  asserted TINYINT NOT NULL,
  step BIGINT,
  rule INT,
  PRIMARY KEY (relation, subject, object)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The pages of receipts that are kept: the latest, and the one before.
CREATE TABLE `ontodb_page` (
  page BIGINT NOT NULL,
  PRIMARY KEY (page)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The facts that a client's row brings, by round of inference. It is empty between statements.
CREATE TABLE `ontodb_work` (
  change_no BIGINT NOT NULL,
  round INT NOT NULL,
  relation INT NOT NULL,
  subject INT NOT NULL,
  object INT NOT NULL,
  spelling INT NOT NULL,
  rule INT,
  PRIMARY KEY (change_no, round, relation, subject, object)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Takes any statement. The object is NULL for a class; negated, datatype and lang are optional.
-- The latest rows stay as receipts. They may be deleted at any time.
CREATE TABLE `ontodb_tell` (
  subject LONGTEXT,
  predicate LONGTEXT,
  object LONGTEXT,
  negated LONGTEXT,
  datatype LONGTEXT,
  lang LONGTEXT,
  page BIGINT NOT NULL DEFAULT -1 INVISIBLE,
  receipt BIGINT NOT NULL DEFAULT 0 INVISIBLE,
  PRIMARY KEY (page, receipt),
  CONSTRAINT ontodb_tell_page FOREIGN KEY (page) REFERENCES ontodb_page (page) ON DELETE CASCADE
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

DELIMITER //

CREATE TRIGGER `ontodb_tell` BEFORE INSERT ON `ontodb_tell` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  SET NEW.receipt = @ontodb_change_no, NEW.page = @ontodb_change_no DIV 1000;
  CALL ontodb_turn_page(NEW.page);
  CALL ontodb_resolve(CONCAT(NEW.subject), NEW.predicate, CONCAT(NEW.object), CONCAT(NEW.negated), NEW.datatype,
      NEW.lang);
  CALL ontodb_finish();
END IF//

DELIMITER ;

-- Statements as ontodb_tell takes them, which have no effect until ontodb_close is given their batch.
CREATE TABLE `ontodb_batch` (
  batch VARCHAR(381) NOT NULL,
  subject LONGTEXT,
  predicate LONGTEXT,
  object LONGTEXT,
  negated LONGTEXT,
  datatype LONGTEXT,
  lang LONGTEXT,
  id BIGINT AUTO_INCREMENT NOT NULL,
  PRIMARY KEY (id),
  KEY (batch)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Tells the rows that ontodb_batch has of a batch, and judges them as a whole.
-- The latest rows stay as receipts. They may be deleted at any time.
CREATE TABLE `ontodb_close` (
  batch LONGTEXT,
  page BIGINT NOT NULL DEFAULT -1 INVISIBLE,
  receipt BIGINT NOT NULL DEFAULT 0 INVISIBLE,
  PRIMARY KEY (page, receipt),
  CONSTRAINT ontodb_close_page FOREIGN KEY (page) REFERENCES ontodb_page (page) ON DELETE CASCADE
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

DELIMITER //

CREATE TRIGGER `ontodb_close` BEFORE INSERT ON `ontodb_close` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  SET NEW.receipt = @ontodb_change_no, NEW.page = @ontodb_change_no DIV 1000;
  CALL ontodb_turn_page(NEW.page);
  CALL ontodb_tell_batch(CONCAT(NEW.batch));
  CALL ontodb_finish();
END IF//

DELIMITER ;

-- The facts that a retraction has put in doubt, as they were stored. It is empty between statements.
-- Stated marks a withdrawn one, needed one that a foreign key needs, and support is a rule that still gives it.
CREATE TABLE `ontodb_doubt` (
  change_no BIGINT NOT NULL,
  relation INT NOT NULL,
  subject INT NOT NULL,
  object INT NOT NULL,
  spelling INT NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 0,
  step BIGINT,
  rule INT,
  wave INT NOT NULL,
  state TINYINT NOT NULL DEFAULT 0,
  stated TINYINT NOT NULL DEFAULT 0,
  covered TINYINT NOT NULL DEFAULT 0,
  needed TINYINT NOT NULL DEFAULT 0,
  support INT,
  PRIMARY KEY (change_no, relation, subject, object),
  KEY (change_no, wave)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Retracts any statement, and takes what ontodb_tell does. A subject alone stands for all its statements.
-- The latest rows stay as receipts. They may be deleted at any time.
CREATE TABLE `ontodb_untell` (
  subject LONGTEXT,
  predicate LONGTEXT,
  object LONGTEXT,
  negated LONGTEXT,
  datatype LONGTEXT,
  lang LONGTEXT,
  page BIGINT NOT NULL DEFAULT -1 INVISIBLE,
  receipt BIGINT NOT NULL DEFAULT 0 INVISIBLE,
  PRIMARY KEY (page, receipt),
  CONSTRAINT ontodb_untell_page FOREIGN KEY (page) REFERENCES ontodb_page (page) ON DELETE CASCADE
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

DELIMITER //

CREATE TRIGGER `ontodb_untell` BEFORE INSERT ON `ontodb_untell` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  SET NEW.receipt = @ontodb_change_no, NEW.page = @ontodb_change_no DIV 1000;
  CALL ontodb_turn_page(NEW.page);
  IF NEW.predicate IS NULL AND NEW.object IS NULL THEN
    CALL ontodb_retract_individual(CONCAT(NEW.subject));
  END IF;
  IF NOT (NEW.predicate IS NULL AND NEW.object IS NULL) THEN
    CALL ontodb_resolve_untell(CONCAT(NEW.subject), NEW.predicate, CONCAT(NEW.object), CONCAT(NEW.negated), NEW.datatype,
        NEW.lang);
  END IF;
  CALL ontodb_finish();
END IF//

DELIMITER ;

CREATE SQL SECURITY INVOKER VIEW `instance_of` AS
SELECT p.name AS class, s.text AS id, f.asserted
FROM ontodb_member f JOIN ontodb_predicate p ON f.relation = p.id AND p.hidden = 0
  JOIN ontodb_node s ON s.id = f.subject;

CREATE SQL SECURITY INVOKER VIEW `related` AS
SELECT p.name AS property, s.text AS subject, o.text AS object, o.number, o.datatype, o.lang, f.asserted
FROM ontodb_link f JOIN ontodb_predicate p ON f.relation = p.id AND p.hidden = 0
  JOIN ontodb_node s ON s.id = f.subject
  JOIN ontodb_node o ON o.id = f.spelling AND o.value_id = f.object;

CREATE SQL SECURITY INVOKER VIEW `not_instance_of` AS
SELECT p.name AS class, s.text AS id, f.asserted
FROM ontodb_member f JOIN ontodb_predicate p ON f.relation = p.id + 1 AND p.id = f.relation - 1
  JOIN ontodb_node s ON s.id = f.subject;

CREATE SQL SECURITY INVOKER VIEW `not_related` AS
SELECT p.name AS property, s.text AS subject, o.text AS object, o.number, o.datatype, o.lang, f.asserted
FROM ontodb_link f JOIN ontodb_predicate p ON f.relation = p.id + 1 AND p.id = f.relation - 1
  JOIN ontodb_node s ON s.id = f.subject
  JOIN ontodb_node o ON o.id = f.spelling AND o.value_id = f.object;

CREATE INDEX `ontodb_predicate_index_3` ON `ontodb_predicate` (objects) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_rule_index_1` ON `ontodb_rule` (conclusion) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_node_index_1` ON `ontodb_node` (text(190)) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_node_index_2` ON `ontodb_node` (object_key) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_product_index_1` ON `ontodb_product` (checksum) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_method_index_1` ON `ontodb_method` (checksum) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_citation_index_1` ON `ontodb_citation` (checksum) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_detail_index_1` ON `ontodb_detail` (checksum) ALGORITHM=INPLACE;

-- The classes and properties, and where each is stored.
CREATE SQL SECURITY INVOKER VIEW `ontodb_term` AS
SELECT name, iri, label, CASE objects WHEN '' THEN CONCAT(objects, 'class') ELSE 'property' END AS kind, table_name, direct
FROM ontodb_predicate WHERE hidden = 0;

-- The annotations, with their evidence.
CREATE SQL SECURITY INVOKER VIEW `ontodb_annotation` AS
SELECT g.text AS gene, p.name AS term, e.negated,
  product.symbol, product.gene_name, method.relation, method.evidence, citation.reference, detail.with_from, product.taxon, method.date, method.assigned_by, detail.extension, detail.form, detail.written_term,
  f.source, f.name AS file, e.line
FROM ontodb_evidence e JOIN ontodb_node g ON g.id = e.gene JOIN ontodb_predicate p ON p.id = e.term JOIN ontodb_file f ON f.id = e.file
  LEFT JOIN ontodb_product product ON product.id = e.product
  LEFT JOIN ontodb_method method ON method.id = e.method
  LEFT JOIN ontodb_citation citation ON citation.id = e.citation
  LEFT JOIN ontodb_detail detail ON detail.id = e.detail
WHERE e.negated IN (0, 1) AND e.removed IS NULL;

-- Every statement ever made, in the ontology's words.
CREATE SQL SECURITY INVOKER VIEW `ontodb_statement` AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object, a.relation % 2 AS negated, o.datatype, o.lang,
  f.source, NULLIF(f.name, '') AS file, NULLIF(a.line, 0) AS line, a.change_no, a.removed
FROM ontodb_assertion a JOIN ontodb_predicate p ON p.id = a.relation - a.relation % 2 JOIN ontodb_file f ON f.id = a.file
  JOIN ontodb_node s ON s.id = a.subject JOIN ontodb_node o ON o.id = a.spelling;

CREATE INDEX `ontodb_entry_link_index_1` ON `ontodb_entry_link` (form, object) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_chain_index_1` ON `ontodb_chain` (chain, place) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_reach_index_1` ON `ontodb_reach` (chain, place) ALGORITHM=INPLACE;

-- The labels, definitions, synonyms and other annotations of the terms and of the ontology.
CREATE SQL SECURITY INVOKER VIEW `ontodb_term_annotation` AS
SELECT e.name AS term, f.name AS property, n.value, f.lang
FROM ontodb_entry e JOIN ontodb_entry_note n ON n.entry = e.id JOIN ontodb_form f ON f.id = n.form
WHERE e.kind <> '';

-- Each term with all those that its facts pass to, itself included.
CREATE SQL SECURITY INVOKER VIEW `ontodb_ancestor` AS
SELECT t.name AS term, a.name AS ancestor
FROM ontodb_predicate t JOIN ontodb_reach r ON r.predicate = t.id
  JOIN ontodb_chain c ON c.chain = r.chain AND c.place <= r.place JOIN ontodb_predicate a ON a.id = c.predicate;

CREATE INDEX `ontodb_member_index_1` ON `ontodb_member` (subject) ALGORITHM=INPLACE;

DELIMITER //

CREATE TRIGGER `ontodb_member_before_insert` BEFORE INSERT ON `ontodb_member` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30006, 'not direct', 'insert into ontodb_tell instead: this database is packed', NULL);
ELSEIF @ontodb_bulk IS NULL THEN
  IF NEW.rule IS NOT NULL AND NEW.step IS NULL THEN
    SET @ontodb_step = @ontodb_step + 1;
    SET NEW.step = @ontodb_step;
  END IF;
END IF//

CREATE TRIGGER `ontodb_member_before_update` BEFORE UPDATE ON `ontodb_member` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
END IF//

CREATE TRIGGER `ontodb_member_before_delete` BEFORE DELETE ON `ontodb_member` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
END IF//

DELIMITER ;

CREATE INDEX `ontodb_link_index_1` ON `ontodb_link` (relation, object) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_link_index_2` ON `ontodb_link` (subject) ALGORITHM=INPLACE;

DELIMITER //

CREATE TRIGGER `ontodb_link_before_insert` BEFORE INSERT ON `ontodb_link` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30006, 'not direct', 'insert into ontodb_tell instead: this database is packed', NULL);
ELSEIF @ontodb_bulk IS NULL THEN
  IF NEW.rule IS NOT NULL AND NEW.step IS NULL THEN
    SET @ontodb_step = @ontodb_step + 1;
    SET NEW.step = @ontodb_step;
  END IF;
END IF//

CREATE TRIGGER `ontodb_link_before_update` BEFORE UPDATE ON `ontodb_link` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
END IF//

CREATE TRIGGER `ontodb_link_before_delete` BEFORE DELETE ON `ontodb_link` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
END IF//

CREATE TRIGGER `ontodb_node_before_insert` BEFORE INSERT ON `ontodb_node` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30006, 'not direct', 'insert into ontodb_tell instead: this database is packed', NULL);
END IF//

CREATE TRIGGER `ontodb_node_before_update` BEFORE UPDATE ON `ontodb_node` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
END IF//

CREATE TRIGGER `ontodb_node_before_delete` BEFORE DELETE ON `ontodb_node` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
END IF//

DELIMITER ;

-- One derivation of each inferred fact, a row for each premise. The instance is the conclusion's subject.
CREATE SQL SECURITY INVOKER VIEW `ontodb_log` AS
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN CONCAT(p.name, ' SubClassOf ', c.name) ELSE CONCAT(c.name, ' SubClassOf ', p.name) END) AS rule,
  CONCAT(CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, p.name) AS premise,
  s.text AS instance, CONCAT(CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, c.name) AS conclusion
FROM ontodb_member d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_node s ON s.id = d.subject JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2
WHERE d.asserted = 0 AND d.step IS NOT NULL
UNION ALL
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN CONCAT(p.name, ' SubClassOf ', c.name) ELSE CONCAT(c.name, ' SubClassOf ', p.name) END) AS rule,
  CONCAT(CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, p.name) AS premise,
  s.text AS instance, CONCAT(CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, c.name) AS conclusion
FROM ontodb_link d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_node s ON s.id = d.subject JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2
WHERE d.asserted = 0 AND d.step IS NOT NULL;

DELIMITER //

-- Deletes the receipts of all pages but this one and the one before.
CREATE PROCEDURE ontodb_drop_pages(p_page BIGINT) SQL SECURITY INVOKER
BEGIN
  DELETE FROM ontodb_page WHERE page < p_page - 1;
END//

-- Starts a page of receipts, if it is new.
CREATE PROCEDURE ontodb_turn_page(p_page BIGINT) SQL SECURITY INVOKER
BEGIN
  IF NOT EXISTS (SELECT 1 FROM ontodb_page WHERE page = p_page LOCK IN SHARE MODE) THEN
    INSERT INTO ontodb_page (page) VALUES (p_page);
    CALL ontodb_drop_pages(p_page);
  END IF;
END//

-- Fails the client's statement, even under IGNORE. A message holds 128 characters.
CREATE PROCEDURE ontodb_refuse(p_code BIGINT, p_kind LONGTEXT CHARSET utf8mb4, p_message LONGTEXT CHARSET utf8mb4,
    p_detail LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  DECLARE v_text LONGTEXT CHARSET utf8mb4 DEFAULT CONCAT('ontodb ', p_code, ' ', p_kind, ': ');
  SET v_text = CONCAT(v_text, IF(p_message = ''
      OR CHAR_LENGTH(v_text) + CHAR_LENGTH(p_detail) <= 128, p_detail, p_message));
  IF p_code <= 30004 AND LOCATE(CAST(@ontodb_row AS BINARY), CAST(v_text AS BINARY)) = 0 THEN
    SET v_text = CONCAT(v_text, ', on adding ', @ontodb_row);
  END IF;
  SET v_text = LEFT(v_text, 128), @ontodb_quiet = NULL;
  SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = p_code, MESSAGE_TEXT = v_text;
END//

-- Adds a number, a time or a truth value, whose value may be known in another spelling.
CREATE PROCEDURE ontodb_add_literal(p_text LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4,
    p_lang LONGTEXT CHARSET utf8mb4, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  SET @ontodb_object_node = coalesce((SELECT value_id FROM ontodb_node
      WHERE object_key = p_object_key LIMIT 1 LOCK IN SHARE MODE), @ontodb_object_spelling);
  INSERT INTO ontodb_node (id, text, datatype, lang, value_id, number, object_key)
      VALUES (@ontodb_object_spelling, p_text, p_datatype, p_lang, @ontodb_object_node, CASE
      WHEN (p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND p_text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') THEN (IF(p_datatype <> 'xsd:string'
      AND p_text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_text, '0') + 0e0) END,
      p_object_key);
END//

-- Adds a node, unless it has just been found.
CREATE PROCEDURE ontodb_add_node(p_text LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4,
    p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF @ontodb_object_spelling IS NULL THEN
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_object_spelling = NULL, @ontodb_object_node = NULL,
          @ontodb_new_nodes = NULL;
      SELECT id + 1, id + 1, id + 1 INTO @ontodb_object_spelling, @ontodb_object_node, @ontodb_new_nodes FROM ontodb_node
          ORDER BY id DESC LIMIT 1 LOCK IN SHARE MODE;
    END;
    IF NOT (p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort', 'xsd:boolean', 'xsd:date',
        'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp')) THEN
      INSERT INTO ontodb_node (id, text, datatype, lang, value_id)
          VALUES (@ontodb_object_spelling, p_text, p_datatype, p_lang, @ontodb_object_spelling);
    END IF;
    IF p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort', 'xsd:boolean', 'xsd:date',
        'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp') THEN
      CALL ontodb_add_literal(p_text, p_datatype, p_lang,
          SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND p_text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
          WHEN CHAR_LENGTH(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_text, '-', ''), '+', ''), CASE
          WHEN instr(p_text, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float')
          AND p_text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_text, 1, 1) = '-' THEN '-'
          ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_text, '-', ''), '+', ''), CASE
          WHEN instr(p_text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_text, '-', ''), '+', ''), CASE
          WHEN instr(p_text, '.') THEN '' ELSE '.' END))))), '.', ',')
          WHEN (IF(p_datatype <> 'xsd:string'
          AND p_text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_text, '0') + 0e0) % 1 = 0
          AND ABS((IF(p_datatype <> 'xsd:string'
          AND p_text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_text, '0') + 0e0)) < 9e18
          OR p_text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
          CAST(p_text AS DECIMAL(65)) + 0,
          CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string'
          AND p_text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_text, '0') + 0e0), -9e18),
          9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string'
          AND p_text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_text, '0') + 0e0)) END),
          coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE
          WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
          AND p_text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
          AND (p_datatype = 'xsd:time') = (LOCATE(':',
          p_text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_text) = 3, '2000-01-01',
          LEFT(p_text, 10))) * 86400 + SUBSTR(p_text, LOCATE(':', p_text) - 2, 2) * 3600 + SUBSTR(p_text,
          LOCATE(':', p_text) + 1, 2) * 60 + SUBSTR(p_text, LOCATE(':', p_text) + 4, 2) - CASE
          WHEN substr(p_text, -3, 1) = ':'
          AND substr(p_text, -6, 1) IN ('+',
          '-') THEN (substr(p_text, -5, 2) * 60 + substr(p_text, -2)) * CASE substr(p_text, -6, 1) WHEN '+' THEN 60
          ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_text, '[.][0-9]*[1-9]'), '')) END, CASE
          WHEN substr(p_text, -1) = 'Z' OR substr(p_text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE
          WHEN p_datatype = 'xsd:date' THEN replace(replace(p_text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN p_datatype <> 'xsd:boolean' THEN p_text WHEN p_text = '1' THEN 'true' WHEN p_text = '0' THEN 'false'
          ELSE p_text END END))), 256));
    END IF;
  END IF;
END//

-- Sets the variables object and spelling to the ids of a text, which is added if it is new.
CREATE PROCEDURE ontodb_intern(p_text LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4,
    p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_object_spelling = NULL, @ontodb_object_node = NULL;
    SELECT id, value_id INTO @ontodb_object_spelling, @ontodb_object_node FROM ontodb_node WHERE text = p_text
        AND datatype = p_datatype AND lang = p_lang LIMIT 1 LOCK IN SHARE MODE;
  END;
  CALL ontodb_add_node(p_text, p_datatype, p_lang);
END//

-- Sets the variables subject, object and spelling to the ids of a fact.
CREATE PROCEDURE ontodb_number(p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4,
    p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_intern(p_subject, '', '');
  SET @ontodb_subject_node = @ontodb_object_node, @ontodb_object_node = CASE WHEN p_object IS NULL THEN -1
      ELSE 0 END, @ontodb_object_spelling = CASE WHEN p_object IS NULL THEN -1 ELSE 0 END;
  IF p_object IS NOT NULL AND (CHAR_LENGTH(p_object) > 0 OR p_datatype <> '') THEN
    CALL ontodb_intern(p_object, p_datatype, p_lang);
  END IF;
END//

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_apply(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = 5 THEN
    -- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
          AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
          AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
  END IF;
END//

-- Adds the waiting facts, and what follows from them, until there is no more.
CREATE PROCEDURE ontodb_rounds() SQL SECURITY INVOKER
BEGIN
  WHILE @ontodb_least_object IS NOT NULL DO
    SET @ontodb_next_round = @ontodb_this_round + 1;
    IF @ontodb_least_object = 0 THEN
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_this_round, c.implied, w.subject, 0, 0, c.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_closure c WHERE w.change_no = @ontodb_change_no
            AND w.round = @ontodb_this_round AND w.object = 0 AND c.relation = w.relation AND c.object = 0
            AND c.rule IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY)
            WHERE f.relation = c.implied AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
      INSERT INTO ontodb_member (relation, subject, asserted, rule)
        SELECT w.relation, w.subject, (w.rule IS NULL), w.rule FROM ontodb_work w FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no AND w.round = @ontodb_this_round AND w.object = 0 LOCK IN SHARE MODE;
    END IF;
    IF @ontodb_greatest_object > 0 THEN
      SET @ontodb_added_links = 1;
      INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule)
        SELECT w.relation, w.subject, w.object, w.spelling, (w.rule IS NULL), w.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.round = @ontodb_this_round AND w.object > 0 LOCK IN SHARE MODE;
    END IF;
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape FROM ontodb_work w FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_premise u WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
          AND @ontodb_this_round AND u.relation = w.relation AND u.shape > 0 AND CASE u.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = u.probed
          AND f.object = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape; END;
        IF v_more THEN CALL ontodb_apply(v_shape); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    SET @ontodb_first_round = @ontodb_this_round + 1, @ontodb_this_round = @ontodb_next_round;
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
      SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object
          FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round >= @ontodb_first_round LIMIT 1 LOCK IN SHARE MODE;
    END;
  END WHILE;
END//

-- Notes a broken constraint, unless one that tells more has been found.
CREATE PROCEDURE ontodb_breach(p_badness BIGINT, p_rule BIGINT, p_code BIGINT,
    p_detail LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF (@ontodb_breach_rank IS NULL OR p_badness < @ontodb_breach_rank) THEN
    SET @ontodb_breach_rank = p_badness, @ontodb_breach_rule = p_rule, @ontodb_breach_code = p_code,
        @ontodb_breach_detail = p_detail;
  END IF;
END//

-- Refuses the client's row for the constraint that it breaks.
CREATE PROCEDURE ontodb_reject(p_rule BIGINT, p_told BIGINT) SQL SECURITY INVOKER
BEGIN
  SET @ontodb_row = LEFT((SELECT CONCAT(CONCAT(CASE @ontodb_told_relation % 2 WHEN 1 THEN 'not '
      ELSE '' END, n.name), '(', (SELECT text FROM ontodb_node WHERE id = @ontodb_told_subject LOCK IN SHARE MODE), CASE
      WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
      substr((SELECT text FROM ontodb_node WHERE id = @ontodb_told_spelling LOCK IN SHARE MODE), 1, 200), ')') END)
      FROM ontodb_predicate n WHERE n.id = @ontodb_told_relation - @ontodb_told_relation % 2 LOCK IN SHARE MODE), 128);
  IF @ontodb_breach_code = 30001 THEN
    CALL ontodb_refuse(30001, 'conflict', '', @ontodb_breach_detail);
  END IF;
  IF @ontodb_breach_code = 30002 THEN
    CALL ontodb_refuse(30002, 'foreign key', '', @ontodb_breach_detail);
  END IF;
  IF @ontodb_breach_code = 30003 THEN
    CALL ontodb_refuse(30003, 'key', '', @ontodb_breach_detail);
  END IF;
  IF @ontodb_breach_code = 30004 THEN
    CALL ontodb_refuse(30004, 'datatype', '', @ontodb_breach_detail);
  END IF;
END//

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_check(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < -4 THEN
   IF p_shape = -8 THEN
     -- Rules like: advises Range Student  (faculty.ttl:18)
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
         AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
         AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
         AND f.subject = w.object LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_badness BIGINT;
         DECLARE v_rule BIGINT;
         DECLARE v_code BIGINT;
         DECLARE v_detail LONGTEXT CHARSET utf8mb4;
         BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
           SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
               CONCAT((SELECT n.name FROM ontodb_predicate n
               WHERE n.id = u.relation LOCK IN SHARE MODE), ' needs ', (SELECT CASE
               WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
               WHERE id = w.spelling LOCK IN SHARE MODE), ' to be in ', (SELECT n.name FROM ontodb_predicate n
               WHERE n.id = r.conclusion LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
               FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
               WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
               AND u.shape = -8 AND r.id = u.rule
               AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
               AND f.subject = w.object LOCK IN SHARE MODE)
               ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -7 THEN
     -- Rules like: firstname Range xsd:string  (faculty.ttl:16)
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
         AND u.relation = w.relation AND u.shape = -7 AND n2.id = w.spelling
         AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
         'xsd:NCName', 'xsd:NMTOKEN')) LOCK IN SHARE MODE) THEN
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_badness BIGINT;
         DECLARE v_rule BIGINT;
         DECLARE v_code BIGINT;
         DECLARE v_detail LONGTEXT CHARSET utf8mb4;
         BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
           SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
               CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
               ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE),
               ' is outside xsd:string') INTO v_badness, v_rule, v_code, v_detail
               FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_node n2
               WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
               AND u.shape = -7 AND n2.id = w.spelling
               AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
               'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK
               IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -6 THEN
     -- Rules like: firstname Domain Person  (faculty.ttl:16)
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
         AND u.relation = w.relation AND u.shape = -6 AND r.id = u.rule
         AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
         AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_badness BIGINT;
         DECLARE v_rule BIGINT;
         DECLARE v_code BIGINT;
         DECLARE v_detail LONGTEXT CHARSET utf8mb4;
         BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
           SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
               CONCAT((SELECT n.name FROM ontodb_predicate n
               WHERE n.id = u.relation LOCK IN SHARE MODE), ' needs ', (SELECT CASE
               WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
               WHERE id = w.subject LOCK IN SHARE MODE), ' to be in ', (SELECT n.name FROM ontodb_predicate n
               WHERE n.id = r.conclusion LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
               FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
               WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
               AND u.shape = -6 AND r.id = u.rule
               AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
               AND f.subject = w.subject LOCK IN SHARE MODE)
               ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   END IF;
  ELSE
   IF p_shape = -4 THEN
     -- Rules like: nothing both is and is not so
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
         AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -4
         AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
         AND t1.object = w.object LOCK IN SHARE MODE) THEN
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_badness BIGINT;
         DECLARE v_rule BIGINT;
         DECLARE v_code BIGINT;
         DECLARE v_detail LONGTEXT CHARSET utf8mb4;
         BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
           SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
               (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
               CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
               ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = t1.subject LOCK IN SHARE MODE), CASE
               WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
               substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
               FROM ontodb_node WHERE id = t1.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
               WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
               8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' contradicts ',
               (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
               WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
               WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
               v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
               STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
               AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -4
               AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
               AND t1.object = w.object ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
               (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -3 THEN
     -- Rules like: nothing both is and is not so
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
         AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -3
         AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
         AND t2.object = w.object LOCK IN SHARE MODE) THEN
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_badness BIGINT;
         DECLARE v_rule BIGINT;
         DECLARE v_code BIGINT;
         DECLARE v_detail LONGTEXT CHARSET utf8mb4;
         BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
           SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
               (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
               CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
               ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
               (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
               ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = t2.subject LOCK IN SHARE MODE), CASE
               WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
               substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
               FROM ontodb_node WHERE id = t2.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
               WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
               8) AS SIGNED) % 2 LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
               FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
               STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
               AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -3
               AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
               AND t2.object = w.object ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
               (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -2 THEN
     -- Rules like: nothing both is and is not so
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
         AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -2
         AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject LOCK IN SHARE MODE) THEN
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_badness BIGINT;
         DECLARE v_rule BIGINT;
         DECLARE v_code BIGINT;
         DECLARE v_detail LONGTEXT CHARSET utf8mb4;
         BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
           SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
               (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
               CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
               ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = t1.subject LOCK IN SHARE MODE), CASE
               WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
               substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
               FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
               WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
               8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' contradicts ',
               (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
               WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
               WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
               v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
               STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
               AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -2
               AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
               ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
               (1099511627776 + coalesce(t1.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -1 THEN
     -- Rules like: nothing both is and is not so
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
         AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -1
         AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject LOCK IN SHARE MODE) THEN
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_badness BIGINT;
         DECLARE v_rule BIGINT;
         DECLARE v_code BIGINT;
         DECLARE v_detail LONGTEXT CHARSET utf8mb4;
         BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
           SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
               (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
               CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
               ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
               (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
               ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = t2.subject LOCK IN SHARE MODE), CASE
               WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
               substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
               FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
               WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
               8) AS SIGNED) % 2 LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
               FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
               STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
               AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -1
               AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
               ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
               (1099511627776 + coalesce(t2.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   END IF;
  END IF;
END//

-- Runs the rules and the constraints over the waiting facts.
CREATE PROCEDURE ontodb_run_rules() SQL SECURITY INVOKER
BEGIN
  IF @ontodb_shortcut = 0 THEN
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
      SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object
          FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round >= @ontodb_first_round LIMIT 1 LOCK IN SHARE MODE;
    END;
    CALL ontodb_rounds();
    SET @ontodb_next_round = @ontodb_this_round, @ontodb_breach_rank = NULL;
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape FROM ontodb_work w FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_premise u WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape < 0 AND CASE u.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = u.probed
          AND f.object = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape; END;
        IF v_more THEN CALL ontodb_check(v_shape); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    IF @ontodb_breach_rank IS NOT NULL THEN
      CALL ontodb_reject(@ontodb_breach_rule, @ontodb_told_relation);
    END IF;
  END IF;
END//

-- Gives a new individual all that its first class implies.
CREATE PROCEDURE ontodb_welcome() SQL SECURITY INVOKER
BEGIN
  IF @ontodb_shortcut = 1 THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_this_round, c.implied, w.subject, c.object, c.object, c.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_closure c WHERE w.change_no = @ontodb_change_no
          AND c.relation = w.relation AND c.rule IS NOT NULL LOCK IN SHARE MODE;
    INSERT INTO ontodb_member (relation, subject, asserted, rule)
      SELECT w.relation, w.subject, (w.rule IS NULL), w.rule FROM ontodb_work w FORCE INDEX (PRIMARY)
          WHERE w.change_no = @ontodb_change_no AND w.object = 0 LOCK IN SHARE MODE;
    SET @ontodb_first_round = 1, @ontodb_this_round = 1;
  END IF;
END//

-- Completes the inferences of the waiting facts, and judges them.
CREATE PROCEDURE ontodb_infer() SQL SECURITY INVOKER
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no LOCK IN SHARE MODE) THEN
    SET @ontodb_shortcut = 0;
    IF @ontodb_new_nodes IS NOT NULL AND @ontodb_this_round = 0 THEN
      IF NOT EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND NOT (w.subject >= @ontodb_new_nodes
          AND EXISTS (SELECT 1 FROM ontodb_closure c WHERE c.relation = w.relation
          AND c.implied = w.relation LOCK IN SHARE MODE)) LOCK IN SHARE MODE) THEN
        SET @ontodb_shortcut = ((SELECT count(*) = count(DISTINCT w.subject) FROM ontodb_work w FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no LOCK IN SHARE MODE));
      END IF;
    END IF;
    CALL ontodb_welcome();
    CALL ontodb_run_rules();
  END IF;
END//

-- Waits for other writers, and starts a change.
CREATE PROCEDURE ontodb_begin() SQL SECURITY INVOKER
BEGIN
  UPDATE ontodb_lock SET change_no = change_no + 1 WHERE id = 1;
  SET @ontodb_row = NULL;
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_change_no = NULL, @ontodb_step = NULL, @ontodb_first_round = NULL,
        @ontodb_this_round = NULL, @ontodb_added_links = NULL, @ontodb_scope = NULL, @ontodb_new_nodes = NULL;
    SELECT change_no, step, 0, 0, 0, 0, NULL INTO @ontodb_change_no, @ontodb_step, @ontodb_first_round,
        @ontodb_this_round, @ontodb_added_links, @ontodb_scope, @ontodb_new_nodes FROM ontodb_lock
        WHERE id = 1 LIMIT 1 LOCK IN SHARE MODE;
  END;
  IF @ontodb_change_no IS NULL THEN
    CALL ontodb_refuse(30009, 'unfinished', 'this database is half made; run the command that made it again', NULL);
  END IF;
END//

-- Turns the triggers on again, for the client's next row.
CREATE PROCEDURE ontodb_leave() SQL SECURITY INVOKER
BEGIN
  UPDATE ontodb_lock SET step = @ontodb_step WHERE id = 1;
  SET @ontodb_quiet = NULL;
END//

-- Completes the inferences of a client's row, and ends its change.
CREATE PROCEDURE ontodb_finish() SQL SECURITY INVOKER
BEGIN
  CALL ontodb_infer();
  DELETE FROM ontodb_work WHERE change_no = @ontodb_change_no;
  CALL ontodb_leave();
END//

-- Refuses another spelling of a name.
CREATE PROCEDURE ontodb_check_name(p_name LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF (instr(p_name, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
      WHERE iri = substr(p_name, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE)
      OR CAST(substr(p_name, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
      AND substr(p_name, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$'
      OR (CAST(substr(p_name, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_name, 1, 9) AS BINARY) = '<https://')
      AND NOT (CAST(substr(p_name, 1, 28) AS BINARY) = '<http://example.org/faculty#'
      AND (NOT (instr(substr(p_name, 29), ':') = 0) OR substr(p_name, 29) = '>')))) THEN
    CALL ontodb_refuse(30008, 'bad row',
        'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
END//

-- Refuses a row that states no fact. It interns any other, and turns the triggers off.
CREATE PROCEDURE ontodb_enter_as(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4,
    p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4,
    p_objects LONGTEXT CHARSET utf8mb4, p_negatable BIGINT) SQL SECURITY INVOKER
BEGIN
  IF (p_subject IS NULL OR (CHAR_LENGTH(p_subject) = 0 OR p_subject IS NULL)) THEN
    CALL ontodb_refuse(30008, 'bad row', 'the subject must be a name', NULL);
  END IF;
  IF (CHAR_LENGTH(p_object) > 0 OR p_datatype <> '') AND p_objects = '' THEN
    CALL ontodb_refuse(30008, 'bad row', 'a class takes no object', NULL);
  END IF;
  IF p_object IS NULL THEN
    CALL ontodb_refuse(30008, 'bad row', 'a property needs an object; NULL rows come and go by themselves', NULL);
  END IF;
  IF p_datatype = '' AND p_objects <> '' AND (CHAR_LENGTH(p_object) = 0 OR p_object IS NULL) THEN
    CALL ontodb_refuse(30008, 'bad row', 'the object must be a name', NULL);
  END IF;
  IF instr(p_subject, ':') > 0 THEN
    CALL ontodb_check_name(p_subject);
  END IF;
  IF p_datatype = '' AND p_objects <> '' AND instr(p_object, ':') > 0 THEN
    CALL ontodb_check_name(p_object);
  END IF;
  IF p_relation % 2 = 1 AND p_negatable = 0 THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'this predicate has no negative table', NULL);
  END IF;
  IF p_datatype <> '' AND p_objects = 'individuals' THEN
    SET @ontodb_row = LEFT((SELECT CONCAT(CONCAT(CASE p_relation % 2 WHEN 1 THEN 'not '
        ELSE '' END, n.name), '(', p_subject, CASE WHEN n.objects = '' THEN ')'
        ELSE CONCAT(', ', substr(p_object, 1, 200), ')') END) FROM ontodb_predicate n
        WHERE n.id = p_relation - p_relation % 2 LOCK IN SHARE MODE), 128);
    CALL ontodb_refuse(30004, 'datatype', 'this property takes individuals, not literals', NULL);
  END IF;
  SET @ontodb_quiet = NOW(6) + 0;
  CALL ontodb_number(p_subject, p_object, p_datatype, p_lang);
  SET @ontodb_told_relation = p_relation, @ontodb_told_subject = @ontodb_subject_node,
      @ontodb_told_spelling = @ontodb_object_spelling;
END//

-- Is ontodb_enter_as for a fact whose predicate is not at hand.
CREATE PROCEDURE ontodb_enter(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4,
    p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject LONGTEXT CHARSET utf8mb4;
    DECLARE v_object LONGTEXT CHARSET utf8mb4;
    DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
    DECLARE v_lang LONGTEXT CHARSET utf8mb4;
    DECLARE v_objects LONGTEXT CHARSET utf8mb4;
    DECLARE v_negatable BIGINT;
    BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
      SELECT p_relation, p_subject, p_object, p_datatype, p_lang, objects, negatable INTO v_relation, v_subject,
          v_object, v_datatype, v_lang, v_objects, v_negatable FROM ontodb_predicate
          WHERE id = p_relation - p_relation % 2 LIMIT 1 LOCK IN SHARE MODE;
    END;
    IF v_more THEN CALL ontodb_enter_as(v_relation, v_subject, v_object, v_datatype, v_lang, v_objects,
        v_negatable); END IF;
  END;
END//

-- Marks a stored fact as asserted.
CREATE PROCEDURE ontodb_promote(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_object = 0 THEN
    UPDATE ontodb_member SET asserted = 1 WHERE ontodb_member.relation = p_relation
        AND ontodb_member.subject = p_subject;
  END IF;
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET asserted = 1 WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject
        AND ontodb_link.object = p_object;
  END IF;
END//

-- Puts a client's fact on the work list, or marks it as asserted if it is known.
CREATE PROCEDURE ontodb_put(p_relation BIGINT, p_subject BIGINT, p_object BIGINT, p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  SET @ontodb_found = (CASE WHEN p_object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY)
      WHERE f.relation = p_relation AND f.subject = p_subject LOCK IN SHARE MODE)
      ELSE EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
      AND f.subject = p_subject AND f.object = p_object LOCK IN SHARE MODE) END);
  IF NOT (@ontodb_found = 1) THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        VALUES (@ontodb_change_no, @ontodb_this_round, p_relation, p_subject, p_object, p_spelling, NULL)
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
  END IF;
  IF @ontodb_found = 1 THEN
    CALL ontodb_promote(p_relation, p_subject, p_object,
        coalesce((SELECT f.spelling FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
        AND f.subject = p_subject AND f.object = p_object LOCK IN SHARE MODE), 0));
  END IF;
END//

-- Records a client's statement, unless a client has made it before.
CREATE PROCEDURE ontodb_record(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object AND seq = 0;
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND file = 0 LOCK IN SHARE MODE) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
        VALUES (@ontodb_change_no, 'insert', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE))
      ON DUPLICATE KEY UPDATE ontodb_change.kind = CASE ontodb_change.kind WHEN 'insert' THEN 'insert'
          ELSE 'replace' END;
    INSERT INTO ontodb_assertion (relation, subject, object, spelling, change_no, seq, file, line)
        VALUES (p_relation, p_subject, p_object, p_spelling, @ontodb_change_no, 0, 0, 0);
  END IF;
END//

-- Asserts a fact, whose inferences are still to come.
CREATE PROCEDURE ontodb_assert(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4,
    p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_objects LONGTEXT CHARSET utf8mb4,
    p_negatable BIGINT) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_enter_as(p_relation, p_subject, p_object, p_datatype, p_lang, p_objects, p_negatable);
  CALL ontodb_put(p_relation, @ontodb_subject_node, @ontodb_object_node, @ontodb_object_spelling);
  CALL ontodb_record(p_relation, @ontodb_subject_node, @ontodb_object_node, @ontodb_object_spelling);
END//

-- Completes what a client left out of a row of ontodb_tell.
CREATE PROCEDURE ontodb_resolve(p_subject LONGTEXT CHARSET utf8mb4, p_predicate LONGTEXT CHARSET utf8mb4,
    p_object LONGTEXT CHARSET utf8mb4, p_negated LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4,
    p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_found = NULL;
    SELECT coalesce(max(CASE class WHEN (p_object IS NULL) THEN predicate END), max(predicate)) INTO @ontodb_found
        FROM ontodb_alias WHERE alias = p_predicate LIMIT 1 LOCK IN SHARE MODE;
  END;
  IF @ontodb_found IS NULL THEN
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_found = NULL;
      SELECT n.id INTO @ontodb_found FROM ontodb_predicate n
          WHERE n.name = upper(replace(replace(replace(replace(p_predicate, '<', ''), '>', ''),
          'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
          AND n.iri = CONCAT('http://purl.obolibrary.org/obo/', replace(n.name, ':', '_'))
          AND p_predicate IN (n.name, n.iri, CONCAT('<', n.iri, '>'), replace(n.name, ':', '_'),
          lower(replace(n.name, ':', '_'))) LIMIT 1 LOCK IN SHARE MODE;
    END;
  END IF;
  IF @ontodb_found IS NULL THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'the predicate is not in ontodb_term',
        CONCAT(p_predicate, ' is not in ontodb_term'));
  END IF;
  IF CAST(coalesce(p_negated, '0') AS BINARY) NOT IN ('0', '1') THEN
    CALL ontodb_refuse(30008, 'bad row', 'negated must be 0 or 1', NULL);
  END IF;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject LONGTEXT CHARSET utf8mb4;
    DECLARE v_object LONGTEXT CHARSET utf8mb4;
    DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
    DECLARE v_lang LONGTEXT CHARSET utf8mb4;
    DECLARE v_objects LONGTEXT CHARSET utf8mb4;
    DECLARE v_negatable BIGINT;
    BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
      SELECT n.id + CASE WHEN CAST(coalesce(p_negated, '0') AS BINARY) = '1' THEN 1
          ELSE 0 END, p_subject, coalesce(p_object, CASE n.objects WHEN '' THEN '' END), CASE
          WHEN p_lang <> '' THEN 'rdf:langString'
          WHEN (p_datatype IS NULL OR p_datatype = '' AND n.objects <> 'either') THEN n.datatype
          ELSE replace(replace(p_datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
          'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(p_lang, '')), n.objects,
          n.negatable INTO v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable
          FROM ontodb_predicate n WHERE n.id = @ontodb_found LIMIT 1 LOCK IN SHARE MODE;
    END;
    IF v_more THEN CALL ontodb_assert(v_relation, v_subject, v_object, v_datatype, v_lang, v_objects,
        v_negatable); END IF;
  END;
END//

-- Asserts the statements of a batch, whose inferences are still to come.
CREATE PROCEDURE ontodb_tell_batch(p_batch LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF NOT EXISTS (SELECT 1 FROM ontodb_batch WHERE batch = p_batch LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30008, 'bad row', 'ontodb_batch has no row of this batch', NULL);
  END IF;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_subject LONGTEXT CHARSET utf8mb4;
    DECLARE v_predicate LONGTEXT CHARSET utf8mb4;
    DECLARE v_object LONGTEXT CHARSET utf8mb4;
    DECLARE v_negated LONGTEXT CHARSET utf8mb4;
    DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
    DECLARE v_lang LONGTEXT CHARSET utf8mb4;
    DECLARE v_rows CURSOR FOR SELECT CONCAT(ontodb_batch.subject), ontodb_batch.predicate, CONCAT(ontodb_batch.object),
        CONCAT(ontodb_batch.negated), ontodb_batch.datatype, ontodb_batch.lang FROM ontodb_batch WHERE batch = p_batch
        ORDER BY id LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_subject, v_predicate, v_object,
          v_negated, v_datatype, v_lang; END;
      IF v_more THEN CALL ontodb_resolve(v_subject, v_predicate, v_object, v_negated, v_datatype, v_lang); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  DELETE FROM ontodb_batch WHERE batch = p_batch;
  SET @ontodb_told_relation = NULL;
END//

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE PROCEDURE ontodb_support(p_shape BIGINT, p_plainly BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = -8 THEN
    -- Rules like: advises Range Student  (faculty.ttl:18)
    IF p_plainly = 0 THEN
      UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = -8 AND t1.relation = u.relation
          AND t1.object = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
          AND needed = 0;
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = -8 AND t1.relation = u.relation
          AND t1.object = ontodb_doubt.subject
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
          AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
    END IF;
  ELSEIF p_shape = -6 THEN
    -- Rules like: firstname Domain Person  (faculty.ttl:16)
    IF p_plainly = 0 THEN
      UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
          AND u.place = 0 AND u.shape = -6 AND t1.relation = u.relation AND t1.object <> -1
          AND t1.subject = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
          AND needed = 0;
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
          AND u.place = 0 AND u.shape = -6 AND t1.relation = u.relation AND t1.object <> -1
          AND t1.subject = ontodb_doubt.subject
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
          AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
    END IF;
  ELSEIF p_shape = 5 THEN
    -- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
    UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
        STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
        AND u.place = 0 AND u.shape = 5 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
        AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
        AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
        AND support IS NULL AND covered <= 1 - p_plainly;
    IF p_plainly = 1 THEN
      UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
          AND support IS NOT NULL;
    END IF;
  END IF;
END//

-- Doubts what the rules of one shape have inferred from the latest wave.
CREATE PROCEDURE ontodb_spread(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = -8 THEN
    -- Rules like: advises Range Student  (faculty.ttl:18)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
          AND i.subject = w.object LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.object
          AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  ELSEIF p_shape = -6 THEN
    -- Rules like: firstname Domain Person  (faculty.ttl:16)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -6 AND r.id = u.rule
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
          AND i.subject = w.subject LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.subject
          AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  ELSEIF p_shape = 5 THEN
    -- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
          AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
          AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  END IF;
END//

-- Doubts all that rests on the doubted facts.
CREATE PROCEDURE ontodb_waves() SQL SECURITY INVOKER
BEGIN
  WHILE @ontodb_least_object IS NOT NULL DO
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_plainly BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape, 1 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_premise u WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND w.covered = 0 AND r.conclusion = w.relation AND CASE r.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 1 LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 1 LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = r.probed
          AND f.object = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 1 LOCK IN SHARE MODE))
          WHEN 4 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE
          WHEN r.probe_end = 0 THEN w.object ELSE w.subject END AND f.asserted >= 1 LOCK IN SHARE MODE))
          ELSE r.probe_finds END = r.probe_finds AND u.rule = r.id AND u.place = 0 ORDER BY 1 LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape, v_plainly; END;
        IF v_more THEN CALL ontodb_support(v_shape, v_plainly); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u
          WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
          AND (u.probe_finds = 0 OR CASE u.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = u.probed
          AND f.object = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          ELSE u.probe_finds END = 1) ORDER BY u.shape LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape; END;
        IF v_more THEN CALL ontodb_spread(v_shape); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    SET @ontodb_wave = @ontodb_wave + 1;
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
      SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object FROM ontodb_doubt w
          WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 LIMIT 1 LOCK IN SHARE MODE;
    END;
  END WHILE;
END//

-- Deletes the withdrawn facts, and all that may rest on them.
CREATE PROCEDURE ontodb_overdelete() SQL SECURITY INVOKER
BEGIN
  SET @ontodb_wave = @ontodb_wave + 1;
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
    SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object FROM ontodb_doubt w
        WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 LIMIT 1 LOCK IN SHARE MODE;
  END;
  CALL ontodb_waves();
  DELETE ontodb_member FROM ontodb_doubt w STRAIGHT_JOIN ontodb_member FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no AND w.state IN (0, 2) AND w.object = 0
      AND ontodb_member.relation = w.relation AND ontodb_member.subject = w.subject;
  DELETE ontodb_link FROM ontodb_doubt w STRAIGHT_JOIN ontodb_link FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no AND w.state IN (0, 2) AND w.object > 0 AND ontodb_link.relation = w.relation
      AND ontodb_link.subject = w.subject AND ontodb_link.object = w.object;
END//

-- Looks for support of the deleted facts, until none comes back.
CREATE PROCEDURE ontodb_reviews() SQL SECURITY INVOKER
BEGIN
  WHILE @ontodb_rederiving = 1 DO
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_plainly BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_premise u WHERE w.change_no = @ontodb_change_no AND w.state IN (0, 4)
          AND r.conclusion = w.relation AND CASE r.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 0 LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 0 LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = r.probed
          AND f.object = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 0 LOCK IN SHARE MODE))
          WHEN 4 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE
          WHEN r.probe_end = 0 THEN w.object ELSE w.subject END AND f.asserted >= 0 LOCK IN SHARE MODE))
          ELSE r.probe_finds END = r.probe_finds AND u.rule = r.id AND u.place = 0 ORDER BY 1 LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape, v_plainly; END;
        IF v_more THEN CALL ontodb_support(v_shape, v_plainly); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_this_round, w.relation, w.subject, w.object, w.spelling, w.support
          FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
          AND (w.state = 2 OR w.state = 0 AND w.support IS NOT NULL) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
      SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object
          FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round >= @ontodb_first_round LIMIT 1 LOCK IN SHARE MODE;
    END;
    SET @ontodb_rederiving = (@ontodb_least_object IS NOT NULL);
    IF @ontodb_rederiving = 1 THEN
      CALL ontodb_rounds();
      UPDATE ontodb_doubt SET state = 3 WHERE change_no = @ontodb_change_no AND state IN (0, 2) AND CASE
          WHEN ontodb_doubt.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY)
          WHERE f.relation = ontodb_doubt.relation AND f.subject = ontodb_doubt.subject LOCK IN SHARE MODE)
          ELSE EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = ontodb_doubt.relation
          AND f.subject = ontodb_doubt.subject AND f.object = ontodb_doubt.object LOCK IN SHARE MODE) END;
    END IF;
  END WHILE;
END//

-- Brings back the deleted facts that have other support. Only facts that are really new stay on the work list.
CREATE PROCEDURE ontodb_rederive() SQL SECURITY INVOKER
BEGIN
  SET @ontodb_rederiving = 1;
  CALL ontodb_reviews();
  DELETE FROM ontodb_work WHERE change_no = @ontodb_change_no
      AND EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
      AND w.relation = ontodb_work.relation AND w.subject = ontodb_work.subject
      AND w.object = ontodb_work.object LOCK IN SHARE MODE);
END//

-- Puts every doubted fact back as it was.
CREATE PROCEDURE ontodb_restore() SQL SECURITY INVOKER
BEGIN
  DELETE ontodb_member FROM ontodb_doubt w STRAIGHT_JOIN ontodb_member FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no AND w.object = 0 AND ontodb_member.relation = w.relation
      AND ontodb_member.subject = w.subject;
  DELETE ontodb_link FROM ontodb_doubt w STRAIGHT_JOIN ontodb_link FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no AND w.object > 0 AND ontodb_link.relation = w.relation
      AND ontodb_link.subject = w.subject AND ontodb_link.object = w.object;
  INSERT INTO ontodb_member (relation, subject, asserted, step, rule)
    SELECT w.relation, w.subject, w.asserted, w.step, w.rule FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
        AND w.object = 0 LOCK IN SHARE MODE;
  INSERT INTO ontodb_link (relation, subject, asserted, step, rule, object, spelling)
    SELECT w.relation, w.subject, w.asserted, w.step, w.rule, w.object, w.spelling FROM ontodb_doubt w
        WHERE w.change_no = @ontodb_change_no AND w.object > 0 LOCK IN SHARE MODE;
END//

-- Gives a fact that stays its first spelling and its new reason, and shows that it is no longer asserted.
CREATE PROCEDURE ontodb_keep(p_relation BIGINT, p_subject BIGINT, p_object BIGINT, p_spelling BIGINT, p_support BIGINT,
    p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET spelling = p_spelling WHERE ontodb_link.relation = p_relation
        AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
  END IF;
  IF p_support IS NOT NULL THEN
    SET @ontodb_step = @ontodb_step + 1;
    IF p_object = 0 THEN
      UPDATE ontodb_member SET step = CASE WHEN p_stated = 0 AND step IS NOT NULL THEN step
          ELSE @ontodb_step END, rule = p_support WHERE ontodb_member.relation = p_relation
          AND ontodb_member.subject = p_subject;
    END IF;
    IF p_object <> 0 THEN
      UPDATE ontodb_link SET step = CASE WHEN p_stated = 0 AND step IS NOT NULL THEN step
          ELSE @ontodb_step END, rule = p_support WHERE ontodb_link.relation = p_relation
          AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
    END IF;
  END IF;
END//

-- Acts on what a retraction has changed.
CREATE PROCEDURE ontodb_settle() SQL SECURITY INVOKER
BEGIN
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_support BIGINT;
    DECLARE v_stated BIGINT;
    DECLARE v_rows CURSOR FOR SELECT w.relation, w.subject, w.object, w.spelling, CASE w.state
        WHEN 1 THEN w.support END, w.stated FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
        AND (w.state = 1 OR w.state = 3
        AND (w.stated = 1 OR EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = w.relation
        AND f.subject = w.subject AND f.object = w.object
        AND f.spelling <> w.spelling LOCK IN SHARE MODE))) LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
          v_spelling, v_support, v_stated; END;
      IF v_more THEN CALL ontodb_keep(v_relation, v_subject, v_object, v_spelling, v_support, v_stated); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  DELETE ontodb_implied FROM ontodb_doubt w STRAIGHT_JOIN ontodb_implied FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no AND w.state = 0 AND w.object = 0 AND ontodb_implied.relation = w.relation
      AND ontodb_implied.subject = w.subject;
  IF @ontodb_scope <> 1 THEN
    UPDATE ontodb_held SET retry = 1 WHERE companion = 0
        AND (individual IN (SELECT w.subject FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no AND w.state = 0)
        OR individual IN (SELECT w.object FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
        AND w.state = 0)) LIMIT 9223372036854775807;
  END IF;
END//

-- Takes a fact as no longer asserted, and doubts it. A rule that once gave it may no longer do so.
CREATE PROCEDURE ontodb_unassert(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_object = 0 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, stated)
      SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0, 1
          FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
          AND f.subject = p_subject LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  END IF;
  IF p_object <> 0 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, stated)
      SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
          @ontodb_wave + 1, 0, 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
          AND f.subject = p_subject AND f.object = p_object LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  END IF;
  IF p_object = 0 THEN
    UPDATE ontodb_member SET asserted = 0, rule = NULL WHERE ontodb_member.relation = p_relation
        AND ontodb_member.subject = p_subject;
  END IF;
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET asserted = 0, rule = NULL WHERE ontodb_link.relation = p_relation
        AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
  END IF;
END//

-- Doubts a fact, unless a statement that is neither held nor derived asserts it.
CREATE PROCEDURE ontodb_suspect(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
      AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
      AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq LOCK IN SHARE MODE))
      AND NOT (EXISTS (SELECT 1 FROM ontodb_derived
      WHERE ontodb_derived.file = ontodb_assertion.file LOCK IN SHARE MODE)) LOCK IN SHARE MODE) THEN
    CALL ontodb_unassert(p_relation, p_subject, p_object, p_spelling);
  END IF;
END//

-- Ends a fact's held and derived statements.
CREATE PROCEDURE ontodb_strike(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  UPDATE ontodb_assertion SET removed = @ontodb_change_no WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
      AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
      AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq LOCK IN SHARE MODE)
      OR EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file LOCK IN SHARE MODE));
  UPDATE ontodb_evidence SET removed = @ontodb_change_no WHERE negated = p_relation % 2 AND gene = p_subject
      AND term = p_relation - negated AND removed IS NULL
      AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_evidence.file LOCK IN SHARE MODE);
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object;
END//

-- Doubts what derived sources say of an individual that goes with this fact.
CREATE PROCEDURE ontodb_follow(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND NOT (EXISTS (SELECT 1 FROM ontodb_derived
      WHERE ontodb_derived.file = ontodb_assertion.file LOCK IN SHARE MODE)) LOCK IN SHARE MODE)
      AND NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
      AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
      AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq LOCK IN SHARE MODE))
      AND NOT (EXISTS (SELECT 1 FROM ontodb_derived
      WHERE ontodb_derived.file = ontodb_assertion.file LOCK IN SHARE MODE)) LOCK IN SHARE MODE)
      AND NOT EXISTS (SELECT 1 FROM ontodb_assertion a WHERE a.subject = p_subject AND a.removed IS NULL
      AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file LOCK IN SHARE MODE))
      AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = a.relation AND h.subject = a.subject
      AND h.object = a.object AND h.change_no = a.change_no AND h.seq = a.seq AND h.companion = 1 LOCK IN SHARE MODE))
      AND NOT (a.relation = p_relation AND a.object = p_object)
      AND (a.object = 0 OR p_object <> 0) LOCK IN SHARE MODE) THEN
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject BIGINT;
      DECLARE v_object BIGINT;
      DECLARE v_spelling BIGINT;
      DECLARE v_rows CURSOR FOR SELECT a.relation, a.subject, a.object, a.spelling FROM ontodb_assertion a
          WHERE a.removed IS NULL AND EXISTS (SELECT 1 FROM ontodb_derived
          WHERE ontodb_derived.file = a.file LOCK IN SHARE MODE) AND p_subject IN (a.subject, a.object)
          ORDER BY a.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
            v_spelling; END;
        IF v_more THEN CALL ontodb_suspect(v_relation, v_subject, v_object, v_spelling); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END IF;
END//

-- Ends the statements of the withdrawn facts, and settles.
CREATE PROCEDURE ontodb_release_statements(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  IF @ontodb_found IS NULL THEN
    CALL ontodb_strike(p_relation, p_subject, p_object, p_spelling);
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject BIGINT;
      DECLARE v_object BIGINT;
      DECLARE v_spelling BIGINT;
      DECLARE v_rows CURSOR FOR SELECT w.relation, w.subject, w.object, w.spelling FROM ontodb_doubt w
          WHERE w.change_no = @ontodb_change_no AND w.stated = 1
          AND NOT (w.relation = p_relation AND w.subject = p_subject AND w.object = p_object)
          ORDER BY w.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
            v_spelling; END;
        IF v_more THEN CALL ontodb_strike(v_relation, v_subject, v_object, v_spelling); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    CALL ontodb_settle();
  END IF;
END//

-- Deletes the facts of an individual that has lost its last class, and bears on no other.
CREATE PROCEDURE ontodb_drop_loner(p_subject BIGINT) SQL SECURITY INVOKER
BEGIN
  DELETE ontodb_implied FROM ontodb_member f STRAIGHT_JOIN ontodb_implied FORCE INDEX (PRIMARY)
      WHERE f.subject = p_subject AND ontodb_implied.relation = f.relation AND ontodb_implied.subject = f.subject;
  DELETE FROM ontodb_member WHERE subject = p_subject LIMIT 9223372036854775807;
  DELETE FROM ontodb_link WHERE subject = p_subject LIMIT 9223372036854775807;
END//

-- Withdraws a fact's held statements, unless a foreign key still needs them.
CREATE PROCEDURE ontodb_attempt(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  SET @ontodb_wave = 0;
  CALL ontodb_suspect(p_relation, p_subject, p_object, p_spelling);
  IF EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 1 LOCK IN SHARE MODE) THEN
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject BIGINT;
      DECLARE v_object BIGINT;
      DECLARE v_spelling BIGINT;
      DECLARE v_rows CURSOR FOR SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h
          WHERE h.subject = p_subject AND h.companion = 1
          AND NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 0
          AND NOT (h.relation = p_relation AND h.object = p_object) LOCK IN SHARE MODE)
          ORDER BY h.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
            v_spelling; END;
        IF v_more THEN CALL ontodb_suspect(v_relation, v_subject, v_object, v_spelling); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_derived LOCK IN SHARE MODE) THEN
    CALL ontodb_follow(p_relation, p_subject, p_object, p_spelling);
  END IF;
  SET @ontodb_shortcut = (p_object = 0);
  IF @ontodb_shortcut = 1 THEN
    SET @ontodb_shortcut = (NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.subject = p_subject
        AND f.object <> -1 LOCK IN SHARE MODE)
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.subject = p_subject AND (f.asserted = 1 OR f.rule IS NULL)
        AND NOT (EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no AND w.relation = f.relation
        AND w.subject = f.subject AND w.object = 0 LOCK IN SHARE MODE)) LOCK IN SHARE MODE)
        AND NOT EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
        AND w.subject <> p_subject LOCK IN SHARE MODE)
        AND NOT EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY)
        WHERE w.change_no = @ontodb_change_no LOCK IN SHARE MODE));
  END IF;
  IF @ontodb_shortcut = 1 THEN
    SET @ontodb_shortcut = (NOT EXISTS (SELECT 1 FROM ontodb_member f STRAIGHT_JOIN ontodb_premise u
        STRAIGHT_JOIN ontodb_link l FORCE INDEX (ontodb_link_index_1) WHERE f.subject = p_subject
        AND u.relation = f.relation AND u.probe = 3 AND l.relation = u.probed
        AND l.object = p_subject LOCK IN SHARE MODE)
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f STRAIGHT_JOIN ontodb_rule u
        STRAIGHT_JOIN ontodb_link l FORCE INDEX (ontodb_link_index_1) WHERE f.subject = p_subject
        AND u.conclusion = f.relation AND u.probe = 3 AND l.relation = u.probed
        AND l.object = p_subject LOCK IN SHARE MODE));
  END IF;
  IF @ontodb_shortcut = 1 THEN
    CALL ontodb_drop_loner(p_subject);
  END IF;
  IF NOT (@ontodb_shortcut = 1) THEN
    CALL ontodb_overdelete();
    CALL ontodb_rederive();
  END IF;
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_found = NULL;
    SELECT w.subject INTO @ontodb_found FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no AND w.state = 0
        AND w.needed = 1 ORDER BY w.subject LIMIT 1 LOCK IN SHARE MODE;
  END;
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object
      AND removed IS NULL LOCK IN SHARE MODE)
      AND (@ontodb_found IS NOT NULL OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
      AND w.stated = 1 AND w.state <> 0 LOCK IN SHARE MODE)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'this fact is not asserted; untell what it follows from, or what needs it',
        NULL);
  END IF;
  IF (EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object
      AND removed IS NULL LOCK IN SHARE MODE)
      OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no LOCK IN SHARE MODE)) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
        VALUES (@ontodb_change_no, 'untell', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE))
      ON DUPLICATE KEY UPDATE ontodb_change.change_no = ontodb_change.change_no;
  END IF;
  IF @ontodb_found IS NOT NULL THEN
    UPDATE ontodb_held SET retry = 0, individual = @ontodb_found WHERE ontodb_held.relation = p_relation
        AND ontodb_held.subject = p_subject AND ontodb_held.object = p_object;
    CALL ontodb_restore();
  END IF;
  CALL ontodb_release_statements(p_relation, p_subject, p_object, p_spelling);
  DELETE FROM ontodb_doubt WHERE change_no = @ontodb_change_no;
END//

-- Tries a held statement, unless it has just gone or stayed with another.
CREATE PROCEDURE ontodb_attempt_again(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object AND retry = 1 LOCK IN SHARE MODE) THEN
    CALL ontodb_attempt(p_relation, p_subject, p_object, p_spelling);
  END IF;
END//

-- Tries the held statements whose holders may have gone.
CREATE PROCEDURE ontodb_retry() SQL SECURITY INVOKER
BEGIN
  WHILE EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1 LOCK IN SHARE MODE) DO
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject BIGINT;
      DECLARE v_object BIGINT;
      DECLARE v_spelling BIGINT;
      DECLARE v_rows CURSOR FOR SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h WHERE h.retry = 1
          ORDER BY h.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
            v_spelling; END;
        IF v_more THEN CALL ontodb_attempt_again(v_relation, v_subject, v_object, v_spelling); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END WHILE;
END//

-- Lists a fact's statements as withdrawn, in every source.
CREATE PROCEDURE ontodb_hold(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object;
  UPDATE ontodb_evidence SET removed = @ontodb_change_no WHERE negated = p_relation % 2 AND gene = p_subject
      AND term = p_relation - negated AND removed IS NULL;
  INSERT INTO ontodb_held (relation, subject, object, spelling, change_no, seq, individual, companion, retry)
    SELECT relation, subject, object, spelling, change_no, seq, 0, 0, 0 FROM ontodb_assertion
        WHERE ontodb_assertion.relation = p_relation AND ontodb_assertion.subject = p_subject
        AND ontodb_assertion.object = p_object AND removed IS NULL LOCK IN SHARE MODE;
END//

-- Withdraws a fact from every source, with all that has no other support.
CREATE PROCEDURE ontodb_retract(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4,
    p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_objects LONGTEXT CHARSET utf8mb4,
    p_negatable BIGINT) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_enter_as(p_relation, p_subject, p_object, p_datatype, p_lang, p_objects, p_negatable);
  CALL ontodb_hold(p_relation, @ontodb_told_subject, @ontodb_object_node, @ontodb_object_spelling);
  CALL ontodb_attempt(p_relation, @ontodb_told_subject, @ontodb_object_node, @ontodb_object_spelling);
  CALL ontodb_retry();
END//

-- Completes what a client left out of a row of ontodb_untell.
CREATE PROCEDURE ontodb_resolve_untell(p_subject LONGTEXT CHARSET utf8mb4, p_predicate LONGTEXT CHARSET utf8mb4,
    p_object LONGTEXT CHARSET utf8mb4, p_negated LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4,
    p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_found = NULL;
    SELECT coalesce(max(CASE class WHEN (p_object IS NULL) THEN predicate END), max(predicate)) INTO @ontodb_found
        FROM ontodb_alias WHERE alias = p_predicate LIMIT 1 LOCK IN SHARE MODE;
  END;
  IF @ontodb_found IS NULL THEN
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_found = NULL;
      SELECT n.id INTO @ontodb_found FROM ontodb_predicate n
          WHERE n.name = upper(replace(replace(replace(replace(p_predicate, '<', ''), '>', ''),
          'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
          AND n.iri = CONCAT('http://purl.obolibrary.org/obo/', replace(n.name, ':', '_'))
          AND p_predicate IN (n.name, n.iri, CONCAT('<', n.iri, '>'), replace(n.name, ':', '_'),
          lower(replace(n.name, ':', '_'))) LIMIT 1 LOCK IN SHARE MODE;
    END;
  END IF;
  IF @ontodb_found IS NULL THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'the predicate is not in ontodb_term',
        CONCAT(p_predicate, ' is not in ontodb_term'));
  END IF;
  IF CAST(coalesce(p_negated, '0') AS BINARY) NOT IN ('0', '1') THEN
    CALL ontodb_refuse(30008, 'bad row', 'negated must be 0 or 1', NULL);
  END IF;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject LONGTEXT CHARSET utf8mb4;
    DECLARE v_object LONGTEXT CHARSET utf8mb4;
    DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
    DECLARE v_lang LONGTEXT CHARSET utf8mb4;
    DECLARE v_objects LONGTEXT CHARSET utf8mb4;
    DECLARE v_negatable BIGINT;
    BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
      SELECT n.id + CASE WHEN CAST(coalesce(p_negated, '0') AS BINARY) = '1' THEN 1
          ELSE 0 END, p_subject, coalesce(p_object, CASE n.objects WHEN '' THEN '' END), CASE
          WHEN p_lang <> '' THEN 'rdf:langString'
          WHEN (p_datatype IS NULL OR p_datatype = '' AND n.objects <> 'either') THEN n.datatype
          ELSE replace(replace(p_datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
          'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(p_lang, '')), n.objects,
          n.negatable INTO v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable
          FROM ontodb_predicate n WHERE n.id = @ontodb_found LIMIT 1 LOCK IN SHARE MODE;
    END;
    IF v_more THEN CALL ontodb_retract(v_relation, v_subject, v_object, v_datatype, v_lang, v_objects,
        v_negatable); END IF;
  END;
END//

-- Withdraws a fact, with the other held statements of its subject.
CREATE PROCEDURE ontodb_attempt_all(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  UPDATE ontodb_held SET companion = (NOT (ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object)) WHERE subject = p_subject LIMIT 9223372036854775807;
  CALL ontodb_attempt(p_relation, p_subject, p_object, p_spelling);
  UPDATE ontodb_held SET individual = @ontodb_found WHERE subject = p_subject LIMIT 9223372036854775807;
  CALL ontodb_retry();
END//

-- Withdraws all the statements and annotation lines of which an individual is the subject.
CREATE PROCEDURE ontodb_retract_individual(p_name LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_enter_as(NULL, p_name, '', '', '', '', 0);
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_rows CURSOR FOR SELECT f.relation, f.subject, 0, 0 FROM ontodb_member f
        WHERE f.subject = @ontodb_told_subject AND f.asserted = 1 LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
          v_spelling; END;
      IF v_more THEN CALL ontodb_hold(v_relation, v_subject, v_object, v_spelling); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_rows CURSOR FOR SELECT f.relation, f.subject, f.object, f.spelling FROM ontodb_link f
        WHERE f.subject = @ontodb_told_subject AND f.asserted = 1 LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
          v_spelling; END;
      IF v_more THEN CALL ontodb_hold(v_relation, v_subject, v_object, v_spelling); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  IF NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = @ontodb_told_subject LOCK IN SHARE MODE)
      AND (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.subject = @ontodb_told_subject LOCK IN SHARE MODE)
      OR EXISTS (SELECT 1 FROM ontodb_link f WHERE f.subject = @ontodb_told_subject LOCK IN SHARE MODE)) THEN
    CALL ontodb_refuse(30007, 'still needed',
        'nothing is asserted of this individual; untell what its facts follow from', NULL);
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_evidence WHERE negated IN (0, 1) AND gene = @ontodb_told_subject
      AND removed IS NULL LOCK IN SHARE MODE) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
        VALUES (@ontodb_change_no, 'untell', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE))
      ON DUPLICATE KEY UPDATE ontodb_change.change_no = ontodb_change.change_no;
    UPDATE ontodb_evidence SET removed = @ontodb_change_no WHERE negated IN (0, 1) AND gene = @ontodb_told_subject
        AND removed IS NULL;
  END IF;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
      SELECT h.relation, h.subject, h.object, h.spelling INTO v_relation, v_subject, v_object, v_spelling
          FROM ontodb_held h WHERE h.subject = @ontodb_told_subject
          ORDER BY h.object <> 0, h.relation LIMIT 1 LOCK IN SHARE MODE;
    END;
    IF v_more THEN CALL ontodb_attempt_all(v_relation, v_subject, v_object, v_spelling); END IF;
  END;
END//

DELIMITER ;

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE SQL SECURITY INVOKER VIEW `ontodb_held_statement` AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object,
  h.relation % 2 AS negated, o.datatype, o.lang, f.source,
  coalesce((SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

DELIMITER //

-- Asserts or retracts a fact in a bridge's name.
CREATE PROCEDURE ontodb_take(p_file BIGINT, p_holds BIGINT, p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object
      AND (change_no, seq) IN (SELECT change_no, seq FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND file = p_file);
  IF p_holds = 1 THEN
    CALL ontodb_put(p_relation, p_subject, p_object, p_spelling);
    IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
        AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
        AND file = p_file LOCK IN SHARE MODE) THEN
      INSERT INTO ontodb_change (change_no, kind, made_at, program)
          VALUES (@ontodb_change_no, 'insert', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE))
        ON DUPLICATE KEY UPDATE ontodb_change.change_no = ontodb_change.change_no;
      INSERT INTO ontodb_assertion (relation, subject, object, spelling, change_no, seq, file, line)
          VALUES (p_relation, p_subject, p_object, p_spelling, @ontodb_change_no, 0, p_file, 0);
    END IF;
  END IF;
  IF p_holds = 0 AND EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND file = p_file LOCK IN SHARE MODE) THEN
    INSERT INTO ontodb_held (relation, subject, object, spelling, change_no, seq, individual, companion, retry)
      SELECT relation, subject, object, spelling, change_no, seq, 0, 0, 0 FROM ontodb_assertion
          WHERE ontodb_assertion.relation = p_relation AND ontodb_assertion.subject = p_subject
          AND ontodb_assertion.object = p_object AND removed IS NULL AND file = p_file LOCK IN SHARE MODE;
    CALL ontodb_attempt(p_relation, p_subject, p_object, p_spelling);
    CALL ontodb_retry();
  END IF;
END//

-- Takes a message from an immediate bridge in another schema.
CREATE PROCEDURE ontodb_receive(p_bridge LONGTEXT CHARSET utf8mb4, p_holds BIGINT, p_relation BIGINT,
    p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4,
    p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_begin();
  IF ((SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE) IS NULL
      OR NOT EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2
      AND hidden = 0 LOCK IN SHARE MODE)) THEN
    CALL ontodb_refuse(30005, 'unknown predicate',
        'a bridge''s target no longer has its terms; see ontodb exchange status', NULL);
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_refusal
      WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
    DELETE FROM ontodb_refusal WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE)
        AND relation = p_relation AND subject = CASE WHEN CAST(substr(p_subject, 1, 1) AS BINARY) = ' '
        AND CHAR_LENGTH(substr(p_subject, 2)) > 0
        AND substr(p_subject, 2) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 2)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_subject, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 1) AS BINARY) = ' ' THEN CONCAT('<', p_subject, '>') ELSE p_subject END
        AND object = CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 1) AS BINARY) = ' ' AND CHAR_LENGTH(substr(p_object, 2)) > 0
        AND substr(p_object, 2) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 2)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_object, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 1) AS BINARY) = ' ' THEN CONCAT('<', p_object, '>') ELSE p_object END ELSE p_object END
        AND datatype = p_datatype AND lang = p_lang;
  END IF;
  CALL ontodb_enter(p_relation, CASE WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/faculty#'
      AND CHAR_LENGTH(substr(p_subject, 28)) > 0
      AND substr(p_subject, 28) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 28)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT (CAST(substr(p_subject, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT (CAST(substr(p_subject, 1,
        35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') THEN INSERT(substr(p_subject, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:',
        substr(p_subject, 38))
    WHEN CAST(substr(p_subject, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:',
        substr(p_subject, 34))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:',
        substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/faculty#' THEN CONCAT('<', p_subject, '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/faculty#'
        AND CHAR_LENGTH(substr(p_object, 28)) > 0
        AND substr(p_object, 28) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 28)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT (CAST(substr(p_object, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT (CAST(substr(p_object, 1,
        35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') THEN INSERT(substr(p_object, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:',
        substr(p_object, 38))
    WHEN CAST(substr(p_object, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:',
        substr(p_object, 34))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:',
        substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/faculty#' THEN CONCAT('<', p_object, '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  CALL ontodb_take((SELECT id FROM ontodb_file
      WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, @ontodb_subject_node, @ontodb_object_node,
      @ontodb_object_spelling);
  CALL ontodb_finish();
END//

DELIMITER ;

INSERT INTO `ontodb_meta` (name, value) VALUES
('layout','packed');

INSERT INTO `ontodb_prefix` (id, prefix, iri) VALUES
(0,'','http://example.org/faculty#'),
(1,'rdfs','http://www.w3.org/2000/01/rdf-schema#'),
(2,'xsd','http://www.w3.org/2001/XMLSchema#'),
(3,'owl','http://www.w3.org/2002/07/owl#');

INSERT INTO `ontodb_predicate` (id, name, term, iri, label, objects, datatype, table_name, direct, negatable, nullable, hidden) VALUES
(0,'label','rdfs:label','http://www.w3.org/2000/01/rdf-schema#label',NULL,'either','xsd:string','related',0,0,0,0),
(2,'comment','rdfs:comment','http://www.w3.org/2000/01/rdf-schema#comment',NULL,'either','xsd:string','related',0,0,0,0),
(4,'Faculty','Faculty','http://example.org/faculty#Faculty',NULL,'','','instance_of',0,1,0,0),
(6,'Person','Person','http://example.org/faculty#Person',NULL,'','','instance_of',0,1,0,0),
(8,'Professor','Professor','http://example.org/faculty#Professor',NULL,'','','instance_of',0,1,0,0),
(10,'Student','Student','http://example.org/faculty#Student',NULL,'','','instance_of',0,1,0,0),
(12,'advises','advises','http://example.org/faculty#advises',NULL,'individuals','','related',0,1,0,0),
(14,'firstname','firstname','http://example.org/faculty#firstname',NULL,'literals','xsd:string','related',0,1,0,0),
(16,'lastname','lastname','http://example.org/faculty#lastname',NULL,'literals','xsd:string','related',0,1,0,0);

INSERT INTO `ontodb_alias` (alias, class, predicate) VALUES
('<http://example.org/faculty#Faculty>',1,4),
('<http://example.org/faculty#Person>',1,6),
('<http://example.org/faculty#Professor>',1,8),
('<http://example.org/faculty#Student>',1,10),
('<http://example.org/faculty#advises>',0,12),
('<http://example.org/faculty#firstname>',0,14),
('<http://example.org/faculty#lastname>',0,16),
('<http://www.w3.org/2000/01/rdf-schema#comment>',0,2),
('<http://www.w3.org/2000/01/rdf-schema#label>',0,0),
('Faculty',1,4),
('Person',1,6),
('Professor',1,8),
('Student',1,10),
('advises',0,12),
('comment',0,2),
('faculty',1,4),
('firstname',0,14),
('http://example.org/faculty#Faculty',1,4),
('http://example.org/faculty#Person',1,6),
('http://example.org/faculty#Professor',1,8),
('http://example.org/faculty#Student',1,10),
('http://example.org/faculty#advises',0,12),
('http://example.org/faculty#firstname',0,14),
('http://example.org/faculty#lastname',0,16),
('http://www.w3.org/2000/01/rdf-schema#comment',0,2),
('http://www.w3.org/2000/01/rdf-schema#label',0,0),
('label',0,0),
('lastname',0,16),
('person',1,6),
('professor',1,8),
('rdfs:comment',0,2),
('rdfs:label',0,0),
('student',1,10);

INSERT INTO `ontodb_parent` (child, parent) VALUES
(4,6),
(8,4),
(10,6);

INSERT INTO `ontodb_axiom` (id, text, file, line) VALUES
(4,'firstname Domain Person','../ontologies/faculty.ttl',16),
(6,'lastname Domain Person','../ontologies/faculty.ttl',17),
(8,'advises Domain Faculty','../ontologies/faculty.ttl',18),
(9,'advises Range Student','../ontologies/faculty.ttl',18);

INSERT INTO `ontodb_rule` (id, axiom, conclusion, probe, probe_end, probe_finds, probed) VALUES
(7,1,6,1,0,1,4),
(8,1,5,1,0,1,7),
(9,2,4,1,0,1,8),
(10,2,9,1,0,1,5),
(11,3,6,1,0,1,10),
(12,3,11,1,0,1,7),
(13,4,6,2,0,1,14),
(15,6,6,2,0,1,16),
(17,8,4,2,0,1,12),
(18,9,10,3,0,1,12);

INSERT INTO `ontodb_premise` (rule, place, relation, shape, probe, probe_end, probe_finds, probed, others) VALUES
(0,0,4,-1,1,0,1,5,'00000005'),
(0,1,5,-2,1,0,1,4,'00000004'),
(1,0,6,-1,1,0,1,7,'00000007'),
(1,1,7,-2,1,0,1,6,'00000006'),
(2,0,8,-1,1,0,1,9,'00000009'),
(2,1,9,-2,1,0,1,8,'00000008'),
(3,0,10,-1,1,0,1,11,'00000011'),
(3,1,11,-2,1,0,1,10,'00000010'),
(4,0,12,-3,2,0,1,13,'00000013'),
(4,1,13,-4,2,0,1,12,'00000012'),
(5,0,14,-3,2,0,1,15,'00000015'),
(5,1,15,-4,2,0,1,14,'00000014'),
(6,0,16,-3,2,0,1,17,'00000017'),
(6,1,17,-4,2,0,1,16,'00000016'),
(7,0,4,5,1,0,0,6,''),
(8,0,7,5,1,0,0,5,''),
(9,0,8,5,1,0,0,4,''),
(10,0,5,5,1,0,0,9,''),
(11,0,10,5,1,0,0,6,''),
(12,0,7,5,1,0,0,11,''),
(13,0,14,-6,1,0,0,6,''),
(14,0,14,-7,0,0,0,0,''),
(15,0,16,-6,1,0,0,6,''),
(16,0,16,-7,0,0,0,0,''),
(17,0,12,-6,1,0,0,4,''),
(18,0,12,-8,1,1,0,10,'');

INSERT INTO `ontodb_closure` (relation, implied, object, rule) VALUES
(4,4,0,NULL),
(4,6,0,7),
(5,5,0,NULL),
(5,9,0,10),
(6,6,0,NULL),
(7,5,0,8),
(7,7,0,NULL),
(7,9,0,10),
(7,11,0,12),
(8,4,0,9),
(8,6,0,7),
(8,8,0,NULL),
(9,9,0,NULL),
(10,6,0,11),
(10,10,0,NULL),
(11,11,0,NULL);

