-- The format and layout of this database, and whether it is whole.
CREATE TABLE "ontodb_meta" (
  name TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (name)
) WITHOUT ROWID;

-- One row, which every writer updates first. It counts changes and steps of inference.
CREATE TABLE "ontodb_lock" (
  id INTEGER NOT NULL,
  change_no INTEGER NOT NULL,
  step INTEGER NOT NULL,
  program INTEGER NOT NULL,
  mode INTEGER NOT NULL,
  told INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Every version of the compiled ontology, encoded and in parts.
CREATE TABLE "ontodb_program" (
  version INTEGER NOT NULL,
  part INTEGER NOT NULL,
  content TEXT NOT NULL,
  PRIMARY KEY (version, part)
) WITHOUT ROWID;

-- A digest of each object that ontodb installed. Rewritten is that of the definition as a server keeps it, where that is not as given.
CREATE TABLE "ontodb_object" (
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  digest TEXT NOT NULL,
  rewritten TEXT,
  PRIMARY KEY (kind, name)
) WITHOUT ROWID;

-- Classes and properties. A relation is a predicate's id, plus one if negated. Term is its IRI, stored as an individual's is.
CREATE TABLE "ontodb_predicate" (
  id INTEGER NOT NULL,
  name TEXT NOT NULL,
  iri TEXT NOT NULL,
  term TEXT NOT NULL,
  label TEXT,
  objects TEXT NOT NULL,
  datatype TEXT NOT NULL,
  table_name TEXT NOT NULL,
  direct INTEGER NOT NULL,
  negatable INTEGER NOT NULL,
  nullable INTEGER NOT NULL,
  hidden INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- The stated superclasses and superproperties of each predicate, and the direct ones that are inferred.
CREATE TABLE "ontodb_parent" (
  child INTEGER NOT NULL,
  parent INTEGER NOT NULL,
  PRIMARY KEY (child, parent)
) WITHOUT ROWID;

-- The rows of ontodb_parent that are inferred, and not stated.
CREATE TABLE "ontodb_entailed" (
  child INTEGER NOT NULL,
  parent INTEGER NOT NULL,
  PRIMARY KEY (child, parent)
) WITHOUT ROWID;

-- What ontodb_tell takes for a predicate.
CREATE TABLE "ontodb_alias" (
  alias TEXT NOT NULL,
  class INTEGER NOT NULL,
  predicate INTEGER NOT NULL,
  PRIMARY KEY (alias, class)
) WITHOUT ROWID;

-- The namespaces whose names are stored short. The empty prefix is the ontology's own.
CREATE TABLE "ontodb_prefix" (
  id INTEGER NOT NULL,
  prefix TEXT NOT NULL,
  iri TEXT NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- The axioms behind the rules.
CREATE TABLE "ontodb_axiom" (
  id INTEGER NOT NULL,
  text TEXT NOT NULL,
  file TEXT NOT NULL,
  line INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Rules and constraints.
CREATE TABLE "ontodb_rule" (
  id INTEGER NOT NULL,
  axiom INTEGER NOT NULL,
  conclusion INTEGER,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- The premises of each rule. In the packed layout, shape says which statement runs it.
CREATE TABLE "ontodb_premise" (
  rule INTEGER NOT NULL,
  place INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  shape INTEGER NOT NULL,
  PRIMARY KEY (rule, place)
) WITHOUT ROWID;

-- Each command that wrote, and each row that a SQL client wrote. Times are UTC.
CREATE TABLE "ontodb_change" (
  change_no INTEGER NOT NULL,
  kind TEXT NOT NULL,
  made_at TEXT NOT NULL,
  program INTEGER NOT NULL,
  PRIMARY KEY (change_no)
) WITHOUT ROWID;

-- The files that statements came from. File 0 stands for SQL clients.
CREATE TABLE "ontodb_file" (
  id INTEGER NOT NULL,
  source TEXT NOT NULL,
  name TEXT NOT NULL,
  digest TEXT NOT NULL,
  kind TEXT NOT NULL,
  mapping TEXT NOT NULL,
  change_no INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Every statement ever made, with the change that removed it, if one did.
CREATE TABLE "ontodb_assertion" (
  relation INTEGER NOT NULL,
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  file INTEGER NOT NULL,
  line INTEGER NOT NULL,
  removed INTEGER,
  PRIMARY KEY (relation, subject, change_no, seq)
) WITHOUT ROWID;

-- Each line of an annotation file. Term is the class, as a relation, or -1 if the ontology lacks it.
CREATE TABLE "ontodb_evidence" (
  negated INTEGER NOT NULL,
  gene TEXT NOT NULL,
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  term INTEGER NOT NULL,
  file INTEGER NOT NULL,
  line INTEGER NOT NULL,
  symbol TEXT NOT NULL,
  gene_name TEXT NOT NULL,
  relation TEXT NOT NULL,
  evidence TEXT NOT NULL,
  reference TEXT NOT NULL,
  with_from TEXT NOT NULL,
  taxon TEXT NOT NULL,
  date TEXT NOT NULL,
  assigned_by TEXT NOT NULL,
  extension TEXT NOT NULL,
  form TEXT NOT NULL,
  written_term TEXT NOT NULL,
  removed INTEGER,
  PRIMARY KEY (negated, gene, change_no, seq)
) WITHOUT ROWID;

-- The type, synonyms and aspect of the lines of ontodb_evidence: a row holds for a change's lines from seq until its next row.
CREATE TABLE "ontodb_product" (
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  type TEXT NOT NULL,
  synonyms TEXT NOT NULL,
  aspect TEXT NOT NULL,
  PRIMARY KEY (change_no, seq)
) WITHOUT ROWID;

-- Pairs of genes whose annotations are compared.
CREATE TABLE "ontodb_ortholog" (
  gene TEXT NOT NULL,
  ortholog TEXT NOT NULL,
  PRIMARY KEY (gene, ortholog)
) WITHOUT ROWID;

-- The labels of changes.
CREATE TABLE "ontodb_release" (
  label TEXT NOT NULL,
  change_no INTEGER NOT NULL,
  PRIMARY KEY (label, change_no)
) WITHOUT ROWID;

-- The files of derived sources, whose statements hold nothing alive.
CREATE TABLE "ontodb_derived" (
  file INTEGER NOT NULL,
  PRIMARY KEY (file)
) WITHOUT ROWID;

-- Statements that are withdrawn, and stand while a foreign key needs a class of the individual. A companion is the rest of what was said of one that was withdrawn whole.
CREATE TABLE "ontodb_held" (
  relation INTEGER NOT NULL,
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  individual TEXT NOT NULL,
  companion INTEGER NOT NULL,
  retry INTEGER NOT NULL,
  PRIMARY KEY (relation, subject, change_no, seq)
) WITHOUT ROWID;

-- The types that foreign keys infer from the statements of ontology files.
CREATE TABLE "ontodb_implied" (
  relation INTEGER NOT NULL,
  subject TEXT NOT NULL,
  rule INTEGER NOT NULL,
  PRIMARY KEY (relation, subject)
) WITHOUT ROWID;

-- The facts of outlets that have come and gone, until their bridges' targets have taken them.
CREATE TABLE "ontodb_queue" (
  bridge INTEGER NOT NULL,
  step INTEGER NOT NULL,
  change_no INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  holds INTEGER NOT NULL,
  PRIMARY KEY (bridge, step)
) WITHOUT ROWID;

-- The facts that bridges brought and this database has set aside.
CREATE TABLE "ontodb_refusal" (
  file INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  reason TEXT NOT NULL,
  PRIMARY KEY (file, seq)
) WITHOUT ROWID;

-- The work list. It is empty between statements.
CREATE TABLE "ontodb_work" (
  id INTEGER NOT NULL,
  change_no INTEGER NOT NULL,
  phase INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  rule INTEGER NOT NULL,
  subject TEXT NOT NULL,
  object TEXT,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- The terms, obsolete ones included, and the other nodes that the ontology describes them with. The digest is of all that is said of one.
CREATE TABLE "ontodb_entry" (
  id INTEGER NOT NULL,
  term TEXT NOT NULL,
  name TEXT NOT NULL,
  kind TEXT NOT NULL,
  digest INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- The properties that describe entries, once for each datatype and language of their values.
CREATE TABLE "ontodb_form" (
  id INTEGER NOT NULL,
  term TEXT NOT NULL,
  name TEXT NOT NULL,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  links INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- The annotations of entries, and the literals in axioms.
CREATE TABLE "ontodb_entry_note" (
  entry INTEGER NOT NULL,
  form INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (entry, form, seq)
) WITHOUT ROWID;

-- The triples of axioms, but for those that ontodb_predicate and ontodb_parent hold.
CREATE TABLE "ontodb_entry_link" (
  entry INTEGER NOT NULL,
  form INTEGER NOT NULL,
  object INTEGER NOT NULL,
  PRIMARY KEY (entry, form, object)
) WITHOUT ROWID;

-- The index that ontodb search reads: each word, and the entries that have it, encoded.
CREATE TABLE "ontodb_word" (
  word TEXT NOT NULL,
  entries TEXT NOT NULL,
  PRIMARY KEY (word)
) WITHOUT ROWID;

-- The genes and symbols that each change's annotation lines have, and their words, for ontodb search.
CREATE TABLE "ontodb_gene" (
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  words TEXT NOT NULL,
  gene TEXT NOT NULL,
  symbol TEXT NOT NULL,
  PRIMARY KEY (change_no, seq)
) WITHOUT ROWID;

-- The hierarchy, cut into chains: each predicate is below those at earlier places of its chain.
CREATE TABLE "ontodb_chain" (
  predicate INTEGER NOT NULL,
  chain INTEGER NOT NULL,
  place INTEGER NOT NULL,
  PRIMARY KEY (predicate)
) WITHOUT ROWID;

-- For each chain that has an ancestor of a predicate, the last place that has one.
CREATE TABLE "ontodb_reach" (
  predicate INTEGER NOT NULL,
  chain INTEGER NOT NULL,
  place INTEGER NOT NULL,
  PRIMARY KEY (predicate, chain)
) WITHOUT ROWID;

-- The rule that gave each inferred fact.
CREATE TABLE "ontodb_derivation" (
  relation INTEGER NOT NULL,
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  step INTEGER NOT NULL,
  rule INTEGER NOT NULL,
  PRIMARY KEY (relation, subject, step)
) WITHOUT ROWID;

-- label
CREATE TABLE "label" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang)
) WITHOUT ROWID;

-- comment
CREATE TABLE "comment" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang)
) WITHOUT ROWID;

-- Faculty
-- Foreign key: Faculty SubClassOf Person  (faculty.ttl:12)
CREATE TABLE "faculty" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not Faculty
CREATE TABLE "_faculty" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Person
CREATE TABLE "person" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- not Person
CREATE TABLE "_person" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Professor
-- Foreign key: Professor SubClassOf Faculty  (faculty.ttl:13)
CREATE TABLE "professor" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "faculty" (id)
) WITHOUT ROWID;

-- not Professor
CREATE TABLE "_professor" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Student
-- Foreign key: Student SubClassOf Person  (faculty.ttl:14)
CREATE TABLE "student" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not Student
CREATE TABLE "_student" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- advises
-- Foreign key: advises Domain Faculty  (faculty.ttl:18)
-- Foreign key: advises Range Student  (faculty.ttl:18)
CREATE TABLE "advises" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  FOREIGN KEY (subject) REFERENCES "faculty" (id),
  FOREIGN KEY (object) REFERENCES "student" (id)
) WITHOUT ROWID;

-- not advises
CREATE TABLE "_advises" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object)
) WITHOUT ROWID;

-- firstname
-- Foreign key: firstname Domain Person  (faculty.ttl:16)
CREATE TABLE "firstname" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang),
  FOREIGN KEY (subject) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not firstname
CREATE TABLE "_firstname" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang)
) WITHOUT ROWID;

-- lastname
-- Foreign key: lastname Domain Person  (faculty.ttl:17)
CREATE TABLE "lastname" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang),
  FOREIGN KEY (subject) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not lastname
CREATE TABLE "_lastname" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang)
) WITHOUT ROWID;

-- The facts that ontodb_untell has put in doubt. It is empty between statements.
CREATE TABLE "ontodb_doubt" (
  id INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  state INTEGER NOT NULL,
  stated INTEGER NOT NULL,
  needed INTEGER NOT NULL DEFAULT 0,
  depth INTEGER NOT NULL DEFAULT 0,
  rule INTEGER,
  PRIMARY KEY (id)
);

CREATE INDEX "ontodb_predicate_index_1" ON "ontodb_predicate" (name);

CREATE INDEX "ontodb_predicate_index_2" ON "ontodb_predicate" (term);

CREATE INDEX "ontodb_parent_index_1" ON "ontodb_parent" (parent);

CREATE INDEX "ontodb_rule_index_1" ON "ontodb_rule" (conclusion);

CREATE INDEX "ontodb_premise_index_1" ON "ontodb_premise" (relation, shape);

-- The classes and properties, and where each is stored.
CREATE VIEW "ontodb_term" AS
SELECT name, iri, label, CASE objects WHEN '' THEN (objects || 'class') ELSE 'property' END AS kind, table_name, direct
FROM ontodb_predicate WHERE hidden = 0;

-- The annotations, with their evidence.
CREATE VIEW "ontodb_annotation" AS
SELECT e.gene, p.name AS term, e.negated, e.symbol, e.gene_name, e.relation, e.evidence, e.reference, e.with_from, e.taxon, e.date, e.assigned_by, e.extension, e.form, e.written_term,
  f.source, f.name AS file, e.line
FROM ontodb_evidence e JOIN ontodb_predicate p ON p.id = e.term JOIN ontodb_file f ON f.id = e.file
WHERE e.negated IN (0, 1) AND e.removed IS NULL;

-- Every statement ever made, in the ontology's words.
CREATE VIEW "ontodb_statement" AS
SELECT a.subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN a.object END AS object, a.relation % 2 AS negated, a.datatype, a.lang,
  f.source, NULLIF(f.name, '') AS file, NULLIF(a.line, 0) AS line, a.change_no, a.removed
FROM ontodb_assertion a JOIN ontodb_predicate p ON p.id = a.relation - a.relation % 2 JOIN ontodb_file f ON f.id = a.file;

CREATE INDEX "ontodb_entry_index_1" ON "ontodb_entry" (term);

CREATE INDEX "ontodb_entry_index_2" ON "ontodb_entry" (name);

CREATE INDEX "ontodb_entry_note_index_1" ON "ontodb_entry_note" (form);

CREATE INDEX "ontodb_entry_link_index_1" ON "ontodb_entry_link" (form, object);

CREATE INDEX "ontodb_chain_index_1" ON "ontodb_chain" (chain, place);

CREATE INDEX "ontodb_reach_index_1" ON "ontodb_reach" (chain, place);

-- The labels, definitions, synonyms and other annotations of the terms and of the ontology.
CREATE VIEW "ontodb_term_annotation" AS
SELECT e.name AS term, f.name AS property, n.value, f.lang
FROM ontodb_entry e JOIN ontodb_entry_note n ON n.entry = e.id JOIN ontodb_form f ON f.id = n.form
WHERE e.kind <> '';

-- Each term with all those that its facts pass to, itself included.
CREATE VIEW "ontodb_ancestor" AS
SELECT t.name AS term, a.name AS ancestor
FROM ontodb_predicate t JOIN ontodb_reach r ON r.predicate = t.id
  JOIN ontodb_chain c ON c.chain = r.chain AND c.place <= r.place JOIN ontodb_predicate a ON a.id = c.predicate;

-- Runs rounds of ontodb_loop.
CREATE VIEW ontodb_loop_0 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_loop_0" INSTEAD OF INSERT ON "ontodb_loop_0"
WHEN EXISTS (SELECT 1 FROM ontodb_work WHERE phase = 1) BEGIN
  DELETE FROM ontodb_work WHERE phase = 1;
END;

-- Runs rounds of ontodb_loop.
CREATE VIEW ontodb_loop_1 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_loop_1" INSTEAD OF INSERT ON "ontodb_loop_1"
WHEN EXISTS (SELECT 1 FROM ontodb_work WHERE phase = 1) BEGIN
  INSERT INTO ontodb_loop_0 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_loop.
CREATE VIEW ontodb_loop_2 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_loop_2" INSTEAD OF INSERT ON "ontodb_loop_2"
WHEN EXISTS (SELECT 1 FROM ontodb_work WHERE phase = 1) BEGIN
  INSERT INTO ontodb_loop_1 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_loop.
CREATE VIEW ontodb_loop_3 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_loop_3" INSTEAD OF INSERT ON "ontodb_loop_3"
WHEN EXISTS (SELECT 1 FROM ontodb_work WHERE phase = 1) BEGIN
  INSERT INTO ontodb_loop_2 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_loop.
CREATE VIEW ontodb_loop_4 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_loop_4" INSTEAD OF INSERT ON "ontodb_loop_4"
WHEN EXISTS (SELECT 1 FROM ontodb_work WHERE phase = 1) BEGIN
  INSERT INTO ontodb_loop_3 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Adds the facts on the work list until none is left.
CREATE VIEW ontodb_loop (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_loop" INSTEAD OF INSERT ON "ontodb_loop" BEGIN
  INSERT INTO ontodb_loop_4 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the rules need too many rounds; use ontodb load or ontodb retract')
    WHERE EXISTS (SELECT 1 FROM ontodb_work WHERE phase = 1);
END;

-- Taking a row off the work list does it.
CREATE TRIGGER "ontodb_work_taken" BEFORE DELETE ON "ontodb_work" BEGIN
  INSERT INTO ontodb_put SELECT OLD.relation, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.rule WHERE OLD.phase = 1;
  INSERT INTO ontodb_check SELECT OLD.relation, OLD.subject, OLD.rule WHERE OLD.phase = 2;
END;

-- Empties the work list, then checks the foreign keys that had to wait.
CREATE VIEW ontodb_drain (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_drain" INSTEAD OF INSERT ON "ontodb_drain" BEGIN
  INSERT INTO ontodb_loop SELECT NULL;
  DELETE FROM ontodb_work WHERE phase = 2;
END;

-- Waits for other writers, and starts a change.
CREATE VIEW ontodb_begin (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_begin" INSTEAD OF INSERT ON "ontodb_begin" BEGIN
  UPDATE ontodb_lock SET change_no = change_no + 1 WHERE id = 1;
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: this database is half made; run the command that made it again')
    WHERE NOT EXISTS (SELECT 1 FROM ontodb_lock);
  UPDATE ontodb_lock SET told = -1;
END;

-- Checks the form of a client's row, and marks what follows as ontodb's own writes.
CREATE VIEW ontodb_enter (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_enter" INSTEAD OF INSERT ON "ontodb_enter" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: the subject must be a name, of at most 380 characters on MySQL')
    WHERE (NEW.subject IS NULL OR length(NEW.subject) = 0 OR typeof(NEW.subject) = 'blob');
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a class takes no object')
    WHERE (length(NEW.object) > 0 OR NEW.datatype <> '') AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND objects = '');
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a property needs an object; NULL rows come and go by themselves')
    WHERE NEW.object IS NULL;
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: the object must be a name, of at most 380 characters on MySQL')
    WHERE (length(NEW.object) = 0 OR typeof(NEW.object) = 'blob') AND NEW.datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND objects <> '');
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: the datatype or the language is too long')
    WHERE (typeof(NEW.datatype) = 'blob' OR typeof(NEW.lang) = 'blob');
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
    WHERE ((instr(NEW.subject, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.subject, 1, length(iri))) OR substr(NEW.subject, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.subject, 32) GLOB '[A-Z]*_?*' AND substr(NEW.subject, 32) NOT GLOB '*[/#]*' AND substr(substr(NEW.subject, 32), 1, instr(substr(NEW.subject, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*' OR (substr(NEW.subject, 1, 8) = '<http://' OR substr(NEW.subject, 1, 9) = '<https://') AND NOT (substr(NEW.subject, 1, 28) = '<http://example.org/faculty#' AND (NOT (instr(substr(NEW.subject, 29), ':') = 0) OR substr(NEW.subject, 29) = '>')))) OR NEW.datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND objects <> '') AND (instr(NEW.object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.object, 1, length(iri))) OR substr(NEW.object, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.object, 32) GLOB '[A-Z]*_?*' AND substr(NEW.object, 32) NOT GLOB '*[/#]*' AND substr(substr(NEW.object, 32), 1, instr(substr(NEW.object, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*' OR (substr(NEW.object, 1, 8) = '<http://' OR substr(NEW.object, 1, 9) = '<https://') AND NOT (substr(NEW.object, 1, 28) = '<http://example.org/faculty#' AND (NOT (instr(substr(NEW.object, 29), ':') = 0) OR substr(NEW.object, 29) = '>')))));
  SELECT RAISE(ABORT, 'ontodb 30005 unknown predicate: this predicate has no negative table')
    WHERE NEW.relation % 2 = 1 AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND negatable = 0);
  UPDATE ontodb_lock SET told = NEW.relation;
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: this property takes individuals, not literals')
    WHERE NEW.datatype <> '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND objects = 'individuals');
  UPDATE ontodb_lock SET mode = 1;
END;

-- Puts a row on the work list.
CREATE VIEW ontodb_enqueue (phase, relation, subject, object, datatype, lang, rule) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_enqueue" INSTEAD OF INSERT ON "ontodb_enqueue" BEGIN
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT NEW.phase, NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule, (SELECT change_no FROM ontodb_lock);
END;

-- Records a client's statement, unless a client has made it before.
CREATE VIEW ontodb_record (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_record" INSTEAD OF INSERT ON "ontodb_record" BEGIN
  DELETE FROM ontodb_held WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND seq = 0;
  UPDATE ontodb_change SET kind = 'replace' WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND file = 0 AND removed IS NULL) AND change_no = (SELECT change_no FROM ontodb_lock);
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    SELECT (SELECT change_no FROM ontodb_lock), 'insert', strftime('%Y-%m-%d %H:%M:%f', 'now'), (SELECT program FROM ontodb_lock) WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND file = 0 AND removed IS NULL) AND NOT EXISTS (SELECT 1 FROM ontodb_change WHERE change_no = (SELECT change_no FROM ontodb_lock));
  INSERT INTO ontodb_assertion (relation, subject, object, datatype, lang, change_no, seq, file, line)
    SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, (SELECT change_no FROM ontodb_lock), 0, 0, 0 WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND file = 0 AND removed IS NULL);
END;

-- Completes the inferences of a client's row.
CREATE VIEW ontodb_finish (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_finish" INSTEAD OF INSERT ON "ontodb_finish" BEGIN
  UPDATE ontodb_lock SET mode = 1;
  INSERT INTO ontodb_drain SELECT NULL;
  UPDATE ontodb_lock SET mode = 0;
END;

-- Asserts a fact, and completes its inferences.
CREATE VIEW ontodb_assert (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_assert" INSTEAD OF INSERT ON "ontodb_assert" BEGIN
  INSERT INTO ontodb_enter SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  INSERT INTO ontodb_put SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NULL;
  INSERT INTO ontodb_record SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  INSERT INTO ontodb_finish SELECT NULL;
END;

-- Completes what a client left out of a row of ontodb_tell.
CREATE VIEW ontodb_resolve (predicate, negated, name, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_resolve" INSTEAD OF INSERT ON "ontodb_resolve" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30005 unknown predicate: the predicate is not in ontodb_term')
    WHERE NEW.predicate IS NULL;
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: negated must be 0 or 1')
    WHERE NEW.negated NOT IN (0, 1);
  INSERT INTO ontodb_assert SELECT NEW.predicate + NEW.negated, NEW.subject, coalesce(NEW.object, (SELECT CASE n.objects WHEN '' THEN '' END FROM ontodb_predicate n WHERE n.id = NEW.predicate)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND (SELECT n.objects <> 'either' FROM ontodb_predicate n WHERE n.id = NEW.predicate)) THEN (SELECT n.datatype FROM ontodb_predicate n WHERE n.id = NEW.predicate) ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
END;

-- Takes any statement. The object is NULL for a class; negated, datatype and lang are optional.
CREATE VIEW ontodb_tell (subject, predicate, object, negated, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_tell" INSTEAD OF INSERT ON "ontodb_tell" BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_resolve SELECT (SELECT predicate FROM ontodb_alias WHERE alias = NEW.predicate ORDER BY class <> (NEW.object IS NULL) LIMIT 1), CASE coalesce(iif(typeof(NEW.negated) = 'real', quote(NEW.negated), CAST(NEW.negated AS TEXT)), '0') WHEN '0' THEN 0 WHEN '1' THEN 1 ELSE 2 END, NEW.predicate, iif(typeof(NEW.subject) = 'real', quote(NEW.subject), CAST(NEW.subject AS TEXT)), iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), NEW.datatype, NEW.lang;
END;

-- One derivation of each inferred fact, a row for each premise. The instance is the conclusion's subject.
CREATE VIEW "ontodb_log" AS
SELECT d.step, a.text AS rule, (CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || p.name) AS premise, d.subject AS instance, (CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || c.name) AS conclusion
FROM ontodb_derivation d JOIN ontodb_rule r ON r.id = d.rule JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2;

-- Logs an inference.
CREATE VIEW ontodb_note (relation, subject, object, datatype, lang, rule) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_note" INSTEAD OF INSERT ON "ontodb_note" BEGIN
  UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
  INSERT INTO ontodb_derivation (relation, subject, object, datatype, lang, step, rule)
    SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, (SELECT step FROM ontodb_lock), NEW.rule;
END;

-- Drops a fact from the log, since it is now asserted or gone.
CREATE VIEW ontodb_forget (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_forget" INSTEAD OF INSERT ON "ontodb_forget" BEGIN
  DELETE FROM ontodb_derivation WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END;
END;

-- Records a client's DELETE.
CREATE VIEW ontodb_withdraw (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_withdraw" INSTEAD OF INSERT ON "ontodb_withdraw" BEGIN
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    SELECT (SELECT change_no FROM ontodb_lock), 'delete', strftime('%Y-%m-%d %H:%M:%f', 'now'), (SELECT program FROM ontodb_lock);
  UPDATE ontodb_assertion SET removed = (SELECT change_no FROM ontodb_lock) WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND removed IS NULL;
  UPDATE ontodb_evidence SET removed = (SELECT change_no FROM ontodb_lock) WHERE negated = NEW.relation % 2 AND gene = NEW.subject AND term = NEW.relation - negated AND removed IS NULL;
  DELETE FROM ontodb_held WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END;
END;

-- A part of ontodb_route.
CREATE VIEW ontodb_route_0 (relation, subject, object, datatype, lang, rule, object_key) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_route_0" INSTEAD OF INSERT ON "ontodb_route_0" BEGIN
  INSERT INTO ontodb_note SELECT 0, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 0 AND NOT EXISTS (SELECT 1 FROM "label" WHERE "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "label" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 0 AND NOT EXISTS (SELECT 1 FROM "label" WHERE "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key);
  UPDATE "label" SET asserted = 1 WHERE NEW.relation = 0 AND NEW.rule IS NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 2, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 2 AND NOT EXISTS (SELECT 1 FROM "comment" WHERE "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "comment" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 2 AND NOT EXISTS (SELECT 1 FROM "comment" WHERE "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key);
  UPDATE "comment" SET asserted = 1 WHERE NEW.relation = 2 AND NEW.rule IS NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 4, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 4 AND NOT EXISTS (SELECT 1 FROM "faculty" WHERE "faculty".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "faculty" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 4 AND NOT EXISTS (SELECT 1 FROM "faculty" WHERE "faculty".id = NEW.subject);
  UPDATE "faculty" SET asserted = 1 WHERE NEW.relation = 4 AND NEW.rule IS NULL AND "faculty".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 5, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 5 AND NOT EXISTS (SELECT 1 FROM "_faculty" WHERE "_faculty".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_faculty" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 5 AND NOT EXISTS (SELECT 1 FROM "_faculty" WHERE "_faculty".id = NEW.subject);
  UPDATE "_faculty" SET asserted = 1 WHERE NEW.relation = 5 AND NEW.rule IS NULL AND "_faculty".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 6, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 6 AND NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "person" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 6 AND NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject);
  UPDATE "person" SET asserted = 1 WHERE NEW.relation = 6 AND NEW.rule IS NULL AND "person".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 7, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 7 AND NOT EXISTS (SELECT 1 FROM "_person" WHERE "_person".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_person" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 7 AND NOT EXISTS (SELECT 1 FROM "_person" WHERE "_person".id = NEW.subject);
  UPDATE "_person" SET asserted = 1 WHERE NEW.relation = 7 AND NEW.rule IS NULL AND "_person".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 8, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 8 AND NOT EXISTS (SELECT 1 FROM "professor" WHERE "professor".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "professor" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 8 AND NOT EXISTS (SELECT 1 FROM "professor" WHERE "professor".id = NEW.subject);
  UPDATE "professor" SET asserted = 1 WHERE NEW.relation = 8 AND NEW.rule IS NULL AND "professor".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 9, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 9 AND NOT EXISTS (SELECT 1 FROM "_professor" WHERE "_professor".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_professor" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 9 AND NOT EXISTS (SELECT 1 FROM "_professor" WHERE "_professor".id = NEW.subject);
  UPDATE "_professor" SET asserted = 1 WHERE NEW.relation = 9 AND NEW.rule IS NULL AND "_professor".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 10, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 10 AND NOT EXISTS (SELECT 1 FROM "student" WHERE "student".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "student" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 10 AND NOT EXISTS (SELECT 1 FROM "student" WHERE "student".id = NEW.subject);
  UPDATE "student" SET asserted = 1 WHERE NEW.relation = 10 AND NEW.rule IS NULL AND "student".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 11, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 11 AND NOT EXISTS (SELECT 1 FROM "_student" WHERE "_student".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_student" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 11 AND NOT EXISTS (SELECT 1 FROM "_student" WHERE "_student".id = NEW.subject);
  UPDATE "_student" SET asserted = 1 WHERE NEW.relation = 11 AND NEW.rule IS NULL AND "_student".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 12, NEW.subject, NEW.object, '', '', NEW.rule WHERE NEW.relation = 12 AND NOT EXISTS (SELECT 1 FROM "advises" WHERE "advises".subject = NEW.subject AND "advises".object = NEW.object) AND NEW.rule IS NOT NULL;
  INSERT INTO "advises" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NEW.relation = 12 AND NOT EXISTS (SELECT 1 FROM "advises" WHERE "advises".subject = NEW.subject AND "advises".object = NEW.object);
  UPDATE "advises" SET asserted = 1 WHERE NEW.relation = 12 AND NEW.rule IS NULL AND "advises".subject = NEW.subject AND "advises".object = NEW.object;
  INSERT INTO ontodb_note SELECT 13, NEW.subject, NEW.object, '', '', NEW.rule WHERE NEW.relation = 13 AND NOT EXISTS (SELECT 1 FROM "_advises" WHERE "_advises".subject = NEW.subject AND "_advises".object = NEW.object) AND NEW.rule IS NOT NULL;
  INSERT INTO "_advises" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NEW.relation = 13 AND NOT EXISTS (SELECT 1 FROM "_advises" WHERE "_advises".subject = NEW.subject AND "_advises".object = NEW.object);
  UPDATE "_advises" SET asserted = 1 WHERE NEW.relation = 13 AND NEW.rule IS NULL AND "_advises".subject = NEW.subject AND "_advises".object = NEW.object;
  INSERT INTO ontodb_note SELECT 14, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 14 AND NOT EXISTS (SELECT 1 FROM "firstname" WHERE "firstname".subject = NEW.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "firstname" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 14 AND NOT EXISTS (SELECT 1 FROM "firstname" WHERE "firstname".subject = NEW.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = NEW.object_key);
  UPDATE "firstname" SET asserted = 1 WHERE NEW.relation = 14 AND NEW.rule IS NULL AND "firstname".subject = NEW.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 15, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 15 AND NOT EXISTS (SELECT 1 FROM "_firstname" WHERE "_firstname".subject = NEW.subject AND CASE WHEN ("_firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_firstname".object AS NUMERIC) = "_firstname".object AND ("_firstname".object GLOB '*[.eE]*' OR typeof(CAST("_firstname".object AS NUMERIC)) = 'integer')) THEN CAST("_firstname".object AS NUMERIC) ELSE "_firstname".datatype || '@' || "_firstname".lang || ':' || CASE WHEN "_firstname".datatype <> 'xsd:boolean' THEN "_firstname".object WHEN "_firstname".object = '1' THEN 'true' WHEN "_firstname".object = '0' THEN 'false' ELSE "_firstname".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "_firstname" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 15 AND NOT EXISTS (SELECT 1 FROM "_firstname" WHERE "_firstname".subject = NEW.subject AND CASE WHEN ("_firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_firstname".object AS NUMERIC) = "_firstname".object AND ("_firstname".object GLOB '*[.eE]*' OR typeof(CAST("_firstname".object AS NUMERIC)) = 'integer')) THEN CAST("_firstname".object AS NUMERIC) ELSE "_firstname".datatype || '@' || "_firstname".lang || ':' || CASE WHEN "_firstname".datatype <> 'xsd:boolean' THEN "_firstname".object WHEN "_firstname".object = '1' THEN 'true' WHEN "_firstname".object = '0' THEN 'false' ELSE "_firstname".object END END = NEW.object_key);
  UPDATE "_firstname" SET asserted = 1 WHERE NEW.relation = 15 AND NEW.rule IS NULL AND "_firstname".subject = NEW.subject AND CASE WHEN ("_firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_firstname".object AS NUMERIC) = "_firstname".object AND ("_firstname".object GLOB '*[.eE]*' OR typeof(CAST("_firstname".object AS NUMERIC)) = 'integer')) THEN CAST("_firstname".object AS NUMERIC) ELSE "_firstname".datatype || '@' || "_firstname".lang || ':' || CASE WHEN "_firstname".datatype <> 'xsd:boolean' THEN "_firstname".object WHEN "_firstname".object = '1' THEN 'true' WHEN "_firstname".object = '0' THEN 'false' ELSE "_firstname".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 16, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 16 AND NOT EXISTS (SELECT 1 FROM "lastname" WHERE "lastname".subject = NEW.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "lastname" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 16 AND NOT EXISTS (SELECT 1 FROM "lastname" WHERE "lastname".subject = NEW.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = NEW.object_key);
  UPDATE "lastname" SET asserted = 1 WHERE NEW.relation = 16 AND NEW.rule IS NULL AND "lastname".subject = NEW.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 17, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 17 AND NOT EXISTS (SELECT 1 FROM "_lastname" WHERE "_lastname".subject = NEW.subject AND CASE WHEN ("_lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_lastname".object AS NUMERIC) = "_lastname".object AND ("_lastname".object GLOB '*[.eE]*' OR typeof(CAST("_lastname".object AS NUMERIC)) = 'integer')) THEN CAST("_lastname".object AS NUMERIC) ELSE "_lastname".datatype || '@' || "_lastname".lang || ':' || CASE WHEN "_lastname".datatype <> 'xsd:boolean' THEN "_lastname".object WHEN "_lastname".object = '1' THEN 'true' WHEN "_lastname".object = '0' THEN 'false' ELSE "_lastname".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "_lastname" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 17 AND NOT EXISTS (SELECT 1 FROM "_lastname" WHERE "_lastname".subject = NEW.subject AND CASE WHEN ("_lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_lastname".object AS NUMERIC) = "_lastname".object AND ("_lastname".object GLOB '*[.eE]*' OR typeof(CAST("_lastname".object AS NUMERIC)) = 'integer')) THEN CAST("_lastname".object AS NUMERIC) ELSE "_lastname".datatype || '@' || "_lastname".lang || ':' || CASE WHEN "_lastname".datatype <> 'xsd:boolean' THEN "_lastname".object WHEN "_lastname".object = '1' THEN 'true' WHEN "_lastname".object = '0' THEN 'false' ELSE "_lastname".object END END = NEW.object_key);
  UPDATE "_lastname" SET asserted = 1 WHERE NEW.relation = 17 AND NEW.rule IS NULL AND "_lastname".subject = NEW.subject AND CASE WHEN ("_lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_lastname".object AS NUMERIC) = "_lastname".object AND ("_lastname".object GLOB '*[.eE]*' OR typeof(CAST("_lastname".object AS NUMERIC)) = 'integer')) THEN CAST("_lastname".object AS NUMERIC) ELSE "_lastname".datatype || '@' || "_lastname".lang || ':' || CASE WHEN "_lastname".datatype <> 'xsd:boolean' THEN "_lastname".object WHEN "_lastname".object = '1' THEN 'true' WHEN "_lastname".object = '0' THEN 'false' ELSE "_lastname".object END END = NEW.object_key;
END;

-- Finds a fact's table, by the relation's number in ontodb_predicate.
CREATE VIEW ontodb_route (relation, subject, object, datatype, lang, rule, object_key) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_route" INSTEAD OF INSERT ON "ontodb_route" BEGIN
  INSERT INTO ontodb_route_0 SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule, NEW.object_key WHERE NEW.relation BETWEEN 0 AND 31;
END;

-- Adds a fact unless it is known: as asserted if the rule is NULL, as a NULL row if the object is.
CREATE VIEW ontodb_put (relation, subject, object, datatype, lang, rule) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_put" INSTEAD OF INSERT ON "ontodb_put" BEGIN
  INSERT INTO ontodb_route SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule, CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END;
END;

-- Checks a foreign key whose type the same statement might have inferred.
CREATE VIEW ontodb_check (relation, subject, rule) AS SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_check" INSTEAD OF INSERT ON "ontodb_check" BEGIN
  SELECT NULL;
END;

CREATE INDEX "ontodb_0_label_index_1" ON "label" (object);

CREATE TRIGGER "ontodb_0_label_forward" BEFORE INSERT ON "label"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "label" WHERE "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 0, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_0_label_before_insert" BEFORE INSERT ON "label"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "label" WHERE "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 0, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_0_label_after_insert" AFTER INSERT ON "label"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_record SELECT 0, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 0, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_0_label_before_update" BEFORE UPDATE ON "label"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 0, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 0, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_0_label_before_delete" BEFORE DELETE ON "label"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_0_label_after_delete" AFTER DELETE ON "label"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 0, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 0, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_2_comment_index_1" ON "comment" (object);

CREATE TRIGGER "ontodb_2_comment_forward" BEFORE INSERT ON "comment"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "comment" WHERE "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 2, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_2_comment_before_insert" BEFORE INSERT ON "comment"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "comment" WHERE "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 2, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_2_comment_after_insert" AFTER INSERT ON "comment"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_record SELECT 2, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 2, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_2_comment_before_update" BEFORE UPDATE ON "comment"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 2, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 2, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_2_comment_before_delete" BEFORE DELETE ON "comment"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_2_comment_after_delete" AFTER DELETE ON "comment"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 2, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 2, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE TRIGGER "ontodb_4_faculty_before_insert" BEFORE INSERT ON "faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 4, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Faculty SubClassOf Person  (faculty.ttl:12)
  INSERT INTO ontodb_note SELECT 6, NEW.id, '', '', '', 7 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  INSERT INTO "person" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_4_faculty_after_insert" AFTER INSERT ON "faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 8 THEN RAISE(ABORT, 'ontodb 30001 conflict: Faculty(x) contradicts not Faculty(x), on adding Professor')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Faculty(x) contradicts not Faculty(x)') END
    WHERE EXISTS (SELECT 1 FROM "_faculty" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 4, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 4, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_4_faculty_before_update" BEFORE UPDATE ON "faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 4, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 4, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_4_faculty_before_delete" BEFORE DELETE ON "faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Professor SubClassOf Faculty  (faculty.ttl:13)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Faculty follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "professor" t1_ WHERE t1_.id = OLD.id);
  -- advises Domain Faculty  (faculty.ttl:18)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: advises needs Faculty; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "advises" t1_ WHERE t1_.subject = OLD.id);
END;

CREATE TRIGGER "ontodb_4_faculty_after_delete" AFTER DELETE ON "faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 4, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 4, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_5_not_faculty_before_insert" BEFORE INSERT ON "_faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 5, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Professor SubClassOf Faculty  (faculty.ttl:13)
  INSERT INTO ontodb_note SELECT 9, NEW.id, '', '', '', 10 WHERE NOT EXISTS (SELECT 1 FROM "_professor" WHERE "_professor".id = NEW.id);
  INSERT INTO "_professor" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_professor" WHERE "_professor".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_5_not_faculty_after_insert" AFTER INSERT ON "_faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 7 THEN RAISE(ABORT, 'ontodb 30001 conflict: Faculty(x) contradicts not Faculty(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Faculty(x) contradicts not Faculty(x)') END
    WHERE EXISTS (SELECT 1 FROM "faculty" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 5, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 5, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_5_not_faculty_before_update" BEFORE UPDATE ON "_faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 5, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 5, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_5_not_faculty_before_delete" BEFORE DELETE ON "_faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Faculty SubClassOf Person  (faculty.ttl:12)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not Faculty follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_person" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_5_not_faculty_after_delete" AFTER DELETE ON "_faculty"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 5, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 5, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_6_person_before_insert" BEFORE INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 6, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_6_person_after_insert" AFTER INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 4 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Faculty')
    WHEN 10 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Student')
    WHEN 8 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Professor')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x)') END
    WHERE EXISTS (SELECT 1 FROM "_person" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 6, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 6, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_6_person_before_update" BEFORE UPDATE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 6, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 6, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_6_person_before_delete" BEFORE DELETE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Faculty SubClassOf Person  (faculty.ttl:12)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Person follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "faculty" t1_ WHERE t1_.id = OLD.id);
  -- Student SubClassOf Person  (faculty.ttl:14)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Person follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "student" t1_ WHERE t1_.id = OLD.id);
  -- firstname Domain Person  (faculty.ttl:16)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: firstname needs Person; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "firstname" t1_ WHERE t1_.subject = OLD.id);
  -- lastname Domain Person  (faculty.ttl:17)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: lastname needs Person; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "lastname" t1_ WHERE t1_.subject = OLD.id);
END;

CREATE TRIGGER "ontodb_6_person_after_delete" AFTER DELETE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 6, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 6, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_7_not_person_before_insert" BEFORE INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 7, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Faculty SubClassOf Person  (faculty.ttl:12)
  INSERT INTO ontodb_note SELECT 5, NEW.id, '', '', '', 8 WHERE NOT EXISTS (SELECT 1 FROM "_faculty" WHERE "_faculty".id = NEW.id);
  INSERT INTO "_faculty" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_faculty" WHERE "_faculty".id = NEW.id);
  -- Student SubClassOf Person  (faculty.ttl:14)
  INSERT INTO ontodb_note SELECT 11, NEW.id, '', '', '', 12 WHERE NOT EXISTS (SELECT 1 FROM "_student" WHERE "_student".id = NEW.id);
  INSERT INTO "_student" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_student" WHERE "_student".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_7_not_person_after_insert" AFTER INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x)')
    WHERE EXISTS (SELECT 1 FROM "person" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 7, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 7, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_7_not_person_before_update" BEFORE UPDATE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 7, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 7, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_7_not_person_before_delete" BEFORE DELETE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_7_not_person_after_delete" AFTER DELETE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 7, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 7, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_8_professor_before_insert" BEFORE INSERT ON "professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 8, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Professor SubClassOf Faculty  (faculty.ttl:13)
  INSERT INTO ontodb_note SELECT 4, NEW.id, '', '', '', 9 WHERE NOT EXISTS (SELECT 1 FROM "faculty" WHERE "faculty".id = NEW.id);
  INSERT INTO "faculty" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "faculty" WHERE "faculty".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_8_professor_after_insert" AFTER INSERT ON "professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Professor(x) contradicts not Professor(x)')
    WHERE EXISTS (SELECT 1 FROM "_professor" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 8, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 8, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_8_professor_before_update" BEFORE UPDATE ON "professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 8, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 8, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_8_professor_before_delete" BEFORE DELETE ON "professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_8_professor_after_delete" AFTER DELETE ON "professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 8, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 8, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_9_not_professor_before_insert" BEFORE INSERT ON "_professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 9, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_9_not_professor_after_insert" AFTER INSERT ON "_professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 5 THEN RAISE(ABORT, 'ontodb 30001 conflict: Professor(x) contradicts not Professor(x), on adding not Faculty')
    WHEN 7 THEN RAISE(ABORT, 'ontodb 30001 conflict: Professor(x) contradicts not Professor(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Professor(x) contradicts not Professor(x)') END
    WHERE EXISTS (SELECT 1 FROM "professor" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 9, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 9, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_9_not_professor_before_update" BEFORE UPDATE ON "_professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 9, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 9, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_9_not_professor_before_delete" BEFORE DELETE ON "_professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Professor SubClassOf Faculty  (faculty.ttl:13)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not Professor follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_faculty" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_9_not_professor_after_delete" AFTER DELETE ON "_professor"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 9, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 9, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_10_student_before_insert" BEFORE INSERT ON "student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 10, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Student SubClassOf Person  (faculty.ttl:14)
  INSERT INTO ontodb_note SELECT 6, NEW.id, '', '', '', 11 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  INSERT INTO "person" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_10_student_after_insert" AFTER INSERT ON "student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Student(x) contradicts not Student(x)')
    WHERE EXISTS (SELECT 1 FROM "_student" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 10, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 10, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_10_student_before_update" BEFORE UPDATE ON "student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 10, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 10, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_10_student_before_delete" BEFORE DELETE ON "student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- advises Range Student  (faculty.ttl:18)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: advises needs Student; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "advises" t1_ WHERE t1_.object = OLD.id);
END;

CREATE TRIGGER "ontodb_10_student_after_delete" AFTER DELETE ON "student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 10, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 10, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_11_not_student_before_insert" BEFORE INSERT ON "_student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 11, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_11_not_student_after_insert" AFTER INSERT ON "_student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 7 THEN RAISE(ABORT, 'ontodb 30001 conflict: Student(x) contradicts not Student(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Student(x) contradicts not Student(x)') END
    WHERE EXISTS (SELECT 1 FROM "student" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 11, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 11, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_11_not_student_before_update" BEFORE UPDATE ON "_student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 11, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 11, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_11_not_student_before_delete" BEFORE DELETE ON "_student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Student SubClassOf Person  (faculty.ttl:14)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not Student follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_person" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_11_not_student_after_delete" AFTER DELETE ON "_student"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 11, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 11, OLD.id, '', '', '';
END;

CREATE INDEX "ontodb_12_advises_index_1" ON "advises" (object);

CREATE TRIGGER "ontodb_12_advises_before_insert" BEFORE INSERT ON "advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 12, NEW.subject, NEW.object, '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- advises Domain Faculty  (faculty.ttl:18)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of advises must be in Faculty')
    WHERE NOT EXISTS (SELECT 1 FROM "faculty" WHERE "faculty".id = NEW.subject);
  -- advises Range Student  (faculty.ttl:18)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the object of advises must be in Student')
    WHERE NOT EXISTS (SELECT 1 FROM "student" WHERE "student".id = NEW.object);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_12_advises_after_insert" AFTER INSERT ON "advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: advises(x, y) contradicts not advises(x, y)')
    WHERE EXISTS (SELECT 1 FROM "_advises" t2_ WHERE t2_.subject = NEW.subject AND t2_.object = NEW.object);
  INSERT INTO ontodb_record SELECT 12, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 12, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_12_advises_before_update" BEFORE UPDATE ON "advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 12, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 12, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_12_advises_before_delete" BEFORE DELETE ON "advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_12_advises_after_delete" AFTER DELETE ON "advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 12, OLD.subject, OLD.object, '', '';
  INSERT INTO ontodb_withdraw SELECT 12, OLD.subject, OLD.object, '', '';
END;

CREATE INDEX "ontodb_13_not_advises_index_1" ON "_advises" (object);

CREATE TRIGGER "ontodb_13_not_advises_before_insert" BEFORE INSERT ON "_advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 13, NEW.subject, NEW.object, '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_13_not_advises_after_insert" AFTER INSERT ON "_advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: advises(x, y) contradicts not advises(x, y)')
    WHERE EXISTS (SELECT 1 FROM "advises" t1_ WHERE t1_.subject = NEW.subject AND t1_.object = NEW.object);
  INSERT INTO ontodb_record SELECT 13, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 13, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_13_not_advises_before_update" BEFORE UPDATE ON "_advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 13, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 13, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_13_not_advises_before_delete" BEFORE DELETE ON "_advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_13_not_advises_after_delete" AFTER DELETE ON "_advises"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 13, OLD.subject, OLD.object, '', '';
  INSERT INTO ontodb_withdraw SELECT 13, OLD.subject, OLD.object, '', '';
END;

CREATE INDEX "ontodb_14_firstname_index_1" ON "firstname" (object);

CREATE TRIGGER "ontodb_14_firstname_forward" BEFORE INSERT ON "firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "firstname" WHERE "firstname".subject = NEW.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 14, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_14_firstname_before_insert" BEFORE INSERT ON "firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "firstname" WHERE "firstname".subject = NEW.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 14, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- firstname Domain Person  (faculty.ttl:16)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of firstname must be in Person')
    WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_14_firstname_after_insert" AFTER INSERT ON "firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: firstname(x, y) contradicts not firstname(x, y)')
    WHERE EXISTS (SELECT 1 FROM "_firstname" t2_ WHERE t2_.subject = NEW.subject AND CASE WHEN (t2_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2_.object AS NUMERIC) = t2_.object AND (t2_.object GLOB '*[.eE]*' OR typeof(CAST(t2_.object AS NUMERIC)) = 'integer')) THEN CAST(t2_.object AS NUMERIC) ELSE t2_.datatype || '@' || t2_.lang || ':' || CASE WHEN t2_.datatype <> 'xsd:boolean' THEN t2_.object WHEN t2_.object = '1' THEN 'true' WHEN t2_.object = '0' THEN 'false' ELSE t2_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END);
  -- firstname Range xsd:string  (faculty.ttl:16)
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: firstname(x, y) is outside xsd:string')
    WHERE NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'));
  INSERT INTO ontodb_record SELECT 14, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 14, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_14_firstname_before_update" BEFORE UPDATE ON "firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 14, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 14, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_14_firstname_before_delete" BEFORE DELETE ON "firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_14_firstname_after_delete" AFTER DELETE ON "firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 14, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 14, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_15_not_firstname_index_1" ON "_firstname" (object);

CREATE TRIGGER "ontodb_15_not_firstname_forward" BEFORE INSERT ON "_firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "_firstname" WHERE "_firstname".subject = NEW.subject AND CASE WHEN ("_firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_firstname".object AS NUMERIC) = "_firstname".object AND ("_firstname".object GLOB '*[.eE]*' OR typeof(CAST("_firstname".object AS NUMERIC)) = 'integer')) THEN CAST("_firstname".object AS NUMERIC) ELSE "_firstname".datatype || '@' || "_firstname".lang || ':' || CASE WHEN "_firstname".datatype <> 'xsd:boolean' THEN "_firstname".object WHEN "_firstname".object = '1' THEN 'true' WHEN "_firstname".object = '0' THEN 'false' ELSE "_firstname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 15, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_15_not_firstname_before_insert" BEFORE INSERT ON "_firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "_firstname" WHERE "_firstname".subject = NEW.subject AND CASE WHEN ("_firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_firstname".object AS NUMERIC) = "_firstname".object AND ("_firstname".object GLOB '*[.eE]*' OR typeof(CAST("_firstname".object AS NUMERIC)) = 'integer')) THEN CAST("_firstname".object AS NUMERIC) ELSE "_firstname".datatype || '@' || "_firstname".lang || ':' || CASE WHEN "_firstname".datatype <> 'xsd:boolean' THEN "_firstname".object WHEN "_firstname".object = '1' THEN 'true' WHEN "_firstname".object = '0' THEN 'false' ELSE "_firstname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 15, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_15_not_firstname_after_insert" AFTER INSERT ON "_firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: firstname(x, y) contradicts not firstname(x, y)')
    WHERE EXISTS (SELECT 1 FROM "firstname" t1_ WHERE t1_.subject = NEW.subject AND CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END);
  INSERT INTO ontodb_record SELECT 15, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 15, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_15_not_firstname_before_update" BEFORE UPDATE ON "_firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 15, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 15, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_15_not_firstname_before_delete" BEFORE DELETE ON "_firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_15_not_firstname_after_delete" AFTER DELETE ON "_firstname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 15, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 15, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_16_lastname_index_1" ON "lastname" (object);

CREATE TRIGGER "ontodb_16_lastname_forward" BEFORE INSERT ON "lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "lastname" WHERE "lastname".subject = NEW.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 16, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_16_lastname_before_insert" BEFORE INSERT ON "lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "lastname" WHERE "lastname".subject = NEW.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 16, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- lastname Domain Person  (faculty.ttl:17)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of lastname must be in Person')
    WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_16_lastname_after_insert" AFTER INSERT ON "lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: lastname(x, y) contradicts not lastname(x, y)')
    WHERE EXISTS (SELECT 1 FROM "_lastname" t2_ WHERE t2_.subject = NEW.subject AND CASE WHEN (t2_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2_.object AS NUMERIC) = t2_.object AND (t2_.object GLOB '*[.eE]*' OR typeof(CAST(t2_.object AS NUMERIC)) = 'integer')) THEN CAST(t2_.object AS NUMERIC) ELSE t2_.datatype || '@' || t2_.lang || ':' || CASE WHEN t2_.datatype <> 'xsd:boolean' THEN t2_.object WHEN t2_.object = '1' THEN 'true' WHEN t2_.object = '0' THEN 'false' ELSE t2_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END);
  -- lastname Range xsd:string  (faculty.ttl:17)
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: lastname(x, y) is outside xsd:string')
    WHERE NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'));
  INSERT INTO ontodb_record SELECT 16, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 16, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_16_lastname_before_update" BEFORE UPDATE ON "lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 16, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 16, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_16_lastname_before_delete" BEFORE DELETE ON "lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_16_lastname_after_delete" AFTER DELETE ON "lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 16, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 16, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_17_not_lastname_index_1" ON "_lastname" (object);

CREATE TRIGGER "ontodb_17_not_lastname_forward" BEFORE INSERT ON "_lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "_lastname" WHERE "_lastname".subject = NEW.subject AND CASE WHEN ("_lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_lastname".object AS NUMERIC) = "_lastname".object AND ("_lastname".object GLOB '*[.eE]*' OR typeof(CAST("_lastname".object AS NUMERIC)) = 'integer')) THEN CAST("_lastname".object AS NUMERIC) ELSE "_lastname".datatype || '@' || "_lastname".lang || ':' || CASE WHEN "_lastname".datatype <> 'xsd:boolean' THEN "_lastname".object WHEN "_lastname".object = '1' THEN 'true' WHEN "_lastname".object = '0' THEN 'false' ELSE "_lastname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 17, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_17_not_lastname_before_insert" BEFORE INSERT ON "_lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "_lastname" WHERE "_lastname".subject = NEW.subject AND CASE WHEN ("_lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_lastname".object AS NUMERIC) = "_lastname".object AND ("_lastname".object GLOB '*[.eE]*' OR typeof(CAST("_lastname".object AS NUMERIC)) = 'integer')) THEN CAST("_lastname".object AS NUMERIC) ELSE "_lastname".datatype || '@' || "_lastname".lang || ':' || CASE WHEN "_lastname".datatype <> 'xsd:boolean' THEN "_lastname".object WHEN "_lastname".object = '1' THEN 'true' WHEN "_lastname".object = '0' THEN 'false' ELSE "_lastname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 17, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_17_not_lastname_after_insert" AFTER INSERT ON "_lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: lastname(x, y) contradicts not lastname(x, y)')
    WHERE EXISTS (SELECT 1 FROM "lastname" t1_ WHERE t1_.subject = NEW.subject AND CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END);
  INSERT INTO ontodb_record SELECT 17, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 17, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_17_not_lastname_before_update" BEFORE UPDATE ON "_lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 17, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 17, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_17_not_lastname_before_delete" BEFORE DELETE ON "_lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_17_not_lastname_after_delete" AFTER DELETE ON "_lastname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 17, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 17, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_doubt_index_1" ON "ontodb_doubt" (relation, subject);

-- Doubts a suspected fact unless it is still asserted, and suspects what follows from it.
CREATE VIEW ontodb_spread (shelf, id, relation, stated) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_spread" INSTEAD OF INSERT ON "ontodb_spread" BEGIN
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 0 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "label" WHERE d_.id = NEW.id AND "label".subject = d_.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 2 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "comment" WHERE d_.id = NEW.id AND "comment".subject = d_.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "faculty" WHERE d_.id = NEW.id AND "faculty".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "faculty" WHERE d_.id = NEW.id AND "faculty".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 9, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 5 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_faculty" WHERE d_.id = NEW.id AND "_faculty".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 5 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_faculty" WHERE d_.id = NEW.id AND "_faculty".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "person" WHERE d_.id = NEW.id AND "person".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 5, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 7 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 11, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 7 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 7 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "professor" WHERE d_.id = NEW.id AND "professor".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "professor" WHERE d_.id = NEW.id AND "professor".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 9 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_professor" WHERE d_.id = NEW.id AND "_professor".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 10 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "student" WHERE d_.id = NEW.id AND "student".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 10 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "student" WHERE d_.id = NEW.id AND "student".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 11 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_student" WHERE d_.id = NEW.id AND "_student".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "advises" WHERE d_.id = NEW.id AND "advises".subject = d_.subject AND "advises".object = d_.object AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 4 AND ontodb_implied.subject = d_.subject);
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 10, d_.object, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "advises" WHERE d_.id = NEW.id AND "advises".subject = d_.subject AND "advises".object = d_.object AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 10 AND ontodb_implied.subject = d_.object);
  UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "advises" WHERE d_.id = NEW.id AND "advises".subject = d_.subject AND "advises".object = d_.object AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 13 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_advises" WHERE d_.id = NEW.id AND "_advises".subject = d_.subject AND "_advises".object = d_.object AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 14 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "firstname" WHERE d_.id = NEW.id AND "firstname".subject = d_.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 6 AND ontodb_implied.subject = d_.subject);
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 14 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "firstname" WHERE d_.id = NEW.id AND "firstname".subject = d_.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 15 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_firstname" WHERE d_.id = NEW.id AND "_firstname".subject = d_.subject AND CASE WHEN ("_firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_firstname".object AS NUMERIC) = "_firstname".object AND ("_firstname".object GLOB '*[.eE]*' OR typeof(CAST("_firstname".object AS NUMERIC)) = 'integer')) THEN CAST("_firstname".object AS NUMERIC) ELSE "_firstname".datatype || '@' || "_firstname".lang || ':' || CASE WHEN "_firstname".datatype <> 'xsd:boolean' THEN "_firstname".object WHEN "_firstname".object = '1' THEN 'true' WHEN "_firstname".object = '0' THEN 'false' ELSE "_firstname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 16 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "lastname" WHERE d_.id = NEW.id AND "lastname".subject = d_.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 6 AND ontodb_implied.subject = d_.subject);
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 16 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "lastname" WHERE d_.id = NEW.id AND "lastname".subject = d_.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 17 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_lastname" WHERE d_.id = NEW.id AND "_lastname".subject = d_.subject AND CASE WHEN ("_lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_lastname".object AS NUMERIC) = "_lastname".object AND ("_lastname".object GLOB '*[.eE]*' OR typeof(CAST("_lastname".object AS NUMERIC)) = 'integer')) THEN CAST("_lastname".object AS NUMERIC) ELSE "_lastname".datatype || '@' || "_lastname".lang || ':' || CASE WHEN "_lastname".datatype <> 'xsd:boolean' THEN "_lastname".object WHEN "_lastname".object = '1' THEN 'true' WHEN "_lastname".object = '0' THEN 'false' ELSE "_lastname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
END;

-- Takes up a suspected fact, once.
CREATE VIEW ontodb_examine (shelf, id, relation, stated) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_examine" INSTEAD OF INSERT ON "ontodb_examine" BEGIN
  INSERT INTO ontodb_spread SELECT NEW.shelf, NEW.id, NEW.relation, NEW.stated WHERE NOT EXISTS (SELECT 1 FROM ontodb_doubt d_ WHERE d_.id = NEW.id AND EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = d_.relation AND "ontodb_doubt".subject = d_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND ontodb_doubt.state = 1));
  DELETE FROM ontodb_doubt WHERE id = NEW.id AND state = 0;
END;

-- Runs rounds of ontodb_spread_all.
CREATE VIEW ontodb_spread_all_0 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_spread_all_0" INSTEAD OF INSERT ON "ontodb_spread_all_0"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 0) BEGIN
  INSERT INTO ontodb_examine
    SELECT d_.relation, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 0 ORDER BY d_.id;
END;

-- Runs rounds of ontodb_spread_all.
CREATE VIEW ontodb_spread_all_1 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_spread_all_1" INSTEAD OF INSERT ON "ontodb_spread_all_1"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 0) BEGIN
  INSERT INTO ontodb_spread_all_0 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_spread_all.
CREATE VIEW ontodb_spread_all_2 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_spread_all_2" INSTEAD OF INSERT ON "ontodb_spread_all_2"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 0) BEGIN
  INSERT INTO ontodb_spread_all_1 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_spread_all.
CREATE VIEW ontodb_spread_all_3 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_spread_all_3" INSTEAD OF INSERT ON "ontodb_spread_all_3"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 0) BEGIN
  INSERT INTO ontodb_spread_all_2 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_spread_all.
CREATE VIEW ontodb_spread_all_4 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_spread_all_4" INSTEAD OF INSERT ON "ontodb_spread_all_4"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 0) BEGIN
  INSERT INTO ontodb_spread_all_3 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Doubts all that rests on the suspected facts.
CREATE VIEW ontodb_spread_all (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_spread_all" INSTEAD OF INSERT ON "ontodb_spread_all" BEGIN
  INSERT INTO ontodb_spread_all_4 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the rules need too many rounds; use ontodb load or ontodb retract')
    WHERE EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 0);
END;

-- Ends a doubt, if a rule is given.
CREATE VIEW ontodb_save (id, rule) AS SELECT NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_save" INSTEAD OF INSERT ON "ontodb_save" BEGIN
  UPDATE ontodb_doubt SET state = 2, rule = NEW.rule WHERE NEW.rule IS NOT NULL AND id = NEW.id AND state = 1;
END;

-- Saves a doubted fact that follows from undoubted ones, or notes that a foreign key needs it.
CREATE VIEW ontodb_review (shelf, id, relation, stated) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_review" INSTEAD OF INSERT ON "ontodb_review" BEGIN
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 9 FROM ontodb_doubt d_ CROSS JOIN "professor" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 8 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 4;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "advises" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 17 FROM ontodb_doubt d_ CROSS JOIN "advises" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 4;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 8 FROM ontodb_doubt d_ CROSS JOIN "_person" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 7 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 5;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 7 FROM ontodb_doubt d_ CROSS JOIN "faculty" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 4 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 6;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 11 FROM ontodb_doubt d_ CROSS JOIN "student" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 10 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 6;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "firstname" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 14 AND "ontodb_doubt".subject = t1_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 13 FROM ontodb_doubt d_ CROSS JOIN "firstname" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 14 AND "ontodb_doubt".subject = t1_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 6;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "lastname" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 16 AND "ontodb_doubt".subject = t1_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 15 FROM ontodb_doubt d_ CROSS JOIN "lastname" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 16 AND "ontodb_doubt".subject = t1_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 6;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 10 FROM ontodb_doubt d_ CROSS JOIN "_faculty" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 5 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 9;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 10 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "advises" t1_ WHERE d_.id = NEW.id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 18 FROM ontodb_doubt d_ CROSS JOIN "advises" t1_ WHERE d_.id = NEW.id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 10;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 12 FROM ontodb_doubt d_ CROSS JOIN "_person" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 7 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 11;
END;

-- Runs rounds of ontodb_review_all.
CREATE VIEW ontodb_review_all_0 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_review_all_0" INSTEAD OF INSERT ON "ontodb_review_all_0"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 2) BEGIN
  UPDATE ontodb_doubt SET state = 3 WHERE state = 2;
  INSERT INTO ontodb_review
    SELECT d_.relation, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 1 ORDER BY d_.id;
END;

-- Runs rounds of ontodb_review_all.
CREATE VIEW ontodb_review_all_1 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_review_all_1" INSTEAD OF INSERT ON "ontodb_review_all_1"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 2) BEGIN
  INSERT INTO ontodb_review_all_0 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_review_all.
CREATE VIEW ontodb_review_all_2 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_review_all_2" INSTEAD OF INSERT ON "ontodb_review_all_2"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 2) BEGIN
  INSERT INTO ontodb_review_all_1 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_review_all.
CREATE VIEW ontodb_review_all_3 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_review_all_3" INSTEAD OF INSERT ON "ontodb_review_all_3"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 2) BEGIN
  INSERT INTO ontodb_review_all_2 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_review_all.
CREATE VIEW ontodb_review_all_4 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_review_all_4" INSTEAD OF INSERT ON "ontodb_review_all_4"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 2) BEGIN
  INSERT INTO ontodb_review_all_3 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Reviews the doubts again, while any was just saved.
CREATE VIEW ontodb_review_all (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_review_all" INSTEAD OF INSERT ON "ontodb_review_all" BEGIN
  INSERT INTO ontodb_review_all_4 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the rules need too many rounds; use ontodb load or ontodb retract')
    WHERE EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 2);
END;

-- Deletes a doubted fact, or if a rule saved it, marks it as inferred by that.
CREATE VIEW ontodb_erase (shelf, relation, subject, object, datatype, lang, rule, object_key) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_erase" INSTEAD OF INSERT ON "ontodb_erase" BEGIN
  DELETE FROM "label" WHERE NEW.shelf = 0 AND NEW.rule IS NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  UPDATE "label" SET asserted = 0 WHERE NEW.shelf = 0 AND NEW.rule IS NOT NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  DELETE FROM "comment" WHERE NEW.shelf = 2 AND NEW.rule IS NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  UPDATE "comment" SET asserted = 0 WHERE NEW.shelf = 2 AND NEW.rule IS NOT NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  DELETE FROM "faculty" WHERE NEW.shelf = 4 AND NEW.rule IS NULL AND "faculty".id = NEW.subject;
  UPDATE "faculty" SET asserted = 0 WHERE NEW.shelf = 4 AND NEW.rule IS NOT NULL AND "faculty".id = NEW.subject;
  DELETE FROM "_faculty" WHERE NEW.shelf = 5 AND NEW.rule IS NULL AND "_faculty".id = NEW.subject;
  UPDATE "_faculty" SET asserted = 0 WHERE NEW.shelf = 5 AND NEW.rule IS NOT NULL AND "_faculty".id = NEW.subject;
  DELETE FROM "person" WHERE NEW.shelf = 6 AND NEW.rule IS NULL AND "person".id = NEW.subject;
  UPDATE "person" SET asserted = 0 WHERE NEW.shelf = 6 AND NEW.rule IS NOT NULL AND "person".id = NEW.subject;
  DELETE FROM "_person" WHERE NEW.shelf = 7 AND NEW.rule IS NULL AND "_person".id = NEW.subject;
  UPDATE "_person" SET asserted = 0 WHERE NEW.shelf = 7 AND NEW.rule IS NOT NULL AND "_person".id = NEW.subject;
  DELETE FROM "professor" WHERE NEW.shelf = 8 AND NEW.rule IS NULL AND "professor".id = NEW.subject;
  UPDATE "professor" SET asserted = 0 WHERE NEW.shelf = 8 AND NEW.rule IS NOT NULL AND "professor".id = NEW.subject;
  DELETE FROM "_professor" WHERE NEW.shelf = 9 AND NEW.rule IS NULL AND "_professor".id = NEW.subject;
  UPDATE "_professor" SET asserted = 0 WHERE NEW.shelf = 9 AND NEW.rule IS NOT NULL AND "_professor".id = NEW.subject;
  DELETE FROM "student" WHERE NEW.shelf = 10 AND NEW.rule IS NULL AND "student".id = NEW.subject;
  UPDATE "student" SET asserted = 0 WHERE NEW.shelf = 10 AND NEW.rule IS NOT NULL AND "student".id = NEW.subject;
  DELETE FROM "_student" WHERE NEW.shelf = 11 AND NEW.rule IS NULL AND "_student".id = NEW.subject;
  UPDATE "_student" SET asserted = 0 WHERE NEW.shelf = 11 AND NEW.rule IS NOT NULL AND "_student".id = NEW.subject;
  DELETE FROM "advises" WHERE NEW.shelf = 12 AND NEW.rule IS NULL AND "advises".subject = NEW.subject AND "advises".object = NEW.object;
  UPDATE "advises" SET asserted = 0 WHERE NEW.shelf = 12 AND NEW.rule IS NOT NULL AND "advises".subject = NEW.subject AND "advises".object = NEW.object;
  DELETE FROM "_advises" WHERE NEW.shelf = 13 AND NEW.rule IS NULL AND "_advises".subject = NEW.subject AND "_advises".object = NEW.object;
  UPDATE "_advises" SET asserted = 0 WHERE NEW.shelf = 13 AND NEW.rule IS NOT NULL AND "_advises".subject = NEW.subject AND "_advises".object = NEW.object;
  DELETE FROM "firstname" WHERE NEW.shelf = 14 AND NEW.rule IS NULL AND "firstname".subject = NEW.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = NEW.object_key;
  UPDATE "firstname" SET asserted = 0 WHERE NEW.shelf = 14 AND NEW.rule IS NOT NULL AND "firstname".subject = NEW.subject AND CASE WHEN ("firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("firstname".object AS NUMERIC) = "firstname".object AND ("firstname".object GLOB '*[.eE]*' OR typeof(CAST("firstname".object AS NUMERIC)) = 'integer')) THEN CAST("firstname".object AS NUMERIC) ELSE "firstname".datatype || '@' || "firstname".lang || ':' || CASE WHEN "firstname".datatype <> 'xsd:boolean' THEN "firstname".object WHEN "firstname".object = '1' THEN 'true' WHEN "firstname".object = '0' THEN 'false' ELSE "firstname".object END END = NEW.object_key;
  DELETE FROM "_firstname" WHERE NEW.shelf = 15 AND NEW.rule IS NULL AND "_firstname".subject = NEW.subject AND CASE WHEN ("_firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_firstname".object AS NUMERIC) = "_firstname".object AND ("_firstname".object GLOB '*[.eE]*' OR typeof(CAST("_firstname".object AS NUMERIC)) = 'integer')) THEN CAST("_firstname".object AS NUMERIC) ELSE "_firstname".datatype || '@' || "_firstname".lang || ':' || CASE WHEN "_firstname".datatype <> 'xsd:boolean' THEN "_firstname".object WHEN "_firstname".object = '1' THEN 'true' WHEN "_firstname".object = '0' THEN 'false' ELSE "_firstname".object END END = NEW.object_key;
  UPDATE "_firstname" SET asserted = 0 WHERE NEW.shelf = 15 AND NEW.rule IS NOT NULL AND "_firstname".subject = NEW.subject AND CASE WHEN ("_firstname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_firstname".object AS NUMERIC) = "_firstname".object AND ("_firstname".object GLOB '*[.eE]*' OR typeof(CAST("_firstname".object AS NUMERIC)) = 'integer')) THEN CAST("_firstname".object AS NUMERIC) ELSE "_firstname".datatype || '@' || "_firstname".lang || ':' || CASE WHEN "_firstname".datatype <> 'xsd:boolean' THEN "_firstname".object WHEN "_firstname".object = '1' THEN 'true' WHEN "_firstname".object = '0' THEN 'false' ELSE "_firstname".object END END = NEW.object_key;
  DELETE FROM "lastname" WHERE NEW.shelf = 16 AND NEW.rule IS NULL AND "lastname".subject = NEW.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = NEW.object_key;
  UPDATE "lastname" SET asserted = 0 WHERE NEW.shelf = 16 AND NEW.rule IS NOT NULL AND "lastname".subject = NEW.subject AND CASE WHEN ("lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("lastname".object AS NUMERIC) = "lastname".object AND ("lastname".object GLOB '*[.eE]*' OR typeof(CAST("lastname".object AS NUMERIC)) = 'integer')) THEN CAST("lastname".object AS NUMERIC) ELSE "lastname".datatype || '@' || "lastname".lang || ':' || CASE WHEN "lastname".datatype <> 'xsd:boolean' THEN "lastname".object WHEN "lastname".object = '1' THEN 'true' WHEN "lastname".object = '0' THEN 'false' ELSE "lastname".object END END = NEW.object_key;
  DELETE FROM "_lastname" WHERE NEW.shelf = 17 AND NEW.rule IS NULL AND "_lastname".subject = NEW.subject AND CASE WHEN ("_lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_lastname".object AS NUMERIC) = "_lastname".object AND ("_lastname".object GLOB '*[.eE]*' OR typeof(CAST("_lastname".object AS NUMERIC)) = 'integer')) THEN CAST("_lastname".object AS NUMERIC) ELSE "_lastname".datatype || '@' || "_lastname".lang || ':' || CASE WHEN "_lastname".datatype <> 'xsd:boolean' THEN "_lastname".object WHEN "_lastname".object = '1' THEN 'true' WHEN "_lastname".object = '0' THEN 'false' ELSE "_lastname".object END END = NEW.object_key;
  UPDATE "_lastname" SET asserted = 0 WHERE NEW.shelf = 17 AND NEW.rule IS NOT NULL AND "_lastname".subject = NEW.subject AND CASE WHEN ("_lastname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_lastname".object AS NUMERIC) = "_lastname".object AND ("_lastname".object GLOB '*[.eE]*' OR typeof(CAST("_lastname".object AS NUMERIC)) = 'integer')) THEN CAST("_lastname".object AS NUMERIC) ELSE "_lastname".datatype || '@' || "_lastname".lang || ':' || CASE WHEN "_lastname".datatype <> 'xsd:boolean' THEN "_lastname".object WHEN "_lastname".object = '1' THEN 'true' WHEN "_lastname".object = '0' THEN 'false' ELSE "_lastname".object END END = NEW.object_key;
  DELETE FROM ontodb_implied WHERE NEW.rule IS NULL AND ontodb_implied.relation = NEW.relation AND ontodb_implied.subject = NEW.subject;
  UPDATE ontodb_held SET retry = 1 WHERE NEW.rule IS NULL AND companion = 0 AND individual IN (NEW.subject, NEW.object);
  INSERT INTO ontodb_forget SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  INSERT INTO ontodb_note SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.rule IS NOT NULL;
END;

-- Gives a subject its NULL row, or takes it away, as its classes now say.
CREATE VIEW ontodb_refill (shelf, id, relation, subject) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_refill" INSTEAD OF INSERT ON "ontodb_refill" BEGIN
  SELECT NULL;
END;

-- Acts on the doubts, children before the parents that their foreign keys point at.
CREATE VIEW ontodb_settle (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_settle" INSTEAD OF INSERT ON "ontodb_settle" BEGIN
  INSERT INTO ontodb_erase
    SELECT d_.relation, d_.relation, d_.subject, d_.object, d_.datatype, d_.lang, d_.rule, CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END FROM ontodb_doubt d_ WHERE d_.state IN (1, 3) ORDER BY d_.depth DESC, d_.id;
  INSERT INTO ontodb_refill
    SELECT d_.relation, d_.id, d_.relation, d_.subject FROM ontodb_doubt d_ WHERE d_.state IN (1, 4) ORDER BY d_.id;
END;

-- Suspects a fact, unless a statement that is neither held nor derived asserts it.
CREATE VIEW ontodb_suspect (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_suspect" INSTEAD OF INSERT ON "ontodb_suspect" BEGIN
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0, 1 WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND removed IS NULL AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation AND h.subject = ontodb_assertion.subject AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq)) AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file)));
END;

-- Ends a fact's held and derived statements.
CREATE VIEW ontodb_strike (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_strike" INSTEAD OF INSERT ON "ontodb_strike" BEGIN
  UPDATE ontodb_assertion SET removed = (SELECT change_no FROM ontodb_lock) WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND removed IS NULL AND (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation AND h.subject = ontodb_assertion.subject AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq) OR EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file));
  UPDATE ontodb_evidence SET removed = (SELECT change_no FROM ontodb_lock) WHERE negated = NEW.relation % 2 AND gene = NEW.subject AND term = NEW.relation - negated AND removed IS NULL AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_evidence.file);
  DELETE FROM ontodb_held WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END;
END;

-- Suspects what derived sources say of an individual that goes with this fact.
CREATE VIEW ontodb_follow (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_follow" INSTEAD OF INSERT ON "ontodb_follow" BEGIN
  INSERT INTO ontodb_suspect
    SELECT a.relation, a.subject, a.object, a.datatype, a.lang FROM ontodb_assertion a WHERE EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND removed IS NULL AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file))) AND NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND removed IS NULL AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation AND h.subject = ontodb_assertion.subject AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq)) AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file))) AND NOT EXISTS (SELECT 1 FROM ontodb_assertion a WHERE a.subject = NEW.subject AND a.removed IS NULL AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file)) AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = a.relation AND h.subject = a.subject AND h.change_no = a.change_no AND h.seq = a.seq AND h.companion = 1)) AND NOT (a.relation = NEW.relation AND CASE WHEN (a.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(a.object AS NUMERIC) = a.object AND (a.object GLOB '*[.eE]*' OR typeof(CAST(a.object AS NUMERIC)) = 'integer')) THEN CAST(a.object AS NUMERIC) ELSE a.datatype || '@' || a.lang || ':' || CASE WHEN a.datatype <> 'xsd:boolean' THEN a.object WHEN a.object = '1' THEN 'true' WHEN a.object = '0' THEN 'false' ELSE a.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END) AND (length(a.object) = 0 AND a.datatype = '' OR NOT (length(NEW.object) = 0 AND NEW.datatype = ''))) AND a.removed IS NULL AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file) AND (a.subject = NEW.subject OR a.object = NEW.subject AND a.datatype = '') ORDER BY a.relation;
END;

-- Withdraws a fact's held statements, unless a foreign key still needs them.
CREATE VIEW ontodb_attempt (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_attempt" INSTEAD OF INSERT ON "ontodb_attempt" BEGIN
  INSERT INTO ontodb_suspect SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  INSERT INTO ontodb_suspect
    SELECT h.relation, h.subject, h.object, h.datatype, h.lang FROM ontodb_held h WHERE NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = NEW.subject AND h.companion = 0 AND NOT (h.relation = NEW.relation AND CASE WHEN (h.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(h.object AS NUMERIC) = h.object AND (h.object GLOB '*[.eE]*' OR typeof(CAST(h.object AS NUMERIC)) = 'integer')) THEN CAST(h.object AS NUMERIC) ELSE h.datatype || '@' || h.lang || ':' || CASE WHEN h.datatype <> 'xsd:boolean' THEN h.object WHEN h.object = '1' THEN 'true' WHEN h.object = '0' THEN 'false' ELSE h.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END)) AND h.subject = NEW.subject AND h.companion = 1 ORDER BY h.relation;
  INSERT INTO ontodb_follow SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE EXISTS (SELECT 1 FROM ontodb_derived);
  INSERT INTO ontodb_spread_all SELECT NULL;
  INSERT INTO ontodb_review
    SELECT d_.relation, d_.id, d_.relation, d_.stated FROM ontodb_doubt d_ WHERE d_.state = 1 ORDER BY d_.id;
  INSERT INTO ontodb_review_all SELECT NULL;
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this fact is not asserted; untell what it follows from, or what needs it')
    WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND removed IS NULL) AND (EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 1 AND needed = 1) OR EXISTS (SELECT 1 FROM ontodb_doubt WHERE stated = 1 AND state = 3));
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    SELECT (SELECT change_no FROM ontodb_lock), 'untell', strftime('%Y-%m-%d %H:%M:%f', 'now'), (SELECT program FROM ontodb_lock) WHERE NOT EXISTS (SELECT 1 FROM ontodb_change WHERE change_no = (SELECT change_no FROM ontodb_lock)) AND (EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND removed IS NULL) OR EXISTS (SELECT 1 FROM ontodb_doubt));
  UPDATE ontodb_held SET retry = 0, individual = (SELECT min(subject) FROM ontodb_doubt WHERE state = 1 AND needed = 1) WHERE EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 1 AND needed = 1) AND relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END;
  INSERT INTO ontodb_strike SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NOT EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 1 AND needed = 1);
  INSERT INTO ontodb_strike
    SELECT d_.relation, d_.subject, d_.object, d_.datatype, d_.lang FROM ontodb_doubt d_ WHERE NOT EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 1 AND needed = 1) AND d_.stated = 1 ORDER BY d_.id;
  INSERT INTO ontodb_settle SELECT NULL WHERE NOT EXISTS (SELECT 1 FROM ontodb_doubt WHERE state = 1 AND needed = 1);
  DELETE FROM ontodb_doubt WHERE id > 0;
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_0 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_0" INSTEAD OF INSERT ON "ontodb_retry_0"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_attempt
    SELECT h.relation, h.subject, h.object, h.datatype, h.lang FROM ontodb_held h WHERE h.retry = 1 ORDER BY h.relation;
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_1 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_1" INSTEAD OF INSERT ON "ontodb_retry_1"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_0 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_2 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_2" INSTEAD OF INSERT ON "ontodb_retry_2"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_1 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_3 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_3" INSTEAD OF INSERT ON "ontodb_retry_3"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_2 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_4 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_4" INSTEAD OF INSERT ON "ontodb_retry_4"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_3 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
END;

-- Tries the held statements whose holders may have gone.
CREATE VIEW ontodb_retry (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry" INSTEAD OF INSERT ON "ontodb_retry" BEGIN
  INSERT INTO ontodb_retry_4 VALUES (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL), (NULL);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the rules need too many rounds; use ontodb load or ontodb retract')
    WHERE EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1);
END;

-- Withdraws a fact from every source, with all that has no other support.
CREATE VIEW ontodb_retract (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_retract" INSTEAD OF INSERT ON "ontodb_retract" BEGIN
  INSERT INTO ontodb_enter SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  UPDATE ontodb_lock SET mode = 0;
  DELETE FROM ontodb_held WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END;
  UPDATE ontodb_evidence SET removed = (SELECT change_no FROM ontodb_lock) WHERE negated = NEW.relation % 2 AND gene = NEW.subject AND term = NEW.relation - negated AND removed IS NULL;
  UPDATE ontodb_lock SET mode = 2;
  INSERT INTO ontodb_held (relation, subject, object, datatype, lang, change_no, seq, individual, companion, retry)
    SELECT relation, subject, object, datatype, lang, change_no, seq, '', 0, 0 FROM ontodb_assertion WHERE relation = NEW.relation AND subject = NEW.subject AND CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(object AS NUMERIC) = object AND (object GLOB '*[.eE]*' OR typeof(CAST(object AS NUMERIC)) = 'integer')) THEN CAST(object AS NUMERIC) ELSE datatype || '@' || lang || ':' || CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND removed IS NULL;
  INSERT INTO ontodb_attempt SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  INSERT INTO ontodb_retry SELECT NULL;
  UPDATE ontodb_lock SET mode = 0;
END;

-- Completes what a client left out of a row of ontodb_untell.
CREATE VIEW ontodb_resolve_untell (predicate, negated, name, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_resolve_untell" INSTEAD OF INSERT ON "ontodb_resolve_untell" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30005 unknown predicate: the predicate is not in ontodb_term')
    WHERE NEW.predicate IS NULL;
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: negated must be 0 or 1')
    WHERE NEW.negated NOT IN (0, 1);
  INSERT INTO ontodb_retract SELECT NEW.predicate + NEW.negated, NEW.subject, coalesce(NEW.object, (SELECT CASE n.objects WHEN '' THEN '' END FROM ontodb_predicate n WHERE n.id = NEW.predicate)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND (SELECT n.objects <> 'either' FROM ontodb_predicate n WHERE n.id = NEW.predicate)) THEN (SELECT n.datatype FROM ontodb_predicate n WHERE n.id = NEW.predicate) ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
END;

-- Retracts any statement, and takes what ontodb_tell does.
CREATE VIEW ontodb_untell (subject, predicate, object, negated, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_untell" INSTEAD OF INSERT ON "ontodb_untell" BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_resolve_untell SELECT (SELECT predicate FROM ontodb_alias WHERE alias = NEW.predicate ORDER BY class <> (NEW.object IS NULL) LIMIT 1), CASE coalesce(iif(typeof(NEW.negated) = 'real', quote(NEW.negated), CAST(NEW.negated AS TEXT)), '0') WHEN '0' THEN 0 WHEN '1' THEN 1 ELSE 2 END, NEW.predicate, iif(typeof(NEW.subject) = 'real', quote(NEW.subject), CAST(NEW.subject AS TEXT)), iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), NEW.datatype, NEW.lang;
END;

INSERT INTO "ontodb_meta" (name, value) VALUES
('layout','tables');

INSERT INTO "ontodb_prefix" (id, prefix, iri) VALUES
(0,'','http://example.org/faculty#'),
(1,'rdfs','http://www.w3.org/2000/01/rdf-schema#'),
(2,'xsd','http://www.w3.org/2001/XMLSchema#'),
(3,'owl','http://www.w3.org/2002/07/owl#');

INSERT INTO "ontodb_predicate" (id, name, term, iri, label, objects, datatype, table_name, direct, negatable, nullable, hidden) VALUES
(0,'label','rdfs:label','http://www.w3.org/2000/01/rdf-schema#label',NULL,'either','xsd:string','label',1,0,0,0),
(2,'comment','rdfs:comment','http://www.w3.org/2000/01/rdf-schema#comment',NULL,'either','xsd:string','comment',1,0,0,0),
(4,'Faculty','Faculty','http://example.org/faculty#Faculty',NULL,'','','faculty',1,1,0,0),
(6,'Person','Person','http://example.org/faculty#Person',NULL,'','','person',1,1,0,0),
(8,'Professor','Professor','http://example.org/faculty#Professor',NULL,'','','professor',1,1,0,0),
(10,'Student','Student','http://example.org/faculty#Student',NULL,'','','student',1,1,0,0),
(12,'advises','advises','http://example.org/faculty#advises',NULL,'individuals','','advises',1,1,0,0),
(14,'firstname','firstname','http://example.org/faculty#firstname',NULL,'literals','xsd:string','firstname',1,1,0,0),
(16,'lastname','lastname','http://example.org/faculty#lastname',NULL,'literals','xsd:string','lastname',1,1,0,0);

INSERT INTO "ontodb_alias" (alias, class, predicate) VALUES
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

INSERT INTO "ontodb_parent" (child, parent) VALUES
(4,6),
(8,4),
(10,6);

INSERT INTO "ontodb_axiom" (id, text, file, line) VALUES
(0,'nothing is both so and not so','',0),
(1,'Faculty SubClassOf Person','../ontologies/faculty.ttl',12),
(2,'Professor SubClassOf Faculty','../ontologies/faculty.ttl',13),
(3,'Student SubClassOf Person','../ontologies/faculty.ttl',14),
(4,'firstname Domain Person','../ontologies/faculty.ttl',16),
(5,'firstname Range xsd:string','../ontologies/faculty.ttl',16),
(6,'lastname Domain Person','../ontologies/faculty.ttl',17),
(7,'lastname Range xsd:string','../ontologies/faculty.ttl',17),
(8,'advises Domain Faculty','../ontologies/faculty.ttl',18),
(9,'advises Range Student','../ontologies/faculty.ttl',18);

INSERT INTO "ontodb_rule" (id, axiom, conclusion) VALUES
(0,0,NULL),
(1,0,NULL),
(2,0,NULL),
(3,0,NULL),
(4,0,NULL),
(5,0,NULL),
(6,0,NULL),
(7,1,6),
(8,1,5),
(9,2,4),
(10,2,9),
(11,3,6),
(12,3,11),
(13,4,6),
(14,5,NULL),
(15,6,6),
(16,7,NULL),
(17,8,4),
(18,9,10);

INSERT INTO "ontodb_premise" (rule, place, relation, shape) VALUES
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

