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

-- The rule that gave each inferred fact.
CREATE TABLE `ontodb_derivation` (
  relation INT NOT NULL,
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL,
  lang VARCHAR(381) NOT NULL,
  step BIGINT NOT NULL,
  rule INT NOT NULL,
  PRIMARY KEY (relation, subject, step)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- label
CREATE TABLE `label` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- comment
CREATE TABLE `comment` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Faculty
-- Foreign key: Faculty SubClassOf Person  (faculty.ttl:12)
CREATE TABLE `faculty` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_7 FOREIGN KEY (id) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not Faculty
CREATE TABLE `_faculty` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Person
CREATE TABLE `person` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not Person
CREATE TABLE `_person` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Professor
-- Foreign key: Professor SubClassOf Faculty  (faculty.ttl:13)
CREATE TABLE `professor` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_9 FOREIGN KEY (id) REFERENCES `faculty` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not Professor
CREATE TABLE `_professor` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Student
-- Foreign key: Student SubClassOf Person  (faculty.ttl:14)
CREATE TABLE `student` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_11 FOREIGN KEY (id) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not Student
CREATE TABLE `_student` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- advises
-- Foreign key: advises Domain Faculty  (faculty.ttl:18)
-- Foreign key: advises Range Student  (faculty.ttl:18)
CREATE TABLE `advises` (
  subject VARCHAR(381) NOT NULL,
  object VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  KEY (object),
  CONSTRAINT ontodb_rule_17 FOREIGN KEY (subject) REFERENCES `faculty` (id),
  CONSTRAINT ontodb_rule_18 FOREIGN KEY (object) REFERENCES `student` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not advises
CREATE TABLE `_advises` (
  subject VARCHAR(381) NOT NULL,
  object VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  KEY (object)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- firstname
-- Foreign key: firstname Domain Person  (faculty.ttl:16)
CREATE TABLE `firstname` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190)),
  CONSTRAINT ontodb_rule_13 FOREIGN KEY (subject) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not firstname
CREATE TABLE `_firstname` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- lastname
-- Foreign key: lastname Domain Person  (faculty.ttl:17)
CREATE TABLE `lastname` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190)),
  CONSTRAINT ontodb_rule_15 FOREIGN KEY (subject) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not lastname
CREATE TABLE `_lastname` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190))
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

DELIMITER ;

-- One derivation of each inferred fact, a row for each premise. The instance is the conclusion's subject.
CREATE SQL SECURITY INVOKER VIEW `ontodb_log` AS
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN CONCAT(p.name, ' SubClassOf ', c.name) ELSE CONCAT(c.name, ' SubClassOf ', p.name) END) AS rule, CONCAT(CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, p.name) AS premise, d.subject AS instance, CONCAT(CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, c.name) AS conclusion
FROM ontodb_derivation d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2;

DELIMITER //

-- Logs an inference.
CREATE PROCEDURE ontodb_note(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
  UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
  INSERT INTO ontodb_derivation (relation, subject, object, datatype, lang, step, rule) VALUES (p_relation, p_subject, p_object, p_datatype, p_lang, (SELECT step FROM ontodb_lock LOCK IN SHARE MODE), p_rule);
END//

-- Drops a fact from the log, since it is now asserted or gone.
CREATE PROCEDURE ontodb_forget(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF coalesce(p_datatype, '') IN ('', 'xsd:string') THEN
    DELETE FROM ontodb_derivation WHERE relation = p_relation AND subject = p_subject AND object = p_object AND datatype = p_datatype AND lang = p_lang;
  END IF;
  IF NOT (coalesce(p_datatype, '') IN ('', 'xsd:string')) THEN
    DELETE FROM ontodb_derivation WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256);
  END IF;
END//

-- Records a client's DELETE.
CREATE PROCEDURE ontodb_withdraw(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (@ontodb_change, 'delete', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE));
  UPDATE ontodb_assertion SET removed = @ontodb_change WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256) AND removed IS NULL;
  UPDATE ontodb_evidence SET removed = @ontodb_change WHERE negated = p_relation % 2 AND gene = p_subject AND term = p_relation - negated AND removed IS NULL;
  DELETE FROM ontodb_held WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END)))) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(object, '-', ''), '+', ''), CASE WHEN instr(object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18 OR object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) END), coalesce(CONCAT(replace(datatype, 'Stamp', ''), '#', CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (datatype = 'xsd:time') = (LOCATE(':', object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', object) = 3, '2000-01-01', LEFT(object, 10))) * 86400 + SUBSTR(object, LOCATE(':', object) - 2, 2) * 3600 + SUBSTR(object, LOCATE(':', object) + 1, 2) * 60 + SUBSTR(object, LOCATE(':', object) + 4, 2) - CASE WHEN substr(object, -3, 1) = ':' AND substr(object, -6, 1) IN ('+', '-') THEN (substr(object, -5, 2) * 60 + substr(object, -2)) * CASE substr(object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(object, -1) = 'Z' OR substr(object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype = 'xsd:date' THEN replace(replace(object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END))), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256);
END//

-- A part of ontodb_route.
CREATE PROCEDURE ontodb_route_0(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_relation < 10 THEN
    IF p_relation < 6 THEN
      IF p_relation = 0 THEN
        IF NOT EXISTS (SELECT 1 FROM `label` WHERE `label`.subject = p_subject AND `label`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(0, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `label` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `label` SET asserted = 1 WHERE `label`.subject = p_subject AND `label`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_relation = 2 THEN
        IF NOT EXISTS (SELECT 1 FROM `comment` WHERE `comment`.subject = p_subject AND `comment`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(2, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `comment` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `comment` SET asserted = 1 WHERE `comment`.subject = p_subject AND `comment`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_relation = 4 THEN
        IF NOT EXISTS (SELECT 1 FROM `faculty` WHERE `faculty`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(4, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `faculty` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `faculty` SET asserted = 1 WHERE `faculty`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 5 THEN
        IF NOT EXISTS (SELECT 1 FROM `_faculty` WHERE `_faculty`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(5, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_faculty` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_faculty` SET asserted = 1 WHERE `_faculty`.id = p_subject;
        END IF;
      END IF;
    END IF;
    IF p_relation >= 6 THEN
      IF p_relation = 6 THEN
        IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(6, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `person` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `person` SET asserted = 1 WHERE `person`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 7 THEN
        IF NOT EXISTS (SELECT 1 FROM `_person` WHERE `_person`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(7, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_person` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_person` SET asserted = 1 WHERE `_person`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 8 THEN
        IF NOT EXISTS (SELECT 1 FROM `professor` WHERE `professor`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(8, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `professor` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `professor` SET asserted = 1 WHERE `professor`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 9 THEN
        IF NOT EXISTS (SELECT 1 FROM `_professor` WHERE `_professor`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(9, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_professor` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_professor` SET asserted = 1 WHERE `_professor`.id = p_subject;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_relation >= 10 THEN
    IF p_relation < 14 THEN
      IF p_relation = 10 THEN
        IF NOT EXISTS (SELECT 1 FROM `student` WHERE `student`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(10, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `student` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `student` SET asserted = 1 WHERE `student`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 11 THEN
        IF NOT EXISTS (SELECT 1 FROM `_student` WHERE `_student`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(11, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_student` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_student` SET asserted = 1 WHERE `_student`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 12 THEN
        IF NOT EXISTS (SELECT 1 FROM `advises` WHERE `advises`.subject = p_subject AND `advises`.object = p_object LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(12, p_subject, p_object, '', '', p_rule);
          END IF;
          INSERT INTO `advises` (subject, object, asserted) VALUES (p_subject, p_object, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `advises` SET asserted = 1 WHERE `advises`.subject = p_subject AND `advises`.object = p_object;
        END IF;
      END IF;
      IF p_relation = 13 THEN
        IF NOT EXISTS (SELECT 1 FROM `_advises` WHERE `_advises`.subject = p_subject AND `_advises`.object = p_object LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(13, p_subject, p_object, '', '', p_rule);
          END IF;
          INSERT INTO `_advises` (subject, object, asserted) VALUES (p_subject, p_object, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_advises` SET asserted = 1 WHERE `_advises`.subject = p_subject AND `_advises`.object = p_object;
        END IF;
      END IF;
    END IF;
    IF p_relation >= 14 THEN
      IF p_relation = 14 THEN
        IF NOT EXISTS (SELECT 1 FROM `firstname` WHERE `firstname`.subject = p_subject AND `firstname`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(14, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `firstname` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `firstname` SET asserted = 1 WHERE `firstname`.subject = p_subject AND `firstname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_relation = 15 THEN
        IF NOT EXISTS (SELECT 1 FROM `_firstname` WHERE `_firstname`.subject = p_subject AND `_firstname`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(15, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `_firstname` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_firstname` SET asserted = 1 WHERE `_firstname`.subject = p_subject AND `_firstname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_relation = 16 THEN
        IF NOT EXISTS (SELECT 1 FROM `lastname` WHERE `lastname`.subject = p_subject AND `lastname`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(16, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `lastname` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `lastname` SET asserted = 1 WHERE `lastname`.subject = p_subject AND `lastname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_relation = 17 THEN
        IF NOT EXISTS (SELECT 1 FROM `_lastname` WHERE `_lastname`.subject = p_subject AND `_lastname`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(17, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `_lastname` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_lastname` SET asserted = 1 WHERE `_lastname`.subject = p_subject AND `_lastname`.object_key = p_object_key;
        END IF;
      END IF;
    END IF;
  END IF;
END//

-- Finds a fact's table, by the relation's number in ontodb_predicate.
CREATE PROCEDURE ontodb_route(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_relation BETWEEN 0 AND 31 THEN
    CALL ontodb_route_0(p_relation, p_subject, p_object, p_datatype, p_lang, p_rule, p_object_key);
  END IF;
END//

-- Adds a fact unless it is known: as asserted if the rule is NULL, as a NULL row if the object is.
CREATE PROCEDURE ontodb_put(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
  IF coalesce(p_datatype, '') IN ('', 'xsd:string') THEN
    CALL ontodb_route(p_relation, p_subject, p_object, p_datatype, p_lang, p_rule, SHA2(CONCAT(p_datatype, '@', p_lang, ':', p_object), 256));
  END IF;
  IF NOT (coalesce(p_datatype, '') IN ('', 'xsd:string')) THEN
    CALL ontodb_route(p_relation, p_subject, p_object, p_datatype, p_lang, p_rule, SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END)))) > 16 AND p_datatype NOT IN ('xsd:double', 'xsd:float') AND p_object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(p_object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(p_object, '-', ''), '+', ''), CASE WHEN instr(p_object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18 OR p_object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) END), coalesce(CONCAT(replace(p_datatype, 'Stamp', ''), '#', CASE WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND p_object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (p_datatype = 'xsd:time') = (LOCATE(':', p_object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', p_object) = 3, '2000-01-01', LEFT(p_object, 10))) * 86400 + SUBSTR(p_object, LOCATE(':', p_object) - 2, 2) * 3600 + SUBSTR(p_object, LOCATE(':', p_object) + 1, 2) * 60 + SUBSTR(p_object, LOCATE(':', p_object) + 4, 2) - CASE WHEN substr(p_object, -3, 1) = ':' AND substr(p_object, -6, 1) IN ('+', '-') THEN (substr(p_object, -5, 2) * 60 + substr(p_object, -2)) * CASE substr(p_object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(p_object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(p_object, -1) = 'Z' OR substr(p_object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype = 'xsd:date' THEN replace(replace(p_object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END END))), 256));
  END IF;
END//

-- Checks a foreign key whose type the same statement might have inferred.
CREATE PROCEDURE ontodb_check(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
END//

CREATE TRIGGER `ontodb_0_label_before_insert` BEFORE INSERT ON `label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    SET NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, NEW.lang = lower(coalesce(NEW.lang, ''));
    CALL ontodb_begin();
    CALL ontodb_enter(0, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_0_label_after_insert` AFTER INSERT ON `label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(0, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(0, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_0_label_before_update` BEFORE UPDATE ON `label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(0, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
    END IF;
    CALL ontodb_forget(0, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_0_label_before_delete` BEFORE DELETE ON `label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_0_label_after_delete` AFTER DELETE ON `label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(0, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(0, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_2_comment_before_insert` BEFORE INSERT ON `comment` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    SET NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, NEW.lang = lower(coalesce(NEW.lang, ''));
    CALL ontodb_begin();
    CALL ontodb_enter(2, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_2_comment_after_insert` AFTER INSERT ON `comment` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(2, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(2, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_2_comment_before_update` BEFORE UPDATE ON `comment` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(2, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
    END IF;
    CALL ontodb_forget(2, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_2_comment_before_delete` BEFORE DELETE ON `comment` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_2_comment_after_delete` AFTER DELETE ON `comment` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(2, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(2, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_4_faculty_before_insert` BEFORE INSERT ON `faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(4, NEW.id, '', '', '');
  END IF;
  -- Faculty SubClassOf Person  (faculty.ttl:12)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(6, NEW.id, '', '', '', 7);
    INSERT INTO `person` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_faculty_after_insert` AFTER INSERT ON `faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_faculty` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Faculty(x) contradicts not Faculty(x)', CONCAT('Faculty(', NEW.id, ') contradicts not Faculty(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(4, NEW.id, '', '', '');
    CALL ontodb_forget(4, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_faculty_before_update` BEFORE UPDATE ON `faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(4, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(4, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_faculty_before_delete` BEFORE DELETE ON `faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Professor SubClassOf Faculty  (faculty.ttl:13)
  IF EXISTS (SELECT 1 FROM `professor` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Faculty follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- advises Domain Faculty  (faculty.ttl:18)
  IF EXISTS (SELECT 1 FROM `advises` t1_ WHERE t1_.subject = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'advises needs Faculty; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_faculty_after_delete` AFTER DELETE ON `faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(4, OLD.id, '', '', '');
  CALL ontodb_withdraw(4, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_5_not_faculty_before_insert` BEFORE INSERT ON `_faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(5, NEW.id, '', '', '');
  END IF;
  -- Professor SubClassOf Faculty  (faculty.ttl:13)
  IF NOT EXISTS (SELECT 1 FROM `_professor` WHERE `_professor`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(9, NEW.id, '', '', '', 10);
    INSERT INTO `_professor` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_faculty_after_insert` AFTER INSERT ON `_faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `faculty` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Faculty(x) contradicts not Faculty(x)', CONCAT('Faculty(', NEW.id, ') contradicts not Faculty(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(5, NEW.id, '', '', '');
    CALL ontodb_forget(5, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_faculty_before_update` BEFORE UPDATE ON `_faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(5, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(5, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_faculty_before_delete` BEFORE DELETE ON `_faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Faculty SubClassOf Person  (faculty.ttl:12)
  IF EXISTS (SELECT 1 FROM `_person` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not Faculty follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_faculty_after_delete` AFTER DELETE ON `_faculty` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(5, OLD.id, '', '', '');
  CALL ontodb_withdraw(5, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_6_person_before_insert` BEFORE INSERT ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(6, NEW.id, '', '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_person_after_insert` AFTER INSERT ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_person` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Person(x) contradicts not Person(x)', CONCAT('Person(', NEW.id, ') contradicts not Person(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(6, NEW.id, '', '', '');
    CALL ontodb_forget(6, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_person_before_update` BEFORE UPDATE ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(6, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(6, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_person_before_delete` BEFORE DELETE ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Faculty SubClassOf Person  (faculty.ttl:12)
  IF EXISTS (SELECT 1 FROM `faculty` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Person follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- Student SubClassOf Person  (faculty.ttl:14)
  IF EXISTS (SELECT 1 FROM `student` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Person follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- firstname Domain Person  (faculty.ttl:16)
  IF EXISTS (SELECT 1 FROM `firstname` t1_ WHERE t1_.subject = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'firstname needs Person; use ontodb_untell', NULL);
  END IF;
  -- lastname Domain Person  (faculty.ttl:17)
  IF EXISTS (SELECT 1 FROM `lastname` t1_ WHERE t1_.subject = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'lastname needs Person; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_person_after_delete` AFTER DELETE ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(6, OLD.id, '', '', '');
  CALL ontodb_withdraw(6, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_7_not_person_before_insert` BEFORE INSERT ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(7, NEW.id, '', '', '');
  END IF;
  -- Faculty SubClassOf Person  (faculty.ttl:12)
  IF NOT EXISTS (SELECT 1 FROM `_faculty` WHERE `_faculty`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(5, NEW.id, '', '', '', 8);
    INSERT INTO `_faculty` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  -- Student SubClassOf Person  (faculty.ttl:14)
  IF NOT EXISTS (SELECT 1 FROM `_student` WHERE `_student`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(11, NEW.id, '', '', '', 12);
    INSERT INTO `_student` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_person_after_insert` AFTER INSERT ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `person` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Person(x) contradicts not Person(x)', CONCAT('Person(', NEW.id, ') contradicts not Person(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(7, NEW.id, '', '', '');
    CALL ontodb_forget(7, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_person_before_update` BEFORE UPDATE ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(7, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(7, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_person_before_delete` BEFORE DELETE ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_7_not_person_after_delete` AFTER DELETE ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(7, OLD.id, '', '', '');
  CALL ontodb_withdraw(7, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_8_professor_before_insert` BEFORE INSERT ON `professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(8, NEW.id, '', '', '');
  END IF;
  -- Professor SubClassOf Faculty  (faculty.ttl:13)
  IF NOT EXISTS (SELECT 1 FROM `faculty` WHERE `faculty`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(4, NEW.id, '', '', '', 9);
    INSERT INTO `faculty` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_professor_after_insert` AFTER INSERT ON `professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_professor` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Professor(x) contradicts not Professor(x)', CONCAT('Professor(', NEW.id, ') contradicts not Professor(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(8, NEW.id, '', '', '');
    CALL ontodb_forget(8, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_professor_before_update` BEFORE UPDATE ON `professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(8, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(8, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_professor_before_delete` BEFORE DELETE ON `professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_8_professor_after_delete` AFTER DELETE ON `professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(8, OLD.id, '', '', '');
  CALL ontodb_withdraw(8, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_9_not_professor_before_insert` BEFORE INSERT ON `_professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(9, NEW.id, '', '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_professor_after_insert` AFTER INSERT ON `_professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `professor` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Professor(x) contradicts not Professor(x)', CONCAT('Professor(', NEW.id, ') contradicts not Professor(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(9, NEW.id, '', '', '');
    CALL ontodb_forget(9, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_professor_before_update` BEFORE UPDATE ON `_professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(9, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(9, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_professor_before_delete` BEFORE DELETE ON `_professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Professor SubClassOf Faculty  (faculty.ttl:13)
  IF EXISTS (SELECT 1 FROM `_faculty` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not Professor follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_professor_after_delete` AFTER DELETE ON `_professor` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(9, OLD.id, '', '', '');
  CALL ontodb_withdraw(9, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_10_student_before_insert` BEFORE INSERT ON `student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(10, NEW.id, '', '', '');
  END IF;
  -- Student SubClassOf Person  (faculty.ttl:14)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(6, NEW.id, '', '', '', 11);
    INSERT INTO `person` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_student_after_insert` AFTER INSERT ON `student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_student` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Student(x) contradicts not Student(x)', CONCAT('Student(', NEW.id, ') contradicts not Student(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(10, NEW.id, '', '', '');
    CALL ontodb_forget(10, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_student_before_update` BEFORE UPDATE ON `student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(10, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(10, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_student_before_delete` BEFORE DELETE ON `student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- advises Range Student  (faculty.ttl:18)
  IF EXISTS (SELECT 1 FROM `advises` t1_ WHERE t1_.object = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'advises needs Student; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_student_after_delete` AFTER DELETE ON `student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(10, OLD.id, '', '', '');
  CALL ontodb_withdraw(10, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_11_not_student_before_insert` BEFORE INSERT ON `_student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(11, NEW.id, '', '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_11_not_student_after_insert` AFTER INSERT ON `_student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `student` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Student(x) contradicts not Student(x)', CONCAT('Student(', NEW.id, ') contradicts not Student(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(11, NEW.id, '', '', '');
    CALL ontodb_forget(11, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_11_not_student_before_update` BEFORE UPDATE ON `_student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(11, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(11, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_11_not_student_before_delete` BEFORE DELETE ON `_student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Student SubClassOf Person  (faculty.ttl:14)
  IF EXISTS (SELECT 1 FROM `_person` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not Student follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_11_not_student_after_delete` AFTER DELETE ON `_student` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(11, OLD.id, '', '', '');
  CALL ontodb_withdraw(11, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_12_advises_before_insert` BEFORE INSERT ON `advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(12, NEW.subject, NEW.object, '', '');
  END IF;
  -- advises Domain Faculty  (faculty.ttl:18)
  IF NOT EXISTS (SELECT 1 FROM `faculty` WHERE `faculty`.id = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the subject of advises must be in Faculty', CONCAT('advises needs ', NEW.subject, ' to be in Faculty'));
  END IF;
  -- advises Range Student  (faculty.ttl:18)
  IF NOT EXISTS (SELECT 1 FROM `student` WHERE `student`.id = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the object of advises must be in Student', CONCAT('advises needs ', NEW.object, ' to be in Student'));
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_advises_after_insert` AFTER INSERT ON `advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_advises` t2_ WHERE t2_.subject = NEW.subject AND t2_.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'advises(x, y) contradicts not advises(x, y)', CONCAT('advises(', NEW.subject, ', ', NEW.object, ') contradicts not advises(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(12, NEW.subject, NEW.object, '', '');
    CALL ontodb_forget(12, NEW.subject, NEW.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_advises_before_update` BEFORE UPDATE ON `advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(12, OLD.subject, OLD.object, '', '');
    END IF;
    CALL ontodb_forget(12, OLD.subject, OLD.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_advises_before_delete` BEFORE DELETE ON `advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_12_advises_after_delete` AFTER DELETE ON `advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(12, OLD.subject, OLD.object, '', '');
  CALL ontodb_withdraw(12, OLD.subject, OLD.object, '', '');
END IF//

CREATE TRIGGER `ontodb_13_not_advises_before_insert` BEFORE INSERT ON `_advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(13, NEW.subject, NEW.object, '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_13_not_advises_after_insert` AFTER INSERT ON `_advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `advises` t1_ WHERE t1_.subject = NEW.subject AND t1_.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'advises(x, y) contradicts not advises(x, y)', CONCAT('advises(', NEW.subject, ', ', NEW.object, ') contradicts not advises(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(13, NEW.subject, NEW.object, '', '');
    CALL ontodb_forget(13, NEW.subject, NEW.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_13_not_advises_before_update` BEFORE UPDATE ON `_advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(13, OLD.subject, OLD.object, '', '');
    END IF;
    CALL ontodb_forget(13, OLD.subject, OLD.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_13_not_advises_before_delete` BEFORE DELETE ON `_advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_13_not_advises_after_delete` AFTER DELETE ON `_advises` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(13, OLD.subject, OLD.object, '', '');
  CALL ontodb_withdraw(13, OLD.subject, OLD.object, '', '');
END IF//

CREATE TRIGGER `ontodb_14_firstname_before_insert` BEFORE INSERT ON `firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    SET NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, NEW.lang = lower(coalesce(NEW.lang, ''));
    CALL ontodb_begin();
    CALL ontodb_enter(14, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  -- firstname Domain Person  (faculty.ttl:16)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the subject of firstname must be in Person', CONCAT('firstname needs ', NEW.subject, ' to be in Person'));
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_14_firstname_after_insert` AFTER INSERT ON `firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_firstname` t2_ WHERE t2_.subject = NEW.subject AND t2_.object_key = NEW.object_key LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'firstname(x, y) contradicts not firstname(x, y)', CONCAT('firstname(', NEW.subject, ', ', NEW.object, ') contradicts not firstname(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  -- firstname Range xsd:string  (faculty.ttl:16)
  IF NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN')) THEN
    CALL ontodb_refuse(30004, 'datatype', 'firstname(x, y) is outside xsd:string', CONCAT('firstname(', NEW.subject, ', ', NEW.object, ') is outside xsd:string'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(14, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(14, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_14_firstname_before_update` BEFORE UPDATE ON `firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(14, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
    END IF;
    CALL ontodb_forget(14, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_14_firstname_before_delete` BEFORE DELETE ON `firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_14_firstname_after_delete` AFTER DELETE ON `firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(14, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(14, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_15_not_firstname_before_insert` BEFORE INSERT ON `_firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    SET NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, NEW.lang = lower(coalesce(NEW.lang, ''));
    CALL ontodb_begin();
    CALL ontodb_enter(15, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_15_not_firstname_after_insert` AFTER INSERT ON `_firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `firstname` t1_ WHERE t1_.subject = NEW.subject AND t1_.object_key = NEW.object_key LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'firstname(x, y) contradicts not firstname(x, y)', CONCAT('firstname(', NEW.subject, ', ', NEW.object, ') contradicts not firstname(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(15, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(15, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_15_not_firstname_before_update` BEFORE UPDATE ON `_firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(15, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
    END IF;
    CALL ontodb_forget(15, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_15_not_firstname_before_delete` BEFORE DELETE ON `_firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_15_not_firstname_after_delete` AFTER DELETE ON `_firstname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(15, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(15, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_16_lastname_before_insert` BEFORE INSERT ON `lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    SET NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, NEW.lang = lower(coalesce(NEW.lang, ''));
    CALL ontodb_begin();
    CALL ontodb_enter(16, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  -- lastname Domain Person  (faculty.ttl:17)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the subject of lastname must be in Person', CONCAT('lastname needs ', NEW.subject, ' to be in Person'));
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_16_lastname_after_insert` AFTER INSERT ON `lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_lastname` t2_ WHERE t2_.subject = NEW.subject AND t2_.object_key = NEW.object_key LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'lastname(x, y) contradicts not lastname(x, y)', CONCAT('lastname(', NEW.subject, ', ', NEW.object, ') contradicts not lastname(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  -- lastname Range xsd:string  (faculty.ttl:17)
  IF NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN')) THEN
    CALL ontodb_refuse(30004, 'datatype', 'lastname(x, y) is outside xsd:string', CONCAT('lastname(', NEW.subject, ', ', NEW.object, ') is outside xsd:string'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(16, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(16, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_16_lastname_before_update` BEFORE UPDATE ON `lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(16, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
    END IF;
    CALL ontodb_forget(16, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_16_lastname_before_delete` BEFORE DELETE ON `lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_16_lastname_after_delete` AFTER DELETE ON `lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(16, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(16, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_17_not_lastname_before_insert` BEFORE INSERT ON `_lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    SET NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, NEW.lang = lower(coalesce(NEW.lang, ''));
    CALL ontodb_begin();
    CALL ontodb_enter(17, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_17_not_lastname_after_insert` AFTER INSERT ON `_lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `lastname` t1_ WHERE t1_.subject = NEW.subject AND t1_.object_key = NEW.object_key LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'lastname(x, y) contradicts not lastname(x, y)', CONCAT('lastname(', NEW.subject, ', ', NEW.object, ') contradicts not lastname(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(17, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(17, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_17_not_lastname_before_update` BEFORE UPDATE ON `_lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(17, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
    END IF;
    CALL ontodb_forget(17, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_17_not_lastname_before_delete` BEFORE DELETE ON `_lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_17_not_lastname_after_delete` AFTER DELETE ON `_lastname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(17, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(17, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

-- Doubts a suspected fact unless it is still asserted, and suspects what follows from it.
CREATE PROCEDURE ontodb_spread(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 10 THEN
    IF p_shelf < 6 THEN
      IF p_shelf = 0 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `label` WHERE d_.id = p_id AND `label`.subject = d_.subject AND `label`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 2 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `comment` WHERE d_.id = p_id AND `comment`.subject = d_.subject AND `comment`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 4 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `faculty` WHERE d_.id = p_id AND `faculty`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 5 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_faculty` WHERE d_.id = p_id AND `_faculty`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 9, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 6 THEN
      IF p_shelf = 6 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` WHERE d_.id = p_id AND `person`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 7 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` WHERE d_.id = p_id AND `_person`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 5, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 11, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 8 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `professor` WHERE d_.id = p_id AND `professor`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 9 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_professor` WHERE d_.id = p_id AND `_professor`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 10 THEN
    IF p_shelf < 14 THEN
      IF p_shelf = 10 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `student` WHERE d_.id = p_id AND `student`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 11 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_student` WHERE d_.id = p_id AND `_student`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 12 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `advises` WHERE d_.id = p_id AND `advises`.subject = d_.subject AND `advises`.object = d_.object AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 4 AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 10, d_.object, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 10 AND ontodb_implied.subject = d_.object LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 13 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_advises` WHERE d_.id = p_id AND `_advises`.subject = d_.subject AND `_advises`.object = d_.object AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 14 THEN
      IF p_shelf = 14 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `firstname` WHERE d_.id = p_id AND `firstname`.subject = d_.subject AND `firstname`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 6 AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 15 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_firstname` WHERE d_.id = p_id AND `_firstname`.subject = d_.subject AND `_firstname`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 16 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `lastname` WHERE d_.id = p_id AND `lastname`.subject = d_.subject AND `lastname`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 6 AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 17 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_lastname` WHERE d_.id = p_id AND `_lastname`.subject = d_.subject AND `_lastname`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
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
      DECLARE v_rows CURSOR FOR SELECT d_.relation, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 0 ORDER BY d_.id LOCK IN SHARE MODE;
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
  IF p_shelf < 9 THEN
    IF p_shelf = 4 THEN
      CALL ontodb_save(p_id, (SELECT 9 FROM ontodb_doubt d_ STRAIGHT_JOIN `professor` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 8 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `advises` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 17 FROM ontodb_doubt d_ STRAIGHT_JOIN `advises` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 5 THEN
      CALL ontodb_save(p_id, (SELECT 8 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 7 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 6 THEN
      CALL ontodb_save(p_id, (SELECT 7 FROM ontodb_doubt d_ STRAIGHT_JOIN `faculty` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 4 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      CALL ontodb_save(p_id, (SELECT 11 FROM ontodb_doubt d_ STRAIGHT_JOIN `student` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 10 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `firstname` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 14 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 13 FROM ontodb_doubt d_ STRAIGHT_JOIN `firstname` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 14 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `lastname` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 16 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 15 FROM ontodb_doubt d_ STRAIGHT_JOIN `lastname` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 16 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
  END IF;
  IF p_shelf >= 9 THEN
    IF p_shelf = 9 THEN
      CALL ontodb_save(p_id, (SELECT 10 FROM ontodb_doubt d_ STRAIGHT_JOIN `_faculty` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 5 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 10 THEN
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `advises` t1_ WHERE d_.id = p_id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 18 FROM ontodb_doubt d_ STRAIGHT_JOIN `advises` t1_ WHERE d_.id = p_id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 11 THEN
      CALL ontodb_save(p_id, (SELECT 12 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 7 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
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
      DECLARE v_rows CURSOR FOR SELECT d_.relation, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 1 ORDER BY d_.id LOCK IN SHARE MODE;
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
  IF p_shelf < 10 THEN
    IF p_shelf < 6 THEN
      IF p_shelf = 0 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `label` WHERE `label`.subject = p_subject AND `label`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `label` SET asserted = 0 WHERE `label`.subject = p_subject AND `label`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 2 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `comment` WHERE `comment`.subject = p_subject AND `comment`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `comment` SET asserted = 0 WHERE `comment`.subject = p_subject AND `comment`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 4 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `faculty` WHERE `faculty`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `faculty` SET asserted = 0 WHERE `faculty`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 5 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_faculty` WHERE `_faculty`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_faculty` SET asserted = 0 WHERE `_faculty`.id = p_subject;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 6 THEN
      IF p_shelf = 6 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `person` WHERE `person`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `person` SET asserted = 0 WHERE `person`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 7 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_person` WHERE `_person`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_person` SET asserted = 0 WHERE `_person`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 8 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `professor` WHERE `professor`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `professor` SET asserted = 0 WHERE `professor`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 9 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_professor` WHERE `_professor`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_professor` SET asserted = 0 WHERE `_professor`.id = p_subject;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 10 THEN
    IF p_shelf < 14 THEN
      IF p_shelf = 10 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `student` WHERE `student`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `student` SET asserted = 0 WHERE `student`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 11 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_student` WHERE `_student`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_student` SET asserted = 0 WHERE `_student`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 12 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `advises` WHERE `advises`.subject = p_subject AND `advises`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `advises` SET asserted = 0 WHERE `advises`.subject = p_subject AND `advises`.object = p_object;
        END IF;
      END IF;
      IF p_shelf = 13 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_advises` WHERE `_advises`.subject = p_subject AND `_advises`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_advises` SET asserted = 0 WHERE `_advises`.subject = p_subject AND `_advises`.object = p_object;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 14 THEN
      IF p_shelf = 14 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `firstname` WHERE `firstname`.subject = p_subject AND `firstname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `firstname` SET asserted = 0 WHERE `firstname`.subject = p_subject AND `firstname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 15 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_firstname` WHERE `_firstname`.subject = p_subject AND `_firstname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_firstname` SET asserted = 0 WHERE `_firstname`.subject = p_subject AND `_firstname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 16 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `lastname` WHERE `lastname`.subject = p_subject AND `lastname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `lastname` SET asserted = 0 WHERE `lastname`.subject = p_subject AND `lastname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 17 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_lastname` WHERE `_lastname`.subject = p_subject AND `_lastname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_lastname` SET asserted = 0 WHERE `_lastname`.subject = p_subject AND `_lastname`.object_key = p_object_key;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_rule IS NULL THEN
    DELETE FROM ontodb_implied WHERE ontodb_implied.relation = p_relation AND ontodb_implied.subject = p_subject;
    UPDATE ontodb_held SET retry = 1 WHERE companion = 0 AND individual IN (p_subject, p_object) LIMIT 9223372036854775807;
  END IF;
  CALL ontodb_forget(p_relation, p_subject, p_object, p_datatype, p_lang);
  IF p_rule IS NOT NULL THEN
    CALL ontodb_note(p_relation, p_subject, p_object, p_datatype, p_lang, p_rule);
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
    DECLARE v_rows CURSOR FOR SELECT d_.relation, d_.relation, d_.subject, d_.object, d_.datatype, d_.lang, d_.rule, d_.object_key FROM ontodb_doubt d_ WHERE d_.state IN (1, 3) ORDER BY d_.depth DESC, d_.id LOCK IN SHARE MODE;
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
    DECLARE v_rows CURSOR FOR SELECT d_.relation, d_.id, d_.relation, d_.subject FROM ontodb_doubt d_ WHERE d_.state IN (1, 4) ORDER BY d_.id LOCK IN SHARE MODE;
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
    DECLARE v_rows CURSOR FOR SELECT d_.relation, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 1 ORDER BY d_.id LOCK IN SHARE MODE;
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
('layout','tables');

INSERT INTO `ontodb_prefix` (id, prefix, iri) VALUES
(0,'','http://example.org/faculty#'),
(1,'rdfs','http://www.w3.org/2000/01/rdf-schema#'),
(2,'xsd','http://www.w3.org/2001/XMLSchema#'),
(3,'owl','http://www.w3.org/2002/07/owl#');

INSERT INTO `ontodb_predicate` (id, name, term, iri, label, objects, datatype, table_name, direct, negatable, nullable, hidden) VALUES
(0,'label','rdfs:label','http://www.w3.org/2000/01/rdf-schema#label',NULL,'either','xsd:string','label',1,0,0,0),
(2,'comment','rdfs:comment','http://www.w3.org/2000/01/rdf-schema#comment',NULL,'either','xsd:string','comment',1,0,0,0),
(4,'Faculty','Faculty','http://example.org/faculty#Faculty',NULL,'','','faculty',1,1,0,0),
(6,'Person','Person','http://example.org/faculty#Person',NULL,'','','person',1,1,0,0),
(8,'Professor','Professor','http://example.org/faculty#Professor',NULL,'','','professor',1,1,0,0),
(10,'Student','Student','http://example.org/faculty#Student',NULL,'','','student',1,1,0,0),
(12,'advises','advises','http://example.org/faculty#advises',NULL,'individuals','','advises',1,1,0,0),
(14,'firstname','firstname','http://example.org/faculty#firstname',NULL,'literals','xsd:string','firstname',1,1,0,0),
(16,'lastname','lastname','http://example.org/faculty#lastname',NULL,'literals','xsd:string','lastname',1,1,0,0);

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
(0,1,5,0),
(1,0,6,0),
(1,1,7,0),
(2,0,8,0),
(2,1,9,0),
(3,0,10,0),
(3,1,11,0),
(4,0,12,0),
(4,1,13,0),
(5,0,14,0),
(5,1,15,0),
(6,0,16,0),
(6,1,17,0),
(7,0,4,0),
(8,0,7,0),
(9,0,8,0),
(10,0,5,0),
(11,0,10,0),
(12,0,7,0),
(13,0,14,0),
(14,0,14,0),
(15,0,16,0),
(16,0,16,0),
(17,0,12,0),
(18,0,12,0);

