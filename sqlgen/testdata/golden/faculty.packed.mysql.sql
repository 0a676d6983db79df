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
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The premises of each rule. In the packed layout, shape says which statement runs it.
CREATE TABLE `ontodb_premise` (
  rule INT NOT NULL,
  place INT NOT NULL,
  relation INT NOT NULL,
  shape INT NOT NULL,
  PRIMARY KEY (rule, place),
  KEY (relation, shape)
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

-- Every statement ever made, with the change that removed it, if one did.
CREATE TABLE `ontodb_assertion` (
  relation INT NOT NULL,
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL,
  lang VARCHAR(381) NOT NULL,
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  file INT NOT NULL,
  line INT NOT NULL,
  removed BIGINT,
  PRIMARY KEY (relation, subject, change_no, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Each line of an annotation file. Term is the class, as a relation, or -1 if the ontology lacks it.
CREATE TABLE `ontodb_evidence` (
  negated TINYINT NOT NULL,
  gene VARCHAR(381) NOT NULL,
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  term INT NOT NULL,
  file INT NOT NULL,
  line INT NOT NULL,
  symbol LONGTEXT NOT NULL,
  gene_name LONGTEXT NOT NULL,
  relation LONGTEXT NOT NULL,
  evidence LONGTEXT NOT NULL,
  reference LONGTEXT NOT NULL,
  with_from LONGTEXT NOT NULL,
  taxon LONGTEXT NOT NULL,
  date LONGTEXT NOT NULL,
  assigned_by LONGTEXT NOT NULL,
  extension LONGTEXT NOT NULL,
  form LONGTEXT NOT NULL,
  written_term LONGTEXT NOT NULL,
  removed BIGINT,
  PRIMARY KEY (negated, gene, change_no, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The type, synonyms and aspect of the lines of ontodb_evidence: a row holds for a change's lines from seq until its next row.
CREATE TABLE `ontodb_product` (
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  type LONGTEXT NOT NULL,
  synonyms LONGTEXT NOT NULL,
  aspect LONGTEXT NOT NULL,
  PRIMARY KEY (change_no, seq)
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
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL,
  lang VARCHAR(381) NOT NULL,
  change_no BIGINT NOT NULL,
  seq INT NOT NULL,
  individual VARCHAR(381) NOT NULL,
  companion TINYINT NOT NULL,
  retry TINYINT NOT NULL,
  PRIMARY KEY (relation, subject, change_no, seq)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The types that foreign keys infer from the statements of ontology files.
CREATE TABLE `ontodb_implied` (
  relation INT NOT NULL,
  subject VARCHAR(381) NOT NULL,
  rule INT NOT NULL,
  PRIMARY KEY (relation, subject)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The facts of outlets that have come and gone, until their bridges' targets have taken them.
CREATE TABLE `ontodb_queue` (
  bridge INT NOT NULL,
  step BIGINT NOT NULL,
  change_no BIGINT NOT NULL,
  relation INT NOT NULL,
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL,
  lang VARCHAR(381) NOT NULL,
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

-- The work list. It is empty between statements.
CREATE TABLE `ontodb_work` (
  id BIGINT AUTO_INCREMENT NOT NULL,
  change_no BIGINT NOT NULL,
  phase INT NOT NULL,
  relation INT NOT NULL,
  rule INT NOT NULL,
  subject LONGTEXT NOT NULL,
  object LONGTEXT,
  datatype LONGTEXT NOT NULL,
  lang LONGTEXT NOT NULL,
  PRIMARY KEY (change_no, phase, id),
  KEY (id)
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

-- Takes any statement. The object is NULL for a class; negated, datatype and lang are optional.
-- A trigger cannot drop its own row, so each stays as a receipt. They may be deleted at any time.
CREATE TABLE `ontodb_tell` (
  subject LONGTEXT,
  predicate LONGTEXT,
  object LONGTEXT,
  negated LONGTEXT,
  datatype LONGTEXT,
  lang LONGTEXT,
  receipt BIGINT AUTO_INCREMENT NOT NULL INVISIBLE,
  PRIMARY KEY (receipt)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

DELIMITER //

CREATE TRIGGER `ontodb_tell` BEFORE INSERT ON `ontodb_tell` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  CALL ontodb_resolve(coalesce((SELECT predicate FROM ontodb_alias WHERE alias = NEW.predicate ORDER BY class <> (NEW.object IS NULL) LIMIT 1 LOCK IN SHARE MODE), (SELECT n.id FROM ontodb_predicate n WHERE n.name = upper(replace(replace(replace(replace(NEW.predicate, '<', ''), '>', ''), 'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects = '' AND n.hidden = 0 AND n.iri = CONCAT('http://purl.obolibrary.org/obo/', replace(n.name, ':', '_')) AND NEW.predicate IN (n.name, n.iri, CONCAT('<', n.iri, '>'), replace(n.name, ':', '_'), lower(replace(n.name, ':', '_'))) LIMIT 1 LOCK IN SHARE MODE)), CASE CAST(coalesce(CONCAT(NEW.negated), '0') AS BINARY) WHEN '0' THEN 0 WHEN '1' THEN 1 ELSE 2 END, NEW.predicate, CONCAT(NEW.subject), CONCAT(NEW.object), NEW.datatype, NEW.lang);
END IF//

DELIMITER ;

-- Who is in which class, or with an odd relation, is not. Step and rule are the log.
CREATE TABLE `ontodb_member` (
  relation INT NOT NULL,
  subject VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL,
  step BIGINT,
  rule INT,
  PRIMARY KEY (relation, subject)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Who has which value, or with an odd relation, has not. Step and rule are the log.
CREATE TABLE `ontodb_link` (
  relation INT NOT NULL,
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT,
  datatype VARCHAR(381) NOT NULL DEFAULT '',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  number DOUBLE,
  asserted TINYINT NOT NULL,
  step BIGINT,
  rule INT,
  PRIMARY KEY (relation, subject, object_key),
  KEY (relation, object(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- The facts that ontodb_untell has put in doubt. It is empty between statements.
CREATE TABLE `ontodb_doubt` (
  id BIGINT AUTO_INCREMENT NOT NULL,
  relation INT NOT NULL,
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL,
  lang VARCHAR(381) NOT NULL,
  state TINYINT NOT NULL,
  stated TINYINT NOT NULL,
  needed TINYINT NOT NULL DEFAULT 0,
  depth INT NOT NULL DEFAULT 0,
  rule INT,
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  PRIMARY KEY (id),
  KEY (relation, subject)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Retracts any statement, and takes what ontodb_tell does.
-- A trigger cannot drop its own row, so each stays as a receipt. They may be deleted at any time.
CREATE TABLE `ontodb_untell` (
  subject LONGTEXT,
  predicate LONGTEXT,
  object LONGTEXT,
  negated LONGTEXT,
  datatype LONGTEXT,
  lang LONGTEXT,
  receipt BIGINT AUTO_INCREMENT NOT NULL INVISIBLE,
  PRIMARY KEY (receipt)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

DELIMITER //

CREATE TRIGGER `ontodb_untell` BEFORE INSERT ON `ontodb_untell` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  CALL ontodb_resolve_untell(coalesce((SELECT predicate FROM ontodb_alias WHERE alias = NEW.predicate ORDER BY class <> (NEW.object IS NULL) LIMIT 1 LOCK IN SHARE MODE), (SELECT n.id FROM ontodb_predicate n WHERE n.name = upper(replace(replace(replace(replace(NEW.predicate, '<', ''), '>', ''), 'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects = '' AND n.hidden = 0 AND n.iri = CONCAT('http://purl.obolibrary.org/obo/', replace(n.name, ':', '_')) AND NEW.predicate IN (n.name, n.iri, CONCAT('<', n.iri, '>'), replace(n.name, ':', '_'), lower(replace(n.name, ':', '_'))) LIMIT 1 LOCK IN SHARE MODE)), CASE CAST(coalesce(CONCAT(NEW.negated), '0') AS BINARY) WHEN '0' THEN 0 WHEN '1' THEN 1 ELSE 2 END, NEW.predicate, CONCAT(NEW.subject), CONCAT(NEW.object), NEW.datatype, NEW.lang);
END IF//

DELIMITER ;

CREATE INDEX `ontodb_predicate_index_3` ON `ontodb_predicate` (objects) ALGORITHM=INPLACE;

CREATE INDEX `ontodb_rule_index_1` ON `ontodb_rule` (conclusion) ALGORITHM=INPLACE;

-- The classes and properties, and where each is stored.
CREATE SQL SECURITY INVOKER VIEW `ontodb_term` AS
SELECT name, iri, label, CASE objects WHEN '' THEN CONCAT(objects, 'class') ELSE 'property' END AS kind, table_name, direct
FROM ontodb_predicate WHERE hidden = 0;

-- The annotations, with their evidence.
CREATE SQL SECURITY INVOKER VIEW `ontodb_annotation` AS
SELECT e.gene, p.name AS term, e.negated, e.symbol, e.gene_name, e.relation, e.evidence, e.reference, e.with_from, e.taxon, e.date, e.assigned_by, e.extension, e.form, e.written_term,
  f.source, f.name AS file, e.line
FROM ontodb_evidence e JOIN ontodb_predicate p ON p.id = e.term JOIN ontodb_file f ON f.id = e.file
WHERE e.negated IN (0, 1) AND e.removed IS NULL;

-- Every statement ever made, in the ontology's words.
CREATE SQL SECURITY INVOKER VIEW `ontodb_statement` AS
SELECT a.subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN a.object END AS object, a.relation % 2 AS negated, a.datatype, a.lang,
  f.source, NULLIF(f.name, '') AS file, NULLIF(a.line, 0) AS line, a.change_no, a.removed
FROM ontodb_assertion a JOIN ontodb_predicate p ON p.id = a.relation - a.relation % 2 JOIN ontodb_file f ON f.id = a.file;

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

DELIMITER //

-- Fails the client's statement, even under IGNORE. A message holds 128 characters.
CREATE PROCEDURE ontodb_refuse(p_code BIGINT, p_kind LONGTEXT CHARSET utf8mb4, p_message LONGTEXT CHARSET utf8mb4, p_detail LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  DECLARE v_text LONGTEXT CHARSET utf8mb4 DEFAULT CONCAT('ontodb ', p_code, ' ', p_kind, ': ');
  SET v_text = CONCAT(v_text, IF(p_message = '' OR CHAR_LENGTH(v_text) + CHAR_LENGTH(p_detail) <= 128, p_detail, p_message));
  IF p_code <= 30004 AND LOCATE(CAST(@ontodb_row AS BINARY), CAST(v_text AS BINARY)) = 0 THEN
    SET v_text = CONCAT(v_text, ', on adding ', @ontodb_row);
  END IF;
  SET v_text = LEFT(v_text, 128), @ontodb_busy = NULL, @ontodb_quiet = NULL;
  SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = p_code, MESSAGE_TEXT = v_text;
END//

-- Adds the facts on the work list until none is left, then checks the foreign keys that had to wait.
CREATE PROCEDURE ontodb_drain() SQL SECURITY INVOKER
BEGIN
  DECLARE v_id, v_relation, v_rule BIGINT DEFAULT 0;
  DECLARE v_subject, v_object, v_datatype, v_lang LONGTEXT CHARSET utf8mb4;
  DECLARE v_phase INT DEFAULT 1;
  DECLARE v_found INT;
  WHILE v_phase <= 2 DO
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_found = 0;
      SET v_found = 1;
      SELECT id, relation, subject, object, datatype, lang, rule
        INTO v_id, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule
        FROM ontodb_work FORCE INDEX (PRIMARY) WHERE change_no = @ontodb_change AND phase = v_phase AND id > v_id
        ORDER BY id LIMIT 1 LOCK IN SHARE MODE;
    END;
    IF v_found = 0 THEN
      SET v_phase = v_phase + 1, v_id = 0;
    ELSEIF v_phase = 1 THEN
      CALL ontodb_put(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
    ELSE
      CALL ontodb_check(v_relation, v_subject, v_rule);
    END IF;
  END WHILE;
  DELETE FROM ontodb_work WHERE change_no = @ontodb_change;
END//

-- Waits for other writers, and starts a change.
CREATE PROCEDURE ontodb_begin() SQL SECURITY INVOKER
BEGIN
  UPDATE ontodb_lock SET change_no = change_no + 1 WHERE id = 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_lock LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30009, 'unfinished', 'this database is half made; run the command that made it again', NULL);
  END IF;
  SET @ontodb_change = (SELECT change_no FROM ontodb_lock LOCK IN SHARE MODE), @ontodb_row = LEFT(NULL, 128);
END//

-- Checks the form of a client's row, and marks what follows as ontodb's own writes.
CREATE PROCEDURE ontodb_enter(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF (p_subject IS NULL OR CHAR_LENGTH(p_subject) = 0 OR CHAR_LENGTH(p_subject) > 380) THEN
    CALL ontodb_refuse(30008, 'bad row', 'the subject must be a name, of at most 380 characters on MySQL', NULL);
  END IF;
  IF (CHAR_LENGTH(p_object) > 0 OR p_datatype <> '') AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects = '' LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30008, 'bad row', 'a class takes no object', NULL);
  END IF;
  IF p_object IS NULL THEN
    CALL ontodb_refuse(30008, 'bad row', 'a property needs an object; NULL rows come and go by themselves', NULL);
  END IF;
  IF (CHAR_LENGTH(p_object) = 0 OR CHAR_LENGTH(p_object) > 380) AND p_datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects <> '' LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30008, 'bad row', 'the object must be a name, of at most 380 characters on MySQL', NULL);
  END IF;
  IF (CHAR_LENGTH(p_datatype) > 380 OR CHAR_LENGTH(p_lang) > 380) THEN
    CALL ontodb_refuse(30008, 'bad row', 'the datatype or the language is too long', NULL);
  END IF;
  IF ((instr(p_subject, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(p_subject, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE) OR CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$' OR (CAST(substr(p_subject, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_subject, 1, 9) AS BINARY) = '<https://') AND NOT (CAST(substr(p_subject, 1, 28) AS BINARY) = '<http://example.org/faculty#' AND (NOT (instr(substr(p_subject, 29), ':') = 0) OR substr(p_subject, 29) = '>')))) OR p_datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects <> '' LOCK IN SHARE MODE) AND (instr(p_object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(p_object, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE) OR CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$' OR (CAST(substr(p_object, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_object, 1, 9) AS BINARY) = '<https://') AND NOT (CAST(substr(p_object, 1, 28) AS BINARY) = '<http://example.org/faculty#' AND (NOT (instr(substr(p_object, 29), ':') = 0) OR substr(p_object, 29) = '>'))))) THEN
    CALL ontodb_refuse(30008, 'bad row', 'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
  IF p_relation % 2 = 1 AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND negatable = 0 LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'this predicate has no negative table', NULL);
  END IF;
  SET @ontodb_change = (SELECT change_no FROM ontodb_lock LOCK IN SHARE MODE), @ontodb_row = LEFT((SELECT CONCAT(CONCAT(CASE p_relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', p_subject, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(p_object, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = p_relation - p_relation % 2), 128);
  IF p_datatype <> '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects = 'individuals' LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30004, 'datatype', 'this property takes individuals, not literals', NULL);
  END IF;
  SET @ontodb_busy = NOW(6) + 0;
END//

-- Puts a row on the work list.
CREATE PROCEDURE ontodb_enqueue(p_phase BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no) VALUES (p_phase, p_relation, p_subject, p_object, p_datatype, p_lang, p_rule, @ontodb_change);
END//

-- Records a client's statement, unless a client has made it before.
CREATE PROCEDURE ontodb_record(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF coalesce(p_datatype, '') IN ('', 'xsd:string') THEN
    DELETE FROM ontodb_held WHERE relation = p_relation AND subject = p_subject AND object = p_object AND datatype = p_datatype AND lang = p_lang AND seq = 0;
    IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND object = p_object AND datatype = p_datatype AND lang = p_lang AND file = 0 AND removed IS NULL LOCK IN SHARE MODE) THEN
      UPDATE ontodb_change SET kind = 'replace' WHERE change_no = @ontodb_change;
      IF NOT EXISTS (SELECT 1 FROM ontodb_change WHERE change_no = @ontodb_change LOCK IN SHARE MODE) THEN
        INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (@ontodb_change, 'insert', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE));
      END IF;
      INSERT INTO ontodb_assertion (relation, subject, object, datatype, lang, change_no, seq, file, line) VALUES (p_relation, p_subject, p_object, p_datatype, p_lang, @ontodb_change, 0, 0, 0);
    END IF;
  END IF;
  IF NOT (coalesce(p_datatype, '') IN ('', 'xsd:string')) THEN
    DELETE FROM ontodb_held WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND seq = 0;
    IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND file = 0 AND removed IS NULL LOCK IN SHARE MODE) THEN
      UPDATE ontodb_change SET kind = 'replace' WHERE change_no = @ontodb_change;
      IF NOT EXISTS (SELECT 1 FROM ontodb_change WHERE change_no = @ontodb_change LOCK IN SHARE MODE) THEN
        INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (@ontodb_change, 'insert', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE));
      END IF;
      INSERT INTO ontodb_assertion (relation, subject, object, datatype, lang, change_no, seq, file, line) VALUES (p_relation, p_subject, p_object, p_datatype, p_lang, @ontodb_change, 0, 0, 0);
    END IF;
  END IF;
END//

-- Completes the inferences of a client's row.
CREATE PROCEDURE ontodb_finish() SQL SECURITY INVOKER
BEGIN
  SET @ontodb_busy = NOW(6) + 0;
  CALL ontodb_drain();
  SET @ontodb_busy = NULL;
END//

-- Asserts a fact, and completes its inferences.
CREATE PROCEDURE ontodb_assert(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_enter(p_relation, p_subject, p_object, p_datatype, p_lang);
  CALL ontodb_put(p_relation, p_subject, p_object, p_datatype, p_lang, NULL);
  CALL ontodb_record(p_relation, p_subject, p_object, p_datatype, p_lang);
  CALL ontodb_finish();
END//

-- Completes what a client left out of a row of ontodb_tell.
CREATE PROCEDURE ontodb_resolve(p_predicate BIGINT, p_negated BIGINT, p_name LONGTEXT CHARSET utf8mb4, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_predicate IS NULL THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'the predicate is not in ontodb_term', CONCAT(p_name, ' is not in ontodb_term'));
  END IF;
  IF p_negated NOT IN (0, 1) THEN
    CALL ontodb_refuse(30008, 'bad row', 'negated must be 0 or 1', NULL);
  END IF;
  CALL ontodb_assert(p_predicate + p_negated, p_subject, coalesce(p_object, (SELECT CASE n.objects WHEN '' THEN '' END FROM ontodb_predicate n WHERE n.id = p_predicate LOCK IN SHARE MODE)), CASE WHEN p_lang <> '' THEN 'rdf:langString' WHEN (p_datatype IS NULL OR p_datatype = '' AND (SELECT n.objects <> 'either' FROM ontodb_predicate n WHERE n.id = p_predicate LOCK IN SHARE MODE)) THEN (SELECT n.datatype FROM ontodb_predicate n WHERE n.id = p_predicate LOCK IN SHARE MODE) ELSE replace(replace(p_datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(p_lang, '')));
END//

-- A part of ontodb_put.
CREATE PROCEDURE ontodb_put_link(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF NOT EXISTS (SELECT 1 FROM `ontodb_link` WHERE `ontodb_link`.relation = p_relation AND `ontodb_link`.subject = p_subject AND `ontodb_link`.object_key = p_object_key AND `ontodb_link`.object IS NOT NULL LOCK IN SHARE MODE) THEN
    DELETE FROM `ontodb_link` WHERE `ontodb_link`.relation = p_relation AND `ontodb_link`.subject = p_subject AND object IS NULL;
    UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
    INSERT INTO `ontodb_link` (subject, object, datatype, lang, relation, asserted, number, step, rule) VALUES (p_subject, p_object, p_datatype, p_lang, p_relation, 0, CASE WHEN (p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') THEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) END, (SELECT step FROM ontodb_lock LOCK IN SHARE MODE), p_rule);
  END IF;
  IF p_rule IS NULL THEN
    UPDATE `ontodb_link` SET asserted = 1 WHERE `ontodb_link`.relation = p_relation AND `ontodb_link`.subject = p_subject AND `ontodb_link`.object_key = p_object_key AND `ontodb_link`.object IS NOT NULL;
  END IF;
END//

-- Adds a fact unless it is known: as asserted if the rule is NULL, as a NULL row if the object is.
CREATE PROCEDURE ontodb_put(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_object IS NULL THEN
    IF NOT EXISTS (SELECT 1 FROM `ontodb_link` WHERE `ontodb_link`.relation = p_relation AND `ontodb_link`.subject = p_subject LOCK IN SHARE MODE) THEN
      INSERT INTO `ontodb_link` (subject, object, relation, asserted) VALUES (p_subject, NULL, p_relation, 0);
    END IF;
  END IF;
  IF CHAR_LENGTH(p_object) = 0 AND p_datatype = '' THEN
    IF NOT EXISTS (SELECT 1 FROM `ontodb_member` WHERE `ontodb_member`.relation = p_relation AND `ontodb_member`.subject = p_subject LOCK IN SHARE MODE) THEN
      UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
      INSERT INTO `ontodb_member` (subject, relation, asserted, step, rule) VALUES (p_subject, p_relation, 0, (SELECT step FROM ontodb_lock LOCK IN SHARE MODE), p_rule);
    END IF;
    IF p_rule IS NULL THEN
      UPDATE `ontodb_member` SET asserted = 1 WHERE `ontodb_member`.relation = p_relation AND `ontodb_member`.subject = p_subject;
    END IF;
  END IF;
  IF NOT (CHAR_LENGTH(p_object) = 0 AND p_datatype = '') THEN
    IF coalesce(p_datatype, '') IN ('', 'xsd:string') THEN
      CALL ontodb_put_link(p_relation, p_subject, p_object, p_datatype, p_lang, p_rule, SHA2(CONCAT(p_datatype, '@', p_lang, ':', p_object), 256));
    END IF;
    IF NOT (coalesce(p_datatype, '') IN ('', 'xsd:string')) THEN
      CALL ontodb_put_link(p_relation, p_subject, p_object, p_datatype, p_lang, p_rule, SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256));
    END IF;
  END IF;
END//

-- Checks a foreign key, once the statement's inferences are in.
CREATE PROCEDURE ontodb_check(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
  IF NOT EXISTS (SELECT 1 FROM `ontodb_member` WHERE `ontodb_member`.relation = p_relation AND `ontodb_member`.subject = p_subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', '', CONCAT((SELECT n.name FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = p_rule)), ' needs ', CASE WHEN CHAR_LENGTH(p_subject) > 24 THEN CONCAT('...', substr(p_subject, -21)) ELSE p_subject END, ' to be in ', (SELECT n.name FROM ontodb_predicate n WHERE n.id = p_relation)));
  END IF;
END//

DELIMITER ;

CREATE INDEX `ontodb_member_index_1` ON `ontodb_member` (subject) ALGORITHM=INPLACE;

DELIMITER //

CREATE TRIGGER `ontodb_member_before_insert` BEFORE INSERT ON `ontodb_member` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
    CALL ontodb_refuse(30006, 'not direct', 'insert into ontodb_tell instead: this database is packed', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_member_before_update` BEFORE UPDATE ON `ontodb_member` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
    CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_member_before_delete` BEFORE DELETE ON `ontodb_member` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
    CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_member_after_insert` AFTER INSERT ON `ontodb_member` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- Rules like: nothing is both so and not so
  IF EXISTS (SELECT 1 FROM ontodb_premise u STRAIGHT_JOIN `ontodb_member` t2_ WHERE u.relation = NEW.relation AND u.shape = 0 AND t2_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) AND t2_.subject = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH('') > 24 THEN CONCAT('...', substr('', -21)) ELSE '' END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2), ' contradicts ', (SELECT CONCAT(CONCAT(CASE (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(t2_.subject) > 24 THEN CONCAT('...', substr(t2_.subject, -21)) ELSE t2_.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH('') > 24 THEN CONCAT('...', substr('', -21)) ELSE '' END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) - (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) % 2)) FROM ontodb_premise u STRAIGHT_JOIN `ontodb_member` t2_ WHERE u.relation = NEW.relation AND u.shape = 0 AND t2_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) AND t2_.subject = NEW.subject LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: nothing is both so and not so
  IF EXISTS (SELECT 1 FROM ontodb_premise u STRAIGHT_JOIN `ontodb_member` t1_ WHERE u.relation = NEW.relation AND u.shape = 1 AND t1_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) AND t1_.subject = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(t1_.subject) > 24 THEN CONCAT('...', substr(t1_.subject, -21)) ELSE t1_.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH('') > 24 THEN CONCAT('...', substr('', -21)) ELSE '' END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) - (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) % 2), ' contradicts ', (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH('') > 24 THEN CONCAT('...', substr('', -21)) ELSE '' END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_premise u STRAIGHT_JOIN `ontodb_member` t1_ WHERE u.relation = NEW.relation AND u.shape = 1 AND t1_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) AND t1_.subject = NEW.subject LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, r.conclusion, NEW.subject, '', '', '', u.rule, @ontodb_change FROM ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE u.relation = NEW.relation AND u.shape = 4 AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM `ontodb_member` WHERE `ontodb_member`.relation = r.conclusion AND `ontodb_member`.subject = NEW.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
END IF//

DELIMITER ;

CREATE INDEX `ontodb_link_index_1` ON `ontodb_link` (subject) ALGORITHM=INPLACE;

DELIMITER //

CREATE TRIGGER `ontodb_link_before_insert` BEFORE INSERT ON `ontodb_link` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
    CALL ontodb_refuse(30006, 'not direct', 'insert into ontodb_tell instead: this database is packed', NULL);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_link_before_update` BEFORE UPDATE ON `ontodb_link` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
    CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_link_before_delete` BEFORE DELETE ON `ontodb_link` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
    CALL ontodb_refuse(30007, 'still needed', 'this database is packed; use ontodb_untell and ontodb_tell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_link_after_insert` AFTER INSERT ON `ontodb_link` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) AND NEW.object IS NOT NULL THEN
  -- Rules like: nothing is both so and not so
  IF EXISTS (SELECT 1 FROM ontodb_premise u STRAIGHT_JOIN `ontodb_link` t2_ WHERE u.relation = NEW.relation AND u.shape = 2 AND t2_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) AND t2_.subject = NEW.subject AND t2_.object_key = NEW.object_key AND t2_.object IS NOT NULL LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(NEW.object) > 24 THEN CONCAT('...', substr(NEW.object, -21)) ELSE NEW.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2), ' contradicts ', (SELECT CONCAT(CONCAT(CASE (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(t2_.subject) > 24 THEN CONCAT('...', substr(t2_.subject, -21)) ELSE t2_.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(t2_.object) > 24 THEN CONCAT('...', substr(t2_.object, -21)) ELSE t2_.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) - (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) % 2)) FROM ontodb_premise u STRAIGHT_JOIN `ontodb_link` t2_ WHERE u.relation = NEW.relation AND u.shape = 2 AND t2_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) AND t2_.subject = NEW.subject AND t2_.object_key = NEW.object_key AND t2_.object IS NOT NULL LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: nothing is both so and not so
  IF EXISTS (SELECT 1 FROM ontodb_premise u STRAIGHT_JOIN `ontodb_link` t1_ WHERE u.relation = NEW.relation AND u.shape = 3 AND t1_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) AND t1_.subject = NEW.subject AND t1_.object_key = NEW.object_key AND t1_.object IS NOT NULL LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(t1_.subject) > 24 THEN CONCAT('...', substr(t1_.subject, -21)) ELSE t1_.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(t1_.object) > 24 THEN CONCAT('...', substr(t1_.object, -21)) ELSE t1_.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) - (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) % 2), ' contradicts ', (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(NEW.object) > 24 THEN CONCAT('...', substr(NEW.object, -21)) ELSE NEW.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_premise u STRAIGHT_JOIN `ontodb_link` t1_ WHERE u.relation = NEW.relation AND u.shape = 3 AND t1_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) AND t1_.subject = NEW.subject AND t1_.object_key = NEW.object_key AND t1_.object IS NOT NULL LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: firstname Range xsd:string  (faculty.ttl:16)
  IF EXISTS (SELECT 1 FROM ontodb_premise u WHERE u.relation = NEW.relation AND u.shape = 6 AND NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN')) LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30004, 'datatype', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(NEW.object) > 24 THEN CONCAT('...', substr(NEW.object, -21)) ELSE NEW.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2), ' is outside xsd:string') FROM ontodb_premise u WHERE u.relation = NEW.relation AND u.shape = 6 AND NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN')) LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: firstname Domain Person  (faculty.ttl:16)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 2, r.conclusion, NEW.subject, '', '', '', u.rule, @ontodb_change FROM ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE u.relation = NEW.relation AND u.shape = 5 AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM `ontodb_member` WHERE `ontodb_member`.relation = r.conclusion AND `ontodb_member`.subject = NEW.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
  -- Rules like: advises Range Student  (faculty.ttl:18)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 2, r.conclusion, NEW.object, '', '', '', u.rule, @ontodb_change FROM ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE u.relation = NEW.relation AND u.shape = 7 AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM `ontodb_member` WHERE `ontodb_member`.relation = r.conclusion AND `ontodb_member`.subject = NEW.object AND NEW.datatype = '' LOCK IN SHARE MODE) LOCK IN SHARE MODE;
END IF//

DELIMITER ;

CREATE SQL SECURITY INVOKER VIEW `instance_of` AS
SELECT p.name AS class, f.subject AS id, f.asserted
FROM ontodb_member f JOIN ontodb_predicate p ON f.relation = p.id WHERE p.hidden = 0;

CREATE SQL SECURITY INVOKER VIEW `related` AS
SELECT p.name AS property, f.subject, f.object, f.number, f.datatype, f.lang, f.asserted
FROM ontodb_link f JOIN ontodb_predicate p ON f.relation = p.id WHERE p.hidden = 0;

CREATE SQL SECURITY INVOKER VIEW `not_instance_of` AS
SELECT p.name AS class, f.subject AS id, f.asserted
FROM ontodb_member f JOIN ontodb_predicate p ON f.relation = p.id + 1 AND p.id = f.relation - 1;

CREATE SQL SECURITY INVOKER VIEW `not_related` AS
SELECT p.name AS property, f.subject, f.object, f.number, f.datatype, f.lang, f.asserted
FROM ontodb_link f JOIN ontodb_predicate p ON f.relation = p.id + 1 AND p.id = f.relation - 1;

-- One derivation of each inferred fact, a row for each premise. The instance is the conclusion's subject.
CREATE SQL SECURITY INVOKER VIEW `ontodb_log` AS
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN CONCAT(p.name, ' SubClassOf ', c.name) ELSE CONCAT(c.name, ' SubClassOf ', p.name) END) AS rule, CONCAT(CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, p.name) AS premise, d.subject AS instance, CONCAT(CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, c.name) AS conclusion
FROM ontodb_member d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2 WHERE d.asserted = 0
UNION ALL
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN CONCAT(p.name, ' SubClassOf ', c.name) ELSE CONCAT(c.name, ' SubClassOf ', p.name) END) AS rule, CONCAT(CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, p.name) AS premise, d.subject AS instance, CONCAT(CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, c.name) AS conclusion
FROM ontodb_link d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2 WHERE d.asserted = 0;

DELIMITER //

-- Doubts a suspected fact unless it is still asserted, and suspects what follows from it.
CREATE PROCEDURE ontodb_spread(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shelf = 0 THEN
    IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `ontodb_member` WHERE d_.id = p_id AND `ontodb_member`.relation = p_relation AND `ontodb_member`.subject = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
      INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
        SELECT r.conclusion, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE d_.id = p_id AND u.relation = d_.relation AND r.id = u.rule AND u.shape = 4 LOCK IN SHARE MODE;
      UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
    END IF;
  END IF;
  IF p_shelf = 1 THEN
    IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `ontodb_link` WHERE d_.id = p_id AND `ontodb_link`.relation = p_relation AND `ontodb_link`.subject = d_.subject AND `ontodb_link`.object_key = d_.object_key AND `ontodb_link`.object IS NOT NULL AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
      INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
        SELECT r.conclusion, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE d_.id = p_id AND u.relation = d_.relation AND r.id = u.rule AND u.shape = 5 AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = r.conclusion AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
      INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
        SELECT r.conclusion, d_.object, '', '', '', 0, 0 FROM ontodb_doubt d_ STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE d_.id = p_id AND u.relation = d_.relation AND r.id = u.rule AND u.shape = 7 AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = r.conclusion AND ontodb_implied.subject = d_.object LOCK IN SHARE MODE) LOCK IN SHARE MODE;
      UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
    END IF;
  END IF;
END//

-- Takes up a suspected fact, once.
CREATE PROCEDURE ontodb_examine(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  UPDATE ontodb_doubt SET object_key = SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) WHERE id = p_id;
  IF NOT EXISTS (SELECT 1 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = d_.relation AND `ontodb_doubt`.subject = d_.subject AND `ontodb_doubt`.object_key = d_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
    CALL ontodb_spread(p_shelf, p_id, p_relation, p_stated);
  END IF;
  DELETE FROM ontodb_doubt WHERE id = p_id AND state = 0;
END//

-- Doubts all that rests on the suspected facts.
CREATE PROCEDURE ontodb_spread_all() SQL SECURITY INVOKER
BEGIN
  WHILE EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 0 LOCK IN SHARE MODE) DO
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shelf BIGINT;
      DECLARE v_id BIGINT;
      DECLARE v_relation BIGINT;
      DECLARE v_stated BIGINT;
      DECLARE v_rows CURSOR FOR SELECT CASE WHEN EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = d_.relation - d_.relation % 2 AND objects = '' LOCK IN SHARE MODE) THEN 0 ELSE 1 END, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 0 ORDER BY d_.id LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN
          DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
          FETCH v_rows INTO v_shelf, v_id, v_relation, v_stated;
        END;
        IF v_more THEN CALL ontodb_examine(v_shelf, v_id, v_relation, v_stated); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END WHILE;
END//

-- Ends a doubt, if a rule is given.
CREATE PROCEDURE ontodb_save(p_id BIGINT, p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_rule IS NOT NULL THEN
    UPDATE ontodb_doubt SET state = 2, rule = p_rule WHERE id = p_id AND state = 1;
  END IF;
END//

-- Saves a doubted fact that follows from undoubted ones, or notes that a foreign key needs it.
CREATE PROCEDURE ontodb_review(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shelf = 0 THEN
    CALL ontodb_save(p_id, (SELECT r.id FROM ontodb_doubt d_ STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN `ontodb_member` t1_ WHERE d_.id = p_id AND r.conclusion = d_.relation AND r.id = u.rule AND u.shape = 4 AND t1_.relation = u.relation AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = u.relation AND `ontodb_doubt`.subject = t1_.subject AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN `ontodb_link` t1_ WHERE d_.id = p_id AND r.conclusion = d_.relation AND r.id = u.rule AND u.shape = 5 AND t1_.relation = u.relation AND t1_.subject = d_.subject AND t1_.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = u.relation AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
      UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
    END IF;
    CALL ontodb_save(p_id, (SELECT r.id FROM ontodb_doubt d_ STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN `ontodb_link` t1_ WHERE d_.id = p_id AND r.conclusion = d_.relation AND r.id = u.rule AND u.shape = 5 AND t1_.relation = u.relation AND t1_.subject = d_.subject AND t1_.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = u.relation AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN `ontodb_link` t1_ WHERE d_.id = p_id AND r.conclusion = d_.relation AND r.id = u.rule AND u.shape = 7 AND t1_.relation = u.relation AND t1_.object = d_.subject AND t1_.datatype = '' AND t1_.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = u.relation AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
      UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
    END IF;
    CALL ontodb_save(p_id, (SELECT r.id FROM ontodb_doubt d_ STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN `ontodb_link` t1_ WHERE d_.id = p_id AND r.conclusion = d_.relation AND r.id = u.rule AND u.shape = 7 AND t1_.relation = u.relation AND t1_.object = d_.subject AND t1_.datatype = '' AND t1_.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = u.relation AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
  END IF;
END//

-- Reviews the doubts again, while any was just saved.
CREATE PROCEDURE ontodb_review_all() SQL SECURITY INVOKER
BEGIN
  WHILE EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 2 LOCK IN SHARE MODE) DO
    UPDATE ontodb_doubt SET state = 3 WHERE state = 2 LIMIT 9223372036854775807;
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shelf BIGINT;
      DECLARE v_id BIGINT;
      DECLARE v_relation BIGINT;
      DECLARE v_stated BIGINT;
      DECLARE v_rows CURSOR FOR SELECT CASE WHEN EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = d_.relation - d_.relation % 2 AND objects = '' LOCK IN SHARE MODE) THEN 0 ELSE 1 END, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 1 ORDER BY d_.id LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN
          DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
          FETCH v_rows INTO v_shelf, v_id, v_relation, v_stated;
        END;
        IF v_more THEN CALL ontodb_review(v_shelf, v_id, v_relation, v_stated); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END WHILE;
END//

-- Deletes a doubted fact, or if a rule saved it, marks it as inferred by that.
CREATE PROCEDURE ontodb_erase(p_shelf BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_shelf = 0 THEN
    IF p_rule IS NULL THEN
      DELETE FROM `ontodb_member` WHERE `ontodb_member`.relation = p_relation AND `ontodb_member`.subject = p_subject;
    END IF;
    IF p_rule IS NOT NULL THEN
      UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
      UPDATE `ontodb_member` SET asserted = 0, step = (SELECT step FROM ontodb_lock LOCK IN SHARE MODE), rule = p_rule WHERE `ontodb_member`.relation = p_relation AND `ontodb_member`.subject = p_subject;
    END IF;
  END IF;
  IF p_shelf = 1 THEN
    IF p_rule IS NULL THEN
      DELETE FROM `ontodb_link` WHERE `ontodb_link`.relation = p_relation AND `ontodb_link`.subject = p_subject AND `ontodb_link`.object_key = p_object_key AND `ontodb_link`.object IS NOT NULL;
    END IF;
    IF p_rule IS NOT NULL THEN
      UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
      UPDATE `ontodb_link` SET asserted = 0, step = (SELECT step FROM ontodb_lock LOCK IN SHARE MODE), rule = p_rule WHERE `ontodb_link`.relation = p_relation AND `ontodb_link`.subject = p_subject AND `ontodb_link`.object_key = p_object_key AND `ontodb_link`.object IS NOT NULL;
    END IF;
  END IF;
  IF p_rule IS NULL THEN
    DELETE FROM ontodb_implied WHERE ontodb_implied.relation = p_relation AND ontodb_implied.subject = p_subject;
    UPDATE ontodb_held SET retry = 1 WHERE companion = 0 AND individual IN (p_subject, p_object) LIMIT 9223372036854775807;
  END IF;
END//

-- Gives a subject its NULL row, or takes it away, as its classes now say.
CREATE PROCEDURE ontodb_refill(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
END//

-- Acts on the doubts, children before the parents that their foreign keys point at.
CREATE PROCEDURE ontodb_settle() SQL SECURITY INVOKER
BEGIN
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_shelf BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_subject LONGTEXT CHARSET utf8mb4;
    DECLARE v_object LONGTEXT CHARSET utf8mb4;
    DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
    DECLARE v_lang LONGTEXT CHARSET utf8mb4;
    DECLARE v_rule BIGINT;
    DECLARE v_object_key LONGTEXT CHARSET utf8mb4;
    DECLARE v_rows CURSOR FOR SELECT CASE WHEN EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = d_.relation - d_.relation % 2 AND objects = '' LOCK IN SHARE MODE) THEN 0 ELSE 1 END, d_.relation, d_.subject, d_.object, d_.datatype, d_.lang, d_.rule, d_.object_key FROM ontodb_doubt d_ WHERE d_.state IN (1, 3) ORDER BY d_.depth DESC, d_.id LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN
        DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
        FETCH v_rows INTO v_shelf, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule, v_object_key;
      END;
      IF v_more THEN CALL ontodb_erase(v_shelf, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule, v_object_key); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_shelf BIGINT;
    DECLARE v_id BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_subject LONGTEXT CHARSET utf8mb4;
    DECLARE v_rows CURSOR FOR SELECT CASE WHEN EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = d_.relation - d_.relation % 2 AND objects = '' LOCK IN SHARE MODE) THEN 0 ELSE 1 END, d_.id, d_.relation, d_.subject FROM ontodb_doubt d_ WHERE d_.state IN (1, 4) ORDER BY d_.id LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN
        DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
        FETCH v_rows INTO v_shelf, v_id, v_relation, v_subject;
      END;
      IF v_more THEN CALL ontodb_refill(v_shelf, v_id, v_relation, v_subject); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
END//

-- Suspects a fact, unless a statement that is neither held nor derived asserts it.
CREATE PROCEDURE ontodb_suspect(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND removed IS NULL AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation AND h.subject = ontodb_assertion.subject AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq LOCK IN SHARE MODE)) AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file LOCK IN SHARE MODE)) LOCK IN SHARE MODE) THEN
    INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated) VALUES (p_relation, p_subject, p_object, p_datatype, p_lang, 0, 1);
  END IF;
END//

-- Ends a fact's held and derived statements.
CREATE PROCEDURE ontodb_strike(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  UPDATE ontodb_assertion SET removed = @ontodb_change WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND removed IS NULL AND (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation AND h.subject = ontodb_assertion.subject AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq LOCK IN SHARE MODE) OR EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file LOCK IN SHARE MODE));
  UPDATE ontodb_evidence SET removed = @ontodb_change WHERE negated = p_relation % 2 AND gene = p_subject AND term = p_relation - negated AND removed IS NULL AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_evidence.file LOCK IN SHARE MODE);
  DELETE FROM ontodb_held WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256);
END//

-- Suspects what derived sources say of an individual that goes with this fact.
CREATE PROCEDURE ontodb_follow(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND removed IS NULL AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file LOCK IN SHARE MODE)) LOCK IN SHARE MODE) AND NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND removed IS NULL AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation AND h.subject = ontodb_assertion.subject AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq LOCK IN SHARE MODE)) AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file LOCK IN SHARE MODE)) LOCK IN SHARE MODE) AND NOT EXISTS (SELECT 1 FROM ontodb_assertion a WHERE a.subject = p_subject AND a.removed IS NULL AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file LOCK IN SHARE MODE)) AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = a.relation AND h.subject = a.subject AND h.change_no = a.change_no AND h.seq = a.seq AND h.companion = 1 LOCK IN SHARE MODE)) AND NOT (a.relation = p_relation AND SHA2(IF((a.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND a.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(a.object, '-', ''), '+', ''), CASE WHEN instr(a.object, '.') THEN '' ELSE '.' END)))) > 16 AND a.datatype NOT IN ('xsd:double', 'xsd:float') AND a.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(a.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(a.object, '-', ''), '+', ''), CASE WHEN instr(a.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(a.object, '-', ''), '+', ''), CASE WHEN instr(a.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(a.datatype <> 'xsd:string' AND a.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', a.object, '0') + 0e0) % 1 = 0 AND ABS((IF(a.datatype <> 'xsd:string' AND a.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', a.object, '0') + 0e0)) < 9e18 OR a.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(a.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(a.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(a.datatype <> 'xsd:string' AND a.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', a.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(a.datatype <> 'xsd:string' AND a.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', a.object, '0') + 0e0)) END), coalesce(CONCAT(replace(a.datatype, 'Stamp', ''), '#', CASE WHEN a.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND a.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (a.datatype = 'xsd:time') = (LOCATE(':', a.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', a.object) = 3, '2000-01-01', LEFT(a.object, 10))) * 86400 + SUBSTR(a.object, LOCATE(':', a.object) - 2, 2) * 3600 + SUBSTR(a.object, LOCATE(':', a.object) + 1, 2) * 60 + SUBSTR(a.object, LOCATE(':', a.object) + 4, 2) - CASE WHEN substr(a.object, -3, 1) = ':' AND substr(a.object, -6, 1) IN ('+', '-') THEN (substr(a.object, -5, 2) * 60 + substr(a.object, -2)) * CASE substr(a.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(a.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(a.object, -1) = 'Z' OR substr(a.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(a.datatype, '@', a.lang, ':', CASE WHEN a.datatype = 'xsd:date' THEN replace(replace(a.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN a.datatype <> 'xsd:boolean' THEN a.object WHEN a.object = '1' THEN 'true' WHEN a.object = '0' THEN 'false' ELSE a.object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256)) AND (CHAR_LENGTH(a.object) = 0 AND a.datatype = '' OR NOT (CHAR_LENGTH(p_object) = 0 AND p_datatype = '')) LOCK IN SHARE MODE) THEN
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject LONGTEXT CHARSET utf8mb4;
      DECLARE v_object LONGTEXT CHARSET utf8mb4;
      DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
      DECLARE v_lang LONGTEXT CHARSET utf8mb4;
      DECLARE v_rows CURSOR FOR SELECT a.relation, a.subject, a.object, a.datatype, a.lang FROM ontodb_assertion a WHERE a.removed IS NULL AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file LOCK IN SHARE MODE) AND (a.subject = p_subject OR a.object = p_subject AND a.datatype = '') ORDER BY a.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN
          DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
          FETCH v_rows INTO v_relation, v_subject, v_object, v_datatype, v_lang;
        END;
        IF v_more THEN CALL ontodb_suspect(v_relation, v_subject, v_object, v_datatype, v_lang); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END IF;
END//

-- Withdraws a fact's held statements, unless a foreign key still needs them.
CREATE PROCEDURE ontodb_attempt(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_suspect(p_relation, p_subject, p_object, p_datatype, p_lang);
  IF NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 0 AND NOT (h.relation = p_relation AND SHA2(IF((h.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND h.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(h.object, '-', ''), '+', ''), CASE WHEN instr(h.object, '.') THEN '' ELSE '.' END)))) > 16 AND h.datatype NOT IN ('xsd:double', 'xsd:float') AND h.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(h.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(h.object, '-', ''), '+', ''), CASE WHEN instr(h.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(h.object, '-', ''), '+', ''), CASE WHEN instr(h.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(h.datatype <> 'xsd:string' AND h.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', h.object, '0') + 0e0) % 1 = 0 AND ABS((IF(h.datatype <> 'xsd:string' AND h.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', h.object, '0') + 0e0)) < 9e18 OR h.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(h.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(h.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(h.datatype <> 'xsd:string' AND h.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', h.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(h.datatype <> 'xsd:string' AND h.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', h.object, '0') + 0e0)) END), coalesce(CONCAT(replace(h.datatype, 'Stamp', ''), '#', CASE WHEN h.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND h.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (h.datatype = 'xsd:time') = (LOCATE(':', h.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', h.object) = 3, '2000-01-01', LEFT(h.object, 10))) * 86400 + SUBSTR(h.object, LOCATE(':', h.object) - 2, 2) * 3600 + SUBSTR(h.object, LOCATE(':', h.object) + 1, 2) * 60 + SUBSTR(h.object, LOCATE(':', h.object) + 4, 2) - CASE WHEN substr(h.object, -3, 1) = ':' AND substr(h.object, -6, 1) IN ('+', '-') THEN (substr(h.object, -5, 2) * 60 + substr(h.object, -2)) * CASE substr(h.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(h.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(h.object, -1) = 'Z' OR substr(h.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(h.datatype, '@', h.lang, ':', CASE WHEN h.datatype = 'xsd:date' THEN replace(replace(h.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN h.datatype <> 'xsd:boolean' THEN h.object WHEN h.object = '1' THEN 'true' WHEN h.object = '0' THEN 'false' ELSE h.object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256)) LOCK IN SHARE MODE) THEN
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject LONGTEXT CHARSET utf8mb4;
      DECLARE v_object LONGTEXT CHARSET utf8mb4;
      DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
      DECLARE v_lang LONGTEXT CHARSET utf8mb4;
      DECLARE v_rows CURSOR FOR SELECT h.relation, h.subject, h.object, h.datatype, h.lang FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 1 ORDER BY h.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN
          DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
          FETCH v_rows INTO v_relation, v_subject, v_object, v_datatype, v_lang;
        END;
        IF v_more THEN CALL ontodb_suspect(v_relation, v_subject, v_object, v_datatype, v_lang); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_derived LOCK IN SHARE MODE) THEN
    CALL ontodb_follow(p_relation, p_subject, p_object, p_datatype, p_lang);
  END IF;
  CALL ontodb_spread_all();
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_shelf BIGINT;
    DECLARE v_id BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_stated BIGINT;
    DECLARE v_rows CURSOR FOR SELECT CASE WHEN EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = d_.relation - d_.relation % 2 AND objects = '' LOCK IN SHARE MODE) THEN 0 ELSE 1 END, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 1 ORDER BY d_.id LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN
        DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
        FETCH v_rows INTO v_shelf, v_id, v_relation, v_stated;
      END;
      IF v_more THEN CALL ontodb_review(v_shelf, v_id, v_relation, v_stated); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  CALL ontodb_review_all();
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND removed IS NULL LOCK IN SHARE MODE) AND (EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 1 AND needed = 1 LOCK IN SHARE MODE) OR EXISTS (SELECT 1 FROM ontodb_doubt WHERE stated = 1 AND state = 3 LOCK IN SHARE MODE)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'this fact is not asserted; untell what it follows from, or what needs it', NULL);
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_change WHERE change_no = @ontodb_change LOCK IN SHARE MODE) AND (EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND removed IS NULL LOCK IN SHARE MODE) OR EXISTS (SELECT 1 FROM ontodb_doubt LOCK IN SHARE MODE)) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (@ontodb_change, 'untell', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE));
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 1 AND needed = 1 LOCK IN SHARE MODE) THEN
    UPDATE ontodb_held SET retry = 0, individual = (SELECT min(subject) FROM ontodb_doubt WHERE state = 1 AND needed = 1) WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256);
  END IF;
  IF NOT EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 1 AND needed = 1 LOCK IN SHARE MODE) THEN
    CALL ontodb_strike(p_relation, p_subject, p_object, p_datatype, p_lang);
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject LONGTEXT CHARSET utf8mb4;
      DECLARE v_object LONGTEXT CHARSET utf8mb4;
      DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
      DECLARE v_lang LONGTEXT CHARSET utf8mb4;
      DECLARE v_rows CURSOR FOR SELECT d_.relation, d_.subject, d_.object, d_.datatype, d_.lang FROM ontodb_doubt d_ WHERE d_.stated = 1 ORDER BY d_.id LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN
          DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
          FETCH v_rows INTO v_relation, v_subject, v_object, v_datatype, v_lang;
        END;
        IF v_more THEN CALL ontodb_strike(v_relation, v_subject, v_object, v_datatype, v_lang); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    CALL ontodb_settle();
  END IF;
  DELETE FROM ontodb_doubt WHERE id > 0 LIMIT 9223372036854775807;
END//

-- Tries the held statements whose holders may have gone.
CREATE PROCEDURE ontodb_retry() SQL SECURITY INVOKER
BEGIN
  WHILE EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1 LOCK IN SHARE MODE) DO
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject LONGTEXT CHARSET utf8mb4;
      DECLARE v_object LONGTEXT CHARSET utf8mb4;
      DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
      DECLARE v_lang LONGTEXT CHARSET utf8mb4;
      DECLARE v_rows CURSOR FOR SELECT h.relation, h.subject, h.object, h.datatype, h.lang FROM ontodb_held h WHERE h.retry = 1 ORDER BY h.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN
          DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
          FETCH v_rows INTO v_relation, v_subject, v_object, v_datatype, v_lang;
        END;
        IF v_more THEN CALL ontodb_attempt(v_relation, v_subject, v_object, v_datatype, v_lang); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END WHILE;
END//

-- Withdraws a fact from every source, with all that has no other support.
CREATE PROCEDURE ontodb_retract(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_enter(p_relation, p_subject, p_object, p_datatype, p_lang);
  SET @ontodb_busy = NULL;
  DELETE FROM ontodb_held WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256);
  UPDATE ontodb_evidence SET removed = @ontodb_change WHERE negated = p_relation % 2 AND gene = p_subject AND term = p_relation - negated AND removed IS NULL;
  SET @ontodb_quiet = NOW(6) + 0;
  INSERT INTO ontodb_held (relation, subject, object, datatype, lang, change_no, seq, individual, companion, retry)
    SELECT relation, subject, object, datatype, lang, change_no, seq, '', 0, 0 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND removed IS NULL LOCK IN SHARE MODE;
  CALL ontodb_attempt(p_relation, p_subject, p_object, p_datatype, p_lang);
  CALL ontodb_retry();
  SET @ontodb_quiet = NULL;
END//

-- Completes what a client left out of a row of ontodb_untell.
CREATE PROCEDURE ontodb_resolve_untell(p_predicate BIGINT, p_negated BIGINT, p_name LONGTEXT CHARSET utf8mb4, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_predicate IS NULL THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'the predicate is not in ontodb_term', CONCAT(p_name, ' is not in ontodb_term'));
  END IF;
  IF p_negated NOT IN (0, 1) THEN
    CALL ontodb_refuse(30008, 'bad row', 'negated must be 0 or 1', NULL);
  END IF;
  CALL ontodb_retract(p_predicate + p_negated, p_subject, coalesce(p_object, (SELECT CASE n.objects WHEN '' THEN '' END FROM ontodb_predicate n WHERE n.id = p_predicate LOCK IN SHARE MODE)), CASE WHEN p_lang <> '' THEN 'rdf:langString' WHEN (p_datatype IS NULL OR p_datatype = '' AND (SELECT n.objects <> 'either' FROM ontodb_predicate n WHERE n.id = p_predicate LOCK IN SHARE MODE)) THEN (SELECT n.datatype FROM ontodb_predicate n WHERE n.id = p_predicate LOCK IN SHARE MODE) ELSE replace(replace(p_datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(p_lang, '')));
END//

-- Asserts or retracts a fact in a bridge's name.
CREATE PROCEDURE ontodb_take(p_file BIGINT, p_holds BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF (p_file IS NULL OR NOT (EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND hidden = 0 LOCK IN SHARE MODE))) THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'a bridge''s target no longer has its terms; see ontodb exchange status', NULL);
  END IF;
  DELETE FROM ontodb_held WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND (change_no, seq) IN (SELECT change_no, seq FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND file = p_file AND removed IS NULL);
  IF p_holds = 1 THEN
    CALL ontodb_enter(p_relation, p_subject, p_object, p_datatype, p_lang);
    CALL ontodb_put(p_relation, p_subject, p_object, p_datatype, p_lang, NULL);
    IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND file = p_file AND removed IS NULL LOCK IN SHARE MODE) THEN
      IF NOT EXISTS (SELECT 1 FROM ontodb_change WHERE change_no = @ontodb_change LOCK IN SHARE MODE) THEN
        INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (@ontodb_change, 'insert', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE));
      END IF;
      INSERT INTO ontodb_assertion (relation, subject, object, datatype, lang, change_no, seq, file, line) VALUES (p_relation, p_subject, p_object, p_datatype, p_lang, @ontodb_change, 0, p_file, 0);
    END IF;
    CALL ontodb_finish();
  END IF;
  IF p_holds = 0 AND EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND file = p_file AND removed IS NULL LOCK IN SHARE MODE) THEN
    SET @ontodb_quiet = NOW(6) + 0;
    INSERT INTO ontodb_held (relation, subject, object, datatype, lang, change_no, seq, individual, companion, retry)
      SELECT relation, subject, object, datatype, lang, change_no, seq, '', 0, 0 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND file = p_file AND removed IS NULL LOCK IN SHARE MODE;
    CALL ontodb_attempt(p_relation, p_subject, p_object, p_datatype, p_lang);
    CALL ontodb_retry();
    SET @ontodb_quiet = NULL;
  END IF;
END//

-- Takes a message from an immediate bridge in another schema.
CREATE PROCEDURE ontodb_receive(p_bridge LONGTEXT CHARSET utf8mb4, p_holds BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_begin();
  IF EXISTS (SELECT 1 FROM ontodb_refusal WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
    DELETE FROM ontodb_refusal WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE) AND relation = p_relation AND subject = CASE WHEN CAST(substr(p_subject, 1, 1) AS BINARY) = ' ' AND CHAR_LENGTH(substr(p_subject, 2)) > 0 AND substr(p_subject, 2) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 2)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_subject, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 1) AS BINARY) = ' ' THEN CONCAT('<', p_subject, '>') ELSE p_subject END AND object = CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE WHEN CAST(substr(p_object, 1, 1) AS BINARY) = ' ' AND CHAR_LENGTH(substr(p_object, 2)) > 0 AND substr(p_object, 2) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 2)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_object, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 1) AS BINARY) = ' ' THEN CONCAT('<', p_object, '>') ELSE p_object END ELSE p_object END AND datatype = p_datatype AND lang = p_lang;
  END IF;
  CALL ontodb_take((SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, CASE WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/faculty#' AND CHAR_LENGTH(substr(p_subject, 28)) > 0 AND substr(p_subject, 28) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 28)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' AND NOT (CAST(substr(p_subject, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_') AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_') AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') THEN INSERT(substr(p_subject, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:', substr(p_subject, 38))
    WHEN CAST(substr(p_subject, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:', substr(p_subject, 34))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:', substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/faculty#' THEN CONCAT('<', p_subject, '>') ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/faculty#' AND CHAR_LENGTH(substr(p_object, 28)) > 0 AND substr(p_object, 28) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 28)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' AND NOT (CAST(substr(p_object, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_') AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_') AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') THEN INSERT(substr(p_object, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:', substr(p_object, 38))
    WHEN CAST(substr(p_object, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:', substr(p_object, 34))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:', substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/faculty#' THEN CONCAT('<', p_object, '>') ELSE p_object END ELSE p_object END, p_datatype, p_lang);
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

INSERT INTO `ontodb_rule` (id, axiom, conclusion) VALUES
(7,1,6),
(8,1,5),
(9,2,4),
(10,2,9),
(11,3,6),
(12,3,11),
(13,4,6),
(15,6,6),
(17,8,4),
(18,9,10);

INSERT INTO `ontodb_premise` (rule, place, relation, shape) VALUES
(0,0,4,0),
(0,1,5,1),
(1,0,6,0),
(1,1,7,1),
(2,0,8,0),
(2,1,9,1),
(3,0,10,0),
(3,1,11,1),
(4,0,12,2),
(4,1,13,3),
(5,0,14,2),
(5,1,15,3),
(6,0,16,2),
(6,1,17,3),
(7,0,4,4),
(8,0,7,4),
(9,0,8,4),
(10,0,5,4),
(11,0,10,4),
(12,0,7,4),
(13,0,14,5),
(14,0,14,6),
(15,0,16,5),
(16,0,16,6),
(17,0,12,5),
(18,0,12,7);

