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

-- What ontodb_tell takes for a predicate, but for the spellings that follow from a name such as GO:0005634.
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

-- The axioms that ontodb_log shows, but for those that only say A SubClassOf B.
CREATE TABLE "ontodb_axiom" (
  id INTEGER NOT NULL,
  text TEXT NOT NULL,
  file TEXT NOT NULL,
  line INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- The rules that have a conclusion.
CREATE TABLE "ontodb_rule" (
  id INTEGER NOT NULL,
  axiom INTEGER NOT NULL,
  conclusion INTEGER,
  probe INTEGER NOT NULL,
  probe_end INTEGER NOT NULL,
  probe_finds INTEGER NOT NULL,
  probed INTEGER NOT NULL,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- The premises of each rule. Shape says which statement runs it, and the probe is a lookup that may spare that.
-- Others lists the relations of the other premises.
CREATE TABLE "ontodb_premise" (
  rule INTEGER NOT NULL,
  place INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  shape INTEGER NOT NULL,
  probe INTEGER NOT NULL,
  probe_end INTEGER NOT NULL,
  probe_finds INTEGER NOT NULL,
  probed INTEGER NOT NULL,
  others TEXT NOT NULL,
  PRIMARY KEY (rule, place)
) WITHOUT ROWID;

-- The classes and NULL rows that each class implies by itself, and a rule that concludes each. A large ontology has none.
-- A class lists itself if nothing else can follow for a new individual.
CREATE TABLE "ontodb_closure" (
  relation INTEGER NOT NULL,
  implied INTEGER NOT NULL,
  object INTEGER NOT NULL,
  rule INTEGER,
  PRIMARY KEY (relation, implied)
) WITHOUT ROWID;

-- The relations that have a table. Each is deeper than those at which its foreign keys point.
CREATE TABLE "ontodb_depth" (
  relation INTEGER NOT NULL,
  depth INTEGER NOT NULL,
  PRIMARY KEY (relation)
) WITHOUT ROWID;

-- The individuals, which have no datatype, and the literals. All spellings of one value have the same value_id.
CREATE TABLE "ontodb_node" (
  id INTEGER NOT NULL,
  text TEXT,
  datatype TEXT NOT NULL,
  lang TEXT NOT NULL,
  value_id INTEGER NOT NULL,
  number REAL,
  PRIMARY KEY (id)
);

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

-- The row that a statement's line stands for, where its file is another database.
CREATE TABLE "ontodb_row" (
  file INTEGER NOT NULL,
  line INTEGER NOT NULL,
  table_name TEXT NOT NULL,
  row_key TEXT NOT NULL,
  PRIMARY KEY (file, line)
) WITHOUT ROWID;

-- Every statement ever made, with the change that removed it, if one did.
CREATE TABLE "ontodb_assertion" (
  relation INTEGER NOT NULL,
  subject INTEGER NOT NULL,
  object INTEGER NOT NULL,
  spelling INTEGER NOT NULL,
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  file INTEGER NOT NULL,
  line INTEGER NOT NULL,
  removed INTEGER,
  PRIMARY KEY (relation, subject, object, change_no, seq)
) WITHOUT ROWID;

-- The named graph of each statement that has one. The statement itself says whether it still stands.
CREATE TABLE "ontodb_quad" (
  graph INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  subject INTEGER NOT NULL,
  object INTEGER NOT NULL,
  spelling INTEGER NOT NULL,
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  PRIMARY KEY (graph, relation, subject, object, change_no, seq)
) WITHOUT ROWID;

-- What annotation lines say of their gene products.
CREATE TABLE "ontodb_product" (
  id INTEGER NOT NULL,
  checksum INTEGER NOT NULL,
  symbol TEXT NOT NULL,
  gene_name TEXT NOT NULL,
  taxon TEXT NOT NULL,
  type TEXT NOT NULL,
  synonyms TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- How, when and by whom annotations were made. Aspect is set only where the ontology does not give it.
CREATE TABLE "ontodb_method" (
  id INTEGER NOT NULL,
  checksum INTEGER NOT NULL,
  relation TEXT NOT NULL,
  evidence TEXT NOT NULL,
  date TEXT NOT NULL,
  assigned_by TEXT NOT NULL,
  aspect TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- The references of annotation lines.
CREATE TABLE "ontodb_citation" (
  id INTEGER NOT NULL,
  checksum INTEGER NOT NULL,
  reference TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- The remaining columns of annotation lines.
CREATE TABLE "ontodb_detail" (
  id INTEGER NOT NULL,
  checksum INTEGER NOT NULL,
  with_from TEXT NOT NULL,
  extension TEXT NOT NULL,
  form TEXT NOT NULL,
  written_term TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- Each line of an annotation file. Term is the class, as a relation, or -1 if the ontology lacks it.
CREATE TABLE "ontodb_evidence" (
  negated INTEGER NOT NULL,
  gene INTEGER NOT NULL,
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  term INTEGER NOT NULL,
  file INTEGER NOT NULL,
  line INTEGER NOT NULL,
  product INTEGER NOT NULL,
  method INTEGER NOT NULL,
  citation INTEGER NOT NULL,
  detail INTEGER NOT NULL,
  removed INTEGER,
  PRIMARY KEY (negated, gene, change_no, seq)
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
  subject INTEGER NOT NULL,
  object INTEGER NOT NULL,
  spelling INTEGER NOT NULL,
  change_no INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  individual INTEGER NOT NULL,
  companion INTEGER NOT NULL,
  retry INTEGER NOT NULL,
  PRIMARY KEY (relation, subject, object, change_no, seq)
) WITHOUT ROWID;

-- The types that foreign keys infer from the statements of ontology files.
CREATE TABLE "ontodb_implied" (
  relation INTEGER NOT NULL,
  subject INTEGER NOT NULL,
  rule INTEGER NOT NULL,
  PRIMARY KEY (relation, subject)
) WITHOUT ROWID;

-- The facts of outlets that have come and gone, until their bridges' targets have taken them.
CREATE TABLE "ontodb_queue" (
  bridge INTEGER NOT NULL,
  step INTEGER NOT NULL,
  change_no INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  subject INTEGER NOT NULL,
  object INTEGER NOT NULL,
  spelling INTEGER NOT NULL,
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

-- Who is in which class, or with an odd relation, is not. Step and rule are the log.
CREATE TABLE "ontodb_member" (
  relation INTEGER NOT NULL,
  subject INTEGER NOT NULL,
  asserted INTEGER NOT NULL,
  step INTEGER,
  rule INTEGER,
  PRIMARY KEY (relation, subject)
) WITHOUT ROWID;

-- Who has which value, or with an odd relation, has not. Step and rule are the log.
CREATE TABLE "ontodb_link" (
  relation INTEGER NOT NULL,
  subject INTEGER NOT NULL,
  object INTEGER NOT NULL,
  spelling INTEGER NOT NULL,
  asserted INTEGER NOT NULL,
  step INTEGER,
  rule INTEGER,
  PRIMARY KEY (relation, subject, object)
) WITHOUT ROWID;

-- The variables of the triggers. They mean nothing between statements.
CREATE TABLE "ontodb_state" (
  id INTEGER NOT NULL,
  change_no INTEGER,
  step INTEGER,
  first_round INTEGER,
  this_round INTEGER,
  next_round INTEGER,
  wave INTEGER,
  least_object INTEGER,
  greatest_object INTEGER,
  added_links INTEGER,
  rederiving INTEGER,
  scope INTEGER,
  shortcut INTEGER,
  found INTEGER,
  subject_node INTEGER,
  object_node INTEGER,
  object_spelling INTEGER,
  new_nodes INTEGER,
  told_relation INTEGER,
  told_subject INTEGER,
  told_spelling INTEGER,
  replaced_object INTEGER,
  breach_rank INTEGER,
  breach_rule INTEGER,
  breach_code INTEGER,
  breach_detail TEXT,
  PRIMARY KEY (id)
);

-- The facts that a client's row brings, by round of inference. It is empty between statements.
CREATE TABLE "ontodb_work" (
  change_no INTEGER NOT NULL,
  round INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  subject INTEGER NOT NULL,
  object INTEGER NOT NULL,
  spelling INTEGER NOT NULL,
  rule INTEGER,
  PRIMARY KEY (change_no, round, relation, subject, object)
) WITHOUT ROWID;

-- Statements as ontodb_tell takes them, which have no effect until ontodb_close is given their batch.
CREATE TABLE "ontodb_batch" (
  batch TEXT NOT NULL,
  subject TEXT,
  predicate TEXT,
  object TEXT,
  negated TEXT,
  datatype TEXT,
  lang TEXT,
  id INTEGER NOT NULL,
  PRIMARY KEY (id)
);

-- The facts that a retraction has put in doubt, as they were stored. It is empty between statements.
-- Stated marks a withdrawn one, needed one that a foreign key needs, and support is a rule that still gives it.
CREATE TABLE "ontodb_doubt" (
  change_no INTEGER NOT NULL,
  relation INTEGER NOT NULL,
  subject INTEGER NOT NULL,
  object INTEGER NOT NULL,
  spelling INTEGER NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 0,
  step INTEGER,
  rule INTEGER,
  wave INTEGER NOT NULL,
  state INTEGER NOT NULL DEFAULT 0,
  stated INTEGER NOT NULL DEFAULT 0,
  covered INTEGER NOT NULL DEFAULT 0,
  needed INTEGER NOT NULL DEFAULT 0,
  support INTEGER,
  PRIMARY KEY (change_no, relation, subject, object)
) WITHOUT ROWID;

CREATE VIEW "instance_of" AS
SELECT p.name AS class, s.text AS id, f.asserted
FROM ontodb_member f JOIN ontodb_predicate p ON f.relation = p.id AND p.hidden = 0
  JOIN ontodb_node s ON s.id = f.subject;

CREATE TRIGGER "ontodb_instance_of_insert" INSTEAD OF INSERT ON "instance_of"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30006 not direct: insert into ontodb_tell instead: this database is packed');
END;

CREATE TRIGGER "ontodb_instance_of_update" INSTEAD OF UPDATE ON "instance_of"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE TRIGGER "ontodb_instance_of_delete" INSTEAD OF DELETE ON "instance_of"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE VIEW "related" AS
SELECT p.name AS property, s.text AS subject, o.text AS object, o.number, o.datatype, o.lang, f.asserted
FROM ontodb_link f JOIN ontodb_predicate p ON f.relation = p.id AND p.hidden = 0
  JOIN ontodb_node s ON s.id = f.subject
  JOIN ontodb_node o ON o.id = f.spelling AND o.value_id = f.object;

CREATE TRIGGER "ontodb_related_insert" INSTEAD OF INSERT ON "related"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30006 not direct: insert into ontodb_tell instead: this database is packed');
END;

CREATE TRIGGER "ontodb_related_update" INSTEAD OF UPDATE ON "related"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE TRIGGER "ontodb_related_delete" INSTEAD OF DELETE ON "related"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE VIEW "not_instance_of" AS
SELECT p.name AS class, s.text AS id, f.asserted
FROM ontodb_member f JOIN ontodb_predicate p ON f.relation = p.id + 1 AND p.id = f.relation - 1
  JOIN ontodb_node s ON s.id = f.subject;

CREATE TRIGGER "ontodb_not_instance_of_insert" INSTEAD OF INSERT ON "not_instance_of"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30006 not direct: insert into ontodb_tell instead: this database is packed');
END;

CREATE TRIGGER "ontodb_not_instance_of_update" INSTEAD OF UPDATE ON "not_instance_of"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE TRIGGER "ontodb_not_instance_of_delete" INSTEAD OF DELETE ON "not_instance_of"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE VIEW "not_related" AS
SELECT p.name AS property, s.text AS subject, o.text AS object, o.number, o.datatype, o.lang, f.asserted
FROM ontodb_link f JOIN ontodb_predicate p ON f.relation = p.id + 1 AND p.id = f.relation - 1
  JOIN ontodb_node s ON s.id = f.subject
  JOIN ontodb_node o ON o.id = f.spelling AND o.value_id = f.object;

CREATE TRIGGER "ontodb_not_related_insert" INSTEAD OF INSERT ON "not_related"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30006 not direct: insert into ontodb_tell instead: this database is packed');
END;

CREATE TRIGGER "ontodb_not_related_update" INSTEAD OF UPDATE ON "not_related"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE TRIGGER "ontodb_not_related_delete" INSTEAD OF DELETE ON "not_related"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE INDEX "ontodb_predicate_index_1" ON "ontodb_predicate" (name);

CREATE INDEX "ontodb_predicate_index_2" ON "ontodb_predicate" (term);

CREATE INDEX "ontodb_predicate_index_3" ON "ontodb_predicate" (objects);

CREATE INDEX "ontodb_parent_index_1" ON "ontodb_parent" (parent);

CREATE INDEX "ontodb_rule_index_1" ON "ontodb_rule" (conclusion);

CREATE INDEX "ontodb_premise_index_1" ON "ontodb_premise" (relation, shape);

CREATE INDEX "ontodb_node_index_1" ON "ontodb_node" (text);

CREATE INDEX "ontodb_node_index_2" ON "ontodb_node" (CASE WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(text AS NUMERIC) = text) THEN CASE WHEN length(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN '' ELSE '.' END), '0'), '0')) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float') AND text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(text, 1, 1) = '-' THEN '-' ELSE '' END || rtrim(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE WHEN substr(text, 1, 1) = '-' THEN '-' ELSE '' END || rtrim(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')), CAST((CASE WHEN substr(text, 1, 1) = '-' THEN '-' ELSE '' END || rtrim(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE WHEN substr(text, 1, 1) = '-' THEN '-' ELSE '' END || rtrim(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(text AS NUMERIC) END ELSE coalesce((replace(datatype, 'Stamp', '') || '#' || CASE WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND text GLOB '*:*' AND text NOT GLOB '0000*' AND text NOT GLOB '*.*.*' AND text NOT GLOB '-*' AND strftime(iif(datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S', replace(substr(text, 1, instr(text, ':') + 5), '24:00:00', '00:00:00'), '+0 days') = replace(substr(text, 1, instr(text, ':') + 5), '24:00:00', '00:00:00') AND (substr(text, instr(text, ':') + 6) = ltrim(substr(text, instr(text, ':') + 6), '.0123456789') OR substr(text, instr(text, ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr(text, instr(text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00') OR ltrim(substr(text, instr(text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]' AND substr(ltrim(substr(text, instr(text, ':') + 6), '.0123456789'), 2) < '14') AND (instr(text, '24:00:00') = 0 OR rtrim(replace(substr(text, instr(text, ':') + 6), ltrim(substr(text, instr(text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d', unixepoch(replace(substr(text, 1, instr(text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(text, '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(text, instr(text, ':') + 6), '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(text, instr(text, ':') + 6), ltrim(substr(text, instr(text, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(text, -1) = 'Z' OR substr(text, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (datatype || '@' || lang || ':' || CASE WHEN datatype = 'xsd:date' THEN replace(replace(text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN datatype <> 'xsd:boolean' THEN text WHEN text = '1' THEN 'true' WHEN text = '0' THEN 'false' ELSE text END END)) END) WHERE datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort', 'xsd:boolean', 'xsd:date', 'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp');

CREATE INDEX "ontodb_quad_index_1" ON "ontodb_quad" (subject, relation, object, change_no, seq);

CREATE INDEX "ontodb_quad_index_2" ON "ontodb_quad" (relation, object);

CREATE INDEX "ontodb_product_index_1" ON "ontodb_product" (checksum);

CREATE INDEX "ontodb_method_index_1" ON "ontodb_method" (checksum);

CREATE INDEX "ontodb_citation_index_1" ON "ontodb_citation" (checksum);

CREATE INDEX "ontodb_detail_index_1" ON "ontodb_detail" (checksum);

-- The classes and properties, and where each is stored.
CREATE VIEW "ontodb_term" AS
SELECT name, iri, label, CASE objects WHEN '' THEN (objects || 'class') ELSE 'property' END AS kind, table_name, direct
FROM ontodb_predicate WHERE hidden = 0;

-- The annotations, with their evidence.
CREATE VIEW "ontodb_annotation" AS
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
CREATE VIEW "ontodb_statement" AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object, a.relation % 2 AS negated, o.datatype, o.lang,
  f.source, NULLIF(f.name, '') AS file, NULLIF(a.line, 0) AS line, a.change_no, a.removed
FROM ontodb_assertion a JOIN ontodb_predicate p ON p.id = a.relation - a.relation % 2 JOIN ontodb_file f ON f.id = a.file
  JOIN ontodb_node s ON s.id = a.subject JOIN ontodb_node o ON o.id = a.spelling;

CREATE INDEX "ontodb_entry_index_1" ON "ontodb_entry" (term);

CREATE INDEX "ontodb_entry_index_2" ON "ontodb_entry" (name);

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

CREATE INDEX "ontodb_member_index_1" ON "ontodb_member" (subject);

CREATE TRIGGER "ontodb_member_before_insert" BEFORE INSERT ON "ontodb_member"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30006 not direct: insert into ontodb_tell instead: this database is packed');
END;

CREATE TRIGGER "ontodb_member_before_update" BEFORE UPDATE ON "ontodb_member"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE TRIGGER "ontodb_member_before_delete" BEFORE DELETE ON "ontodb_member"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE INDEX "ontodb_link_index_1" ON "ontodb_link" (relation, object);

CREATE INDEX "ontodb_link_index_2" ON "ontodb_link" (subject);

CREATE TRIGGER "ontodb_link_before_insert" BEFORE INSERT ON "ontodb_link"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30006 not direct: insert into ontodb_tell instead: this database is packed');
END;

CREATE TRIGGER "ontodb_link_before_update" BEFORE UPDATE ON "ontodb_link"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

CREATE TRIGGER "ontodb_link_before_delete" BEFORE DELETE ON "ontodb_link"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this database is packed; use ontodb_untell and ontodb_tell');
END;

-- One derivation of each inferred fact, a row for each premise. The instance is the conclusion's subject.
CREATE VIEW "ontodb_log" AS
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN (p.name || ' SubClassOf ' || c.name) ELSE (c.name || ' SubClassOf ' || p.name) END) AS rule,
  (CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || p.name) AS premise,
  s.text AS instance, (CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || c.name) AS conclusion
FROM ontodb_member d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_node s ON s.id = d.subject JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2
WHERE d.asserted = 0 AND d.step IS NOT NULL
UNION ALL
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN (p.name || ' SubClassOf ' || c.name) ELSE (c.name || ' SubClassOf ' || p.name) END) AS rule,
  (CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || p.name) AS premise,
  s.text AS instance, (CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || c.name) AS conclusion
FROM ontodb_link d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_node s ON s.id = d.subject JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2
WHERE d.asserted = 0 AND d.step IS NOT NULL;

-- Adds a number, a time or a truth value, whose value may be known in another spelling.
CREATE VIEW ontodb_add_literal (text, datatype, lang, object_key) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_add_literal" INSTEAD OF INSERT ON "ontodb_add_literal" BEGIN
  UPDATE ontodb_state SET object_node = coalesce((SELECT value_id FROM ontodb_node
      WHERE datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort', 'xsd:boolean', 'xsd:date',
      'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp') AND CASE
      WHEN (datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(text AS NUMERIC) = text) THEN CASE
      WHEN length(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > 16 AND datatype NOT IN ('xsd:double', 'xsd:float')
      AND text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE WHEN substr(text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.')),
      CAST((CASE WHEN substr(text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE WHEN substr(text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(text, '-', ''), '+', '') || CASE WHEN instr(text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(text AS NUMERIC) END
      ELSE coalesce((replace(datatype, 'Stamp', '') || '#' || CASE
      WHEN datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND text GLOB '*:*' AND text NOT GLOB '0000*'
      AND text NOT GLOB '*.*.*' AND text NOT GLOB '-*'
      AND strftime(iif(datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(text, 1, instr(text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(text, 1, instr(text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(text, instr(text, ':') + 6) = ltrim(substr(text, instr(text, ':') + 6), '.0123456789')
      OR substr(text, instr(text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(text, instr(text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(text, instr(text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(text, instr(text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(text, '24:00:00') = 0
      OR rtrim(replace(substr(text, instr(text, ':') + 6), ltrim(substr(text, instr(text, ':') + 6), '.0123456789'), ''),
      '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(text, 1, instr(text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(text, instr(text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(text, instr(text, ':') + 6),
      ltrim(substr(text, instr(text, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(text, -1) = 'Z'
      OR substr(text, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (datatype || '@' || lang || ':' || CASE
      WHEN datatype = 'xsd:date' THEN replace(replace(text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN datatype <> 'xsd:boolean' THEN text WHEN text = '1' THEN 'true' WHEN text = '0' THEN 'false'
      ELSE text END END)) END = NEW.object_key LIMIT 1), (SELECT object_spelling FROM ontodb_state));
  INSERT INTO ontodb_node (id, text, datatype, lang, value_id, number)
    VALUES ((SELECT object_spelling FROM ontodb_state), NEW.text, NEW.datatype, NEW.lang, (SELECT object_node
        FROM ontodb_state), CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(NEW.text AS NUMERIC) = NEW.text) THEN CAST(NEW.text AS REAL) END);
END;

-- Adds a node, unless it has just been found.
CREATE VIEW ontodb_add_node (text, datatype, lang) AS SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_add_node" INSTEAD OF INSERT ON "ontodb_add_node"
WHEN (SELECT object_spelling FROM ontodb_state) IS NULL BEGIN
  UPDATE ontodb_state SET (object_spelling, object_node, new_nodes) = (SELECT id + 1, id + 1, id + 1 FROM ontodb_node
      ORDER BY id DESC LIMIT 1);
  INSERT INTO ontodb_node (id, text, datatype, lang, value_id)
    SELECT (SELECT object_spelling FROM ontodb_state), NEW.text, NEW.datatype, NEW.lang, (SELECT object_spelling
        FROM ontodb_state) WHERE NOT (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort', 'xsd:boolean', 'xsd:date', 'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp'));
  INSERT INTO ontodb_add_literal SELECT NEW.text, NEW.datatype, NEW.lang, CASE
      WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(NEW.text AS NUMERIC) = NEW.text) THEN CASE
      WHEN length(rtrim(ltrim((replace(replace(NEW.text, '-', ''), '+', '') || CASE WHEN instr(NEW.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float')
      AND NEW.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(NEW.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(NEW.text, '-', ''), '+', '') || CASE
      WHEN instr(NEW.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
      WHEN substr(NEW.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(NEW.text, '-', ''), '+', '') || CASE
      WHEN instr(NEW.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
      CAST((CASE WHEN substr(NEW.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(NEW.text, '-', ''), '+', '') || CASE
      WHEN instr(NEW.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
      WHEN substr(NEW.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(NEW.text, '-', ''), '+', '') || CASE
      WHEN instr(NEW.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(NEW.text AS NUMERIC) END
      ELSE coalesce((replace(NEW.datatype, 'Stamp', '') || '#' || CASE
      WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.text GLOB '*:*'
      AND NEW.text NOT GLOB '0000*' AND NEW.text NOT GLOB '*.*.*' AND NEW.text NOT GLOB '-*'
      AND strftime(iif(NEW.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(NEW.text, 1, instr(NEW.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(NEW.text, 1, instr(NEW.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(NEW.text, instr(NEW.text, ':') + 6) = ltrim(substr(NEW.text, instr(NEW.text, ':') + 6), '.0123456789')
      OR substr(NEW.text, instr(NEW.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(NEW.text, instr(NEW.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(NEW.text, instr(NEW.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(NEW.text, instr(NEW.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(NEW.text, '24:00:00') = 0
      OR rtrim(replace(substr(NEW.text, instr(NEW.text, ':') + 6),
      ltrim(substr(NEW.text, instr(NEW.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(NEW.text, 1, instr(NEW.text, ':') + 5), '24:00:00',
      '00:00:00')) + 86400 * (instr(NEW.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(NEW.text, instr(NEW.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(NEW.text, instr(NEW.text, ':') + 6),
      ltrim(substr(NEW.text, instr(NEW.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
      WHEN substr(NEW.text, -1) = 'Z' OR substr(NEW.text, -6, 1) IN ('+', '-') THEN 'Z'
      ELSE '' END), (NEW.datatype || '@' || NEW.lang || ':' || CASE
      WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.text WHEN NEW.text = '1' THEN 'true' WHEN NEW.text = '0' THEN 'false'
      ELSE NEW.text END END)) END WHERE NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
      'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
      'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort',
      'xsd:boolean', 'xsd:date', 'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp');
END;

-- Sets the variables object and spelling to the ids of a text, which is added if it is new.
CREATE VIEW ontodb_intern (text, datatype, lang) AS SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_intern" INSTEAD OF INSERT ON "ontodb_intern" BEGIN
  UPDATE ontodb_state SET (object_spelling, object_node) = (SELECT id, value_id FROM ontodb_node WHERE text = NEW.text
      AND datatype = NEW.datatype AND lang = NEW.lang LIMIT 1);
  INSERT INTO ontodb_add_node VALUES (NEW.text, NEW.datatype, NEW.lang);
END;

-- Sets the variables subject, object and spelling to the ids of a fact.
CREATE VIEW ontodb_number (subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_number" INSTEAD OF INSERT ON "ontodb_number" BEGIN
  INSERT INTO ontodb_intern VALUES (NEW.subject, '', '');
  UPDATE ontodb_state SET subject_node = (SELECT object_node FROM ontodb_state), object_node = CASE
      WHEN NEW.object IS NULL THEN -1 ELSE 0 END, object_spelling = CASE WHEN NEW.object IS NULL THEN -1 ELSE 0 END;
  INSERT INTO ontodb_intern SELECT NEW.object, NEW.datatype, NEW.lang WHERE NEW.object IS NOT NULL
      AND (length(NEW.object) > 0 OR NEW.datatype <> '');
END;

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE VIEW ontodb_apply (shape) AS SELECT NULL WHERE 0;

-- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
CREATE TRIGGER "ontodb_apply_case_5" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 5 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Runs rounds of ontodb_rounds.
CREATE VIEW ontodb_rounds_0 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_rounds_0" INSTEAD OF INSERT ON "ontodb_rounds_0"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  UPDATE ontodb_state SET next_round = (SELECT this_round FROM ontodb_state) + 1;
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT this_round
        FROM ontodb_state), c.implied, w.subject, 0, 0, c.rule FROM ontodb_work w CROSS JOIN ontodb_closure c
        WHERE (SELECT least_object FROM ontodb_state) = 0 AND w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round = (SELECT this_round FROM ontodb_state) AND w.object = 0 AND c.relation = w.relation AND c.object = 0
        AND c.rule IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = c.implied
        AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
  INSERT INTO ontodb_member (relation, subject, asserted, rule, step)
    SELECT w.relation, w.subject, (w.rule IS NULL), w.rule, CASE
        WHEN w.rule IS NOT NULL THEN (SELECT step FROM ontodb_state) + row_number() OVER (ORDER BY w.round) END
        FROM ontodb_work w WHERE (SELECT least_object FROM ontodb_state) = 0
        AND w.change_no = (SELECT change_no FROM ontodb_state) AND w.round = (SELECT this_round FROM ontodb_state)
        AND w.object = 0;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + changes()
      WHERE (SELECT least_object FROM ontodb_state) = 0;
  UPDATE ontodb_state SET added_links = 1 WHERE (SELECT greatest_object FROM ontodb_state) > 0;
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule, step)
    SELECT w.relation, w.subject, w.object, w.spelling, (w.rule IS NULL), w.rule, CASE
        WHEN w.rule IS NOT NULL THEN (SELECT step FROM ontodb_state) + row_number() OVER (ORDER BY w.round) END
        FROM ontodb_work w WHERE (SELECT greatest_object FROM ontodb_state) > 0
        AND w.change_no = (SELECT change_no FROM ontodb_state) AND w.round = (SELECT this_round FROM ontodb_state)
        AND w.object > 0;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + changes()
      WHERE (SELECT greatest_object FROM ontodb_state) > 0;
  INSERT INTO ontodb_apply
    SELECT DISTINCT u.shape FROM ontodb_work w CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape > 0 AND CASE u.probe
        WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END)) ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape;
  UPDATE ontodb_state SET first_round = (SELECT this_round FROM ontodb_state) + 1, this_round = (SELECT next_round
      FROM ontodb_state);
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.round >= (SELECT first_round FROM ontodb_state) LIMIT 1);
END;

-- Runs rounds of ontodb_rounds.
CREATE VIEW ontodb_rounds_1 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_rounds_1" INSTEAD OF INSERT ON "ontodb_rounds_1"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_rounds_0 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_rounds.
CREATE VIEW ontodb_rounds_2 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_rounds_2" INSTEAD OF INSERT ON "ontodb_rounds_2"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_rounds_1 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_rounds.
CREATE VIEW ontodb_rounds_3 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_rounds_3" INSTEAD OF INSERT ON "ontodb_rounds_3"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_rounds_2 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_rounds.
CREATE VIEW ontodb_rounds_4 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_rounds_4" INSTEAD OF INSERT ON "ontodb_rounds_4"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_rounds_3 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs the later rounds of ontodb_rounds.
CREATE VIEW ontodb_rounds_5 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_rounds_5" INSTEAD OF INSERT ON "ontodb_rounds_5"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_rounds_4 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the rules need too many rounds; use ontodb load or ontodb retract')
      WHERE (SELECT least_object FROM ontodb_state) IS NOT NULL;
END;

-- Adds the waiting facts, and what follows from them, until there is no more.
CREATE VIEW ontodb_rounds (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_rounds" INSTEAD OF INSERT ON "ontodb_rounds" BEGIN
  INSERT INTO ontodb_rounds_1 VALUES (NULL);
  INSERT INTO ontodb_rounds_5 VALUES (NULL);
END;

-- Notes a broken constraint, unless one that tells more has been found.
CREATE VIEW ontodb_breach (badness, rule, code, detail) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_breach" INSTEAD OF INSERT ON "ontodb_breach"
WHEN ((SELECT breach_rank FROM ontodb_state) IS NULL OR NEW.badness < (SELECT breach_rank FROM ontodb_state)) BEGIN
  UPDATE ontodb_state SET breach_rank = NEW.badness, breach_rule = NEW.rule, breach_code = NEW.code,
      breach_detail = NEW.detail;
END;

-- Refuses the client's row for the constraint that it breaks.
CREATE VIEW ontodb_reject (rule, told) AS SELECT NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_reject" INSTEAD OF INSERT ON "ontodb_reject" BEGIN
  SELECT json_extract('{}', ('ontodb 30001 conflict: ' || (SELECT breach_detail FROM ontodb_state)))
      WHERE (SELECT breach_code FROM ontodb_state) = 30001;
  SELECT json_extract('{}', ('ontodb 30002 foreign key: ' || (SELECT breach_detail FROM ontodb_state)))
      WHERE (SELECT breach_code FROM ontodb_state) = 30002;
  SELECT json_extract('{}', ('ontodb 30003 key: ' || (SELECT breach_detail FROM ontodb_state)))
      WHERE (SELECT breach_code FROM ontodb_state) = 30003;
  SELECT json_extract('{}', ('ontodb 30004 datatype: ' || (SELECT breach_detail FROM ontodb_state)))
      WHERE (SELECT breach_code FROM ontodb_state) = 30004;
END;

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE VIEW ontodb_check (shape) AS SELECT NULL WHERE 0;

-- Rules like: advises Range Student  (faculty.ttl:18)
CREATE TRIGGER "ontodb_check_case_minus_8" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
        ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation) || ' needs ' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.spelling) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n WHERE n.id = r.conclusion))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.object)
        ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: firstname Range xsd:string  (faculty.ttl:16)
CREATE TRIGGER "ontodb_check_case_minus_7" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -7 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:string') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -7
        AND n2.id = w.spelling AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token',
        'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'))
        ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: firstname Domain Person  (faculty.ttl:16)
CREATE TRIGGER "ontodb_check_case_minus_6" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -6 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
        ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation) || ' needs ' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n WHERE n.id = r.conclusion))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -6 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
        ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: nothing both is and is not so
CREATE TRIGGER "ontodb_check_case_minus_4" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -4 BEGIN
  INSERT INTO ontodb_breach
    SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
        (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
        ((SELECT ((CASE CAST(substr(u.others, 1, 8) AS INTEGER) % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = t1.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = t1.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 1, 8) AS INTEGER) - CAST(substr(u.others, 1,
        8) AS INTEGER) % 2) || ' contradicts ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_link t1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -4
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject AND t1.object = w.object
        ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
        (1099511627776 + coalesce(t1.step, 0)) LIMIT 1;
END;

-- Rules like: nothing both is and is not so
CREATE TRIGGER "ontodb_check_case_minus_3" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -3 BEGIN
  INSERT INTO ontodb_breach
    SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
        (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' contradicts ' || (SELECT ((CASE CAST(substr(u.others, 1,
        8) AS INTEGER) % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = t2.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = t2.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 1, 8) AS INTEGER) - CAST(substr(u.others, 1, 8) AS INTEGER) % 2))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -3 AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
        AND t2.subject = w.subject AND t2.object = w.object
        ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
        (1099511627776 + coalesce(t2.step, 0)) LIMIT 1;
END;

-- Rules like: nothing both is and is not so
CREATE TRIGGER "ontodb_check_case_minus_2" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -2 BEGIN
  INSERT INTO ontodb_breach
    SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
        (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
        ((SELECT ((CASE CAST(substr(u.others, 1, 8) AS INTEGER) % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = t1.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = 0), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 1, 8) AS INTEGER) - CAST(substr(u.others, 1,
        8) AS INTEGER) % 2) || ' contradicts ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = 0), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_member t1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -2
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
        (1099511627776 + coalesce(t1.step, 0)) LIMIT 1;
END;

-- Rules like: nothing both is and is not so
CREATE TRIGGER "ontodb_check_case_minus_1" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -1 BEGIN
  INSERT INTO ontodb_breach
    SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
        (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = 0), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' contradicts ' || (SELECT ((CASE CAST(substr(u.others, 1,
        8) AS INTEGER) % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = t2.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = 0), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 1, 8) AS INTEGER) - CAST(substr(u.others, 1, 8) AS INTEGER) % 2))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_member t2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -1 AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
        AND t2.subject = w.subject ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
        (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1;
END;

-- Runs the rules and the constraints over the waiting facts.
CREATE VIEW ontodb_run_rules (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_run_rules" INSTEAD OF INSERT ON "ontodb_run_rules"
WHEN (SELECT shortcut FROM ontodb_state) = 0 BEGIN
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.round >= (SELECT first_round FROM ontodb_state) LIMIT 1);
  INSERT INTO ontodb_rounds VALUES (NULL);
  UPDATE ontodb_state SET next_round = (SELECT this_round FROM ontodb_state), breach_rank = NULL;
  INSERT INTO ontodb_check
    SELECT DISTINCT u.shape FROM ontodb_work w CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape < 0 AND CASE u.probe
        WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END)) ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape;
  INSERT INTO ontodb_reject SELECT (SELECT breach_rule FROM ontodb_state), (SELECT told_relation FROM ontodb_state)
      WHERE (SELECT breach_rank FROM ontodb_state) IS NOT NULL;
END;

-- Gives a new individual all that its first class implies.
CREATE VIEW ontodb_welcome (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_welcome" INSTEAD OF INSERT ON "ontodb_welcome"
WHEN (SELECT shortcut FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT this_round
        FROM ontodb_state), c.implied, w.subject, c.object, c.object, c.rule FROM ontodb_work w
        CROSS JOIN ontodb_closure c WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND c.relation = w.relation
        AND c.rule IS NOT NULL;
  INSERT INTO ontodb_member (relation, subject, asserted, rule, step)
    SELECT w.relation, w.subject, (w.rule IS NULL), w.rule, CASE
        WHEN w.rule IS NOT NULL THEN (SELECT step FROM ontodb_state) + row_number() OVER (ORDER BY w.round) END
        FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.object = 0;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + changes();
  UPDATE ontodb_state SET first_round = 1, this_round = 1;
END;

-- Completes the inferences of the waiting facts, and judges them.
CREATE VIEW ontodb_infer (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_infer" INSTEAD OF INSERT ON "ontodb_infer"
WHEN EXISTS (SELECT 1 FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state)) BEGIN
  UPDATE ontodb_state SET shortcut = 0;
  UPDATE ontodb_state SET shortcut = ((SELECT count(*) = count(DISTINCT w.subject) FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state))) WHERE (SELECT new_nodes FROM ontodb_state) IS NOT NULL
      AND (SELECT this_round FROM ontodb_state) = 0
      AND NOT EXISTS (SELECT 1 FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND NOT (w.subject >= (SELECT new_nodes FROM ontodb_state)
      AND EXISTS (SELECT 1 FROM ontodb_closure c WHERE c.relation = w.relation AND c.implied = w.relation)));
  INSERT INTO ontodb_welcome VALUES (NULL);
  INSERT INTO ontodb_run_rules VALUES (NULL);
END;

-- Waits for other writers, and starts a change.
CREATE VIEW ontodb_begin (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_begin" INSTEAD OF INSERT ON "ontodb_begin" BEGIN
  UPDATE ontodb_lock SET change_no = change_no + 1 WHERE id = 1;
  INSERT INTO ontodb_state (id)
    VALUES (1)
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_state SET (change_no, step, first_round, this_round, added_links, scope, new_nodes) = (SELECT change_no,
      step, 0, 0, 0, 0, NULL FROM ontodb_lock WHERE id = 1 LIMIT 1);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: this database is half made; run the command that made it again')
      WHERE (SELECT change_no FROM ontodb_state) IS NULL;
END;

-- Turns the triggers on again, for the client's next row.
CREATE VIEW ontodb_leave (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_leave" INSTEAD OF INSERT ON "ontodb_leave" BEGIN
  UPDATE ontodb_lock SET step = (SELECT step FROM ontodb_state) WHERE id = 1;
  UPDATE ontodb_lock SET mode = 0;
END;

-- Completes the inferences of a client's row, and ends its change.
CREATE VIEW ontodb_finish (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_finish" INSTEAD OF INSERT ON "ontodb_finish" BEGIN
  INSERT INTO ontodb_infer VALUES (NULL);
  DELETE FROM ontodb_work WHERE change_no = (SELECT change_no FROM ontodb_state);
  INSERT INTO ontodb_leave VALUES (NULL);
END;

-- Refuses another spelling of a name.
CREATE VIEW ontodb_check_name (name) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_check_name" INSTEAD OF INSERT ON "ontodb_check_name" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
      WHERE (instr(NEW.name, ':') > 0
      AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.name, 1, length(iri)))
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 28) = '<http://example.org/faculty#'
      AND (NOT (instr(substr(NEW.name, 29), ':') = 0) OR substr(NEW.name, 29) = '>'))));
END;

-- Refuses a row that states no fact. It interns any other, and turns the triggers off.
CREATE VIEW ontodb_enter_as (relation, subject, object, datatype, lang, objects, negatable) AS SELECT NULL, NULL, NULL,
    NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_enter_as" INSTEAD OF INSERT ON "ontodb_enter_as" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: the subject must be a name')
      WHERE (NEW.subject IS NULL OR (length(NEW.subject) = 0 OR typeof(NEW.subject) <> 'text'));
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a class takes no object')
      WHERE (length(NEW.object) > 0 OR NEW.datatype <> '') AND NEW.objects = '';
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: a property needs an object; NULL rows come and go by themselves')
      WHERE NEW.object IS NULL;
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: the object must be a name') WHERE NEW.datatype = '' AND NEW.objects <> ''
      AND (length(NEW.object) = 0 OR typeof(NEW.object) <> 'text');
  INSERT INTO ontodb_check_name SELECT NEW.subject WHERE instr(NEW.subject, ':') > 0;
  INSERT INTO ontodb_check_name SELECT NEW.object WHERE NEW.datatype = '' AND NEW.objects <> ''
      AND instr(NEW.object, ':') > 0;
  SELECT RAISE(ABORT, 'ontodb 30005 unknown predicate: this predicate has no negative table') WHERE NEW.relation % 2 = 1
      AND NEW.negatable = 0;
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: this property takes individuals, not literals') WHERE NEW.datatype <> ''
      AND NEW.objects = 'individuals';
  UPDATE ontodb_lock SET mode = 2;
  INSERT INTO ontodb_number VALUES (NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  UPDATE ontodb_state SET told_relation = NEW.relation, told_subject = (SELECT subject_node
      FROM ontodb_state), told_spelling = (SELECT object_spelling FROM ontodb_state);
END;

-- Is ontodb_enter_as for a fact whose predicate is not at hand.
CREATE VIEW ontodb_enter (relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_enter" INSTEAD OF INSERT ON "ontodb_enter" BEGIN
  INSERT INTO ontodb_enter_as
    SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, objects, negatable FROM ontodb_predicate
        WHERE id = NEW.relation - NEW.relation % 2 LIMIT 1;
END;

-- Marks a stored fact as asserted.
CREATE VIEW ontodb_promote (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_promote" INSTEAD OF INSERT ON "ontodb_promote" BEGIN
  UPDATE ontodb_member SET asserted = 1 WHERE NEW.object = 0 AND ontodb_member.relation = NEW.relation
      AND ontodb_member.subject = NEW.subject;
  UPDATE ontodb_link SET asserted = 1 WHERE NEW.object <> 0 AND ontodb_link.relation = NEW.relation
      AND ontodb_link.subject = NEW.subject AND ontodb_link.object = NEW.object;
END;

-- Puts a client's fact on the work list, or marks it as asserted if it is known.
CREATE VIEW ontodb_put (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_put" INSTEAD OF INSERT ON "ontodb_put" BEGIN
  UPDATE ontodb_state SET found = (CASE
      WHEN NEW.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = NEW.relation
      AND f.subject = NEW.subject) ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = NEW.relation
      AND f.subject = NEW.subject AND f.object = NEW.object) END);
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT this_round
        FROM ontodb_state), NEW.relation, NEW.subject, NEW.object, NEW.spelling, NULL
        WHERE NOT ((SELECT found FROM ontodb_state) = 1)
    ON CONFLICT DO NOTHING;
  INSERT INTO ontodb_promote SELECT NEW.relation, NEW.subject, NEW.object,
      coalesce((SELECT f.spelling FROM ontodb_link f WHERE f.relation = NEW.relation AND f.subject = NEW.subject
      AND f.object = NEW.object), 0) WHERE (SELECT found FROM ontodb_state) = 1;
END;

-- Records a client's statement, unless a client has made it before.
CREATE VIEW ontodb_record (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_record" INSTEAD OF INSERT ON "ontodb_record" BEGIN
  DELETE FROM ontodb_held WHERE ontodb_held.relation = NEW.relation AND ontodb_held.subject = NEW.subject
      AND ontodb_held.object = NEW.object AND seq = 0;
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    SELECT (SELECT change_no FROM ontodb_state), 'insert', strftime('%Y-%m-%d %H:%M:%f', 'now'), (SELECT program
        FROM ontodb_lock) WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
        AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL
        AND file = 0)
    ON CONFLICT DO UPDATE SET kind = CASE ontodb_change.kind WHEN 'insert' THEN 'insert' ELSE 'replace' END;
  INSERT INTO ontodb_assertion (relation, subject, object, spelling, change_no, seq, file, line)
    SELECT NEW.relation, NEW.subject, NEW.object, NEW.spelling, (SELECT change_no FROM ontodb_state), 0, 0, 0
        WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
        AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL
        AND file = 0);
END;

-- Asserts a fact, whose inferences are still to come.
CREATE VIEW ontodb_assert (relation, subject, object, datatype, lang, objects, negatable) AS SELECT NULL, NULL, NULL,
    NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_assert" INSTEAD OF INSERT ON "ontodb_assert" BEGIN
  INSERT INTO ontodb_enter_as VALUES (NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.objects,
      NEW.negatable);
  INSERT INTO ontodb_put VALUES (NEW.relation, (SELECT subject_node FROM ontodb_state), (SELECT object_node
      FROM ontodb_state), (SELECT object_spelling FROM ontodb_state));
  INSERT INTO ontodb_record VALUES (NEW.relation, (SELECT subject_node FROM ontodb_state), (SELECT object_node
      FROM ontodb_state), (SELECT object_spelling FROM ontodb_state));
END;

-- Completes what a client left out of a row of ontodb_tell.
CREATE VIEW ontodb_resolve (subject, predicate, object, negated, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL,
    NULL WHERE 0;

CREATE TRIGGER "ontodb_resolve" INSTEAD OF INSERT ON "ontodb_resolve" BEGIN
  UPDATE ontodb_state SET (found) = (SELECT coalesce(max(CASE class
      WHEN (NEW.object IS NULL) THEN predicate END), max(predicate)) FROM ontodb_alias
      WHERE alias = NEW.predicate LIMIT 1);
  UPDATE ontodb_state SET (found) = (SELECT n.id FROM ontodb_predicate n
      WHERE n.name = upper(replace(replace(replace(replace(NEW.predicate, '<', ''), '>', ''),
      'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
      AND n.iri = ('http://purl.obolibrary.org/obo/' || replace(n.name, ':', '_'))
      AND NEW.predicate IN (n.name, n.iri, ('<' || n.iri || '>'), replace(n.name, ':', '_'),
      lower(replace(n.name, ':', '_'))) LIMIT 1) WHERE (SELECT found FROM ontodb_state) IS NULL;
  SELECT RAISE(ABORT, 'ontodb 30005 unknown predicate: the predicate is not in ontodb_term')
      WHERE (SELECT found FROM ontodb_state) IS NULL;
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: negated must be 0 or 1') WHERE coalesce(NEW.negated, '0') NOT IN ('0', '1');
  INSERT INTO ontodb_assert
    SELECT n.id + CASE WHEN coalesce(NEW.negated, '0') = '1' THEN 1
        ELSE 0 END, NEW.subject, coalesce(NEW.object, CASE n.objects WHEN '' THEN '' END), CASE
        WHEN NEW.lang <> '' THEN 'rdf:langString'
        WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND n.objects <> 'either') THEN n.datatype
        ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
        'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, '')), n.objects, n.negatable
        FROM ontodb_predicate n WHERE n.id = (SELECT found FROM ontodb_state) LIMIT 1;
END;

-- Takes any statement. The object is NULL for a class; negated, datatype and lang are optional.
CREATE VIEW ontodb_tell (subject, predicate, object, negated, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL,
    NULL WHERE 0;

CREATE TRIGGER "ontodb_tell" INSTEAD OF INSERT ON "ontodb_tell" BEGIN
  INSERT INTO ontodb_begin VALUES (NULL);
  INSERT INTO ontodb_resolve VALUES (iif(typeof(NEW.subject) = 'real', quote(NEW.subject), CAST(NEW.subject AS TEXT)),
      NEW.predicate, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)),
      iif(typeof(NEW.negated) = 'real', quote(NEW.negated), CAST(NEW.negated AS TEXT)), NEW.datatype, NEW.lang);
  INSERT INTO ontodb_finish VALUES (NULL);
END;

CREATE INDEX "ontodb_batch_index_1" ON "ontodb_batch" (batch);

-- Asserts the statements of a batch, whose inferences are still to come.
CREATE VIEW ontodb_tell_batch (batch) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_tell_batch" INSTEAD OF INSERT ON "ontodb_tell_batch" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: ontodb_batch has no row of this batch')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_batch WHERE batch = NEW.batch);
  INSERT INTO ontodb_resolve
    SELECT iif(typeof(ontodb_batch.subject) = 'real', quote(ontodb_batch.subject), CAST(ontodb_batch.subject AS TEXT)),
        ontodb_batch.predicate, iif(typeof(ontodb_batch.object) = 'real', quote(ontodb_batch.object),
        CAST(ontodb_batch.object AS TEXT)),
        iif(typeof(ontodb_batch.negated) = 'real', quote(ontodb_batch.negated), CAST(ontodb_batch.negated AS TEXT)),
        ontodb_batch.datatype, ontodb_batch.lang FROM ontodb_batch WHERE batch = NEW.batch ORDER BY id;
  DELETE FROM ontodb_batch WHERE batch = NEW.batch;
  UPDATE ontodb_state SET told_relation = NULL;
END;

-- Tells the rows that ontodb_batch has of a batch, and judges them as a whole.
CREATE VIEW ontodb_close (batch) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_close" INSTEAD OF INSERT ON "ontodb_close" BEGIN
  INSERT INTO ontodb_begin VALUES (NULL);
  INSERT INTO ontodb_tell_batch VALUES (iif(typeof(NEW.batch) = 'real', quote(NEW.batch), CAST(NEW.batch AS TEXT)));
  INSERT INTO ontodb_finish VALUES (NULL);
END;

CREATE INDEX "ontodb_doubt_index_1" ON "ontodb_doubt" (change_no, wave);

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE VIEW ontodb_support (shape, plainly) AS SELECT NULL, NULL WHERE 0;

-- Rules like: advises Range Student  (faculty.ttl:18)
CREATE TRIGGER "ontodb_support_case_minus_8" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -8 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -8 AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject)) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -8
      AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: firstname Domain Person  (faculty.ttl:16)
CREATE TRIGGER "ontodb_support_case_minus_6" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -6 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -6 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject))
      WHERE NEW.plainly = 0 AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -6
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
CREATE TRIGGER "ontodb_support_case_5" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 5 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = 5 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Doubts what the rules of one shape have inferred from the latest wave.
CREATE VIEW ontodb_spread (shape) AS SELECT NULL WHERE 0;

-- Rules like: advises Range Student  (faculty.ttl:18)
CREATE TRIGGER "ontodb_spread_case_minus_8" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -8
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.object) AND f.relation = r.conclusion AND f.subject = w.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: firstname Domain Person  (faculty.ttl:16)
CREATE TRIGGER "ontodb_spread_case_minus_6" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -6 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -6
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.subject) AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
CREATE TRIGGER "ontodb_spread_case_5" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 5 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 5
        AND r.id = u.rule AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Runs rounds of ontodb_waves.
CREATE VIEW ontodb_waves_0 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_waves_0" INSTEAD OF INSERT ON "ontodb_waves_0"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_support
    SELECT DISTINCT u.shape, 1 FROM ontodb_doubt w CROSS JOIN ontodb_rule r CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND w.covered = 0 AND r.conclusion = w.relation AND CASE r.probe
        WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.object = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1))
        WHEN 4 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE WHEN r.probe_end = 0 THEN w.object
        ELSE w.subject END AND f.asserted >= 1)) ELSE r.probe_finds END = r.probe_finds AND u.rule = r.id AND u.place = 0
        ORDER BY 1;
  INSERT INTO ontodb_spread
    SELECT DISTINCT u.shape FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation
        AND (u.probe_finds = 0 OR CASE u.probe
        WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END)) ELSE u.probe_finds END = 1) ORDER BY u.shape;
  UPDATE ontodb_state SET wave = (SELECT wave FROM ontodb_state) + 1;
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
      AND w.state = 0 LIMIT 1);
END;

-- Runs rounds of ontodb_waves.
CREATE VIEW ontodb_waves_1 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_waves_1" INSTEAD OF INSERT ON "ontodb_waves_1"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_waves_0 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_waves.
CREATE VIEW ontodb_waves_2 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_waves_2" INSTEAD OF INSERT ON "ontodb_waves_2"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_waves_1 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_waves.
CREATE VIEW ontodb_waves_3 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_waves_3" INSTEAD OF INSERT ON "ontodb_waves_3"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_waves_2 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_waves.
CREATE VIEW ontodb_waves_4 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_waves_4" INSTEAD OF INSERT ON "ontodb_waves_4"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_waves_3 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs the later rounds of ontodb_waves.
CREATE VIEW ontodb_waves_5 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_waves_5" INSTEAD OF INSERT ON "ontodb_waves_5"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_waves_4 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the rules need too many rounds; use ontodb load or ontodb retract')
      WHERE (SELECT least_object FROM ontodb_state) IS NOT NULL;
END;

-- Doubts all that rests on the doubted facts.
CREATE VIEW ontodb_waves (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_waves" INSTEAD OF INSERT ON "ontodb_waves" BEGIN
  INSERT INTO ontodb_waves_1 VALUES (NULL);
  INSERT INTO ontodb_waves_5 VALUES (NULL);
END;

-- Deletes the withdrawn facts, and all that may rest on them.
CREATE VIEW ontodb_overdelete (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_overdelete" INSTEAD OF INSERT ON "ontodb_overdelete" BEGIN
  UPDATE ontodb_state SET wave = (SELECT wave FROM ontodb_state) + 1;
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
      AND w.state = 0 LIMIT 1);
  INSERT INTO ontodb_waves VALUES (NULL);
  DELETE FROM ontodb_member WHERE (relation, subject) IN (SELECT w.relation, w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state IN (0, 2) AND w.object = 0);
  DELETE FROM ontodb_link WHERE (relation, subject, object) IN (SELECT w.relation, w.subject, w.object
      FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state IN (0, 2)
      AND w.object > 0);
END;

-- Runs rounds of ontodb_reviews.
CREATE VIEW ontodb_reviews_0 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_reviews_0" INSTEAD OF INSERT ON "ontodb_reviews_0"
WHEN (SELECT rederiving FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_support
    SELECT DISTINCT u.shape, 0 FROM ontodb_doubt w CROSS JOIN ontodb_rule r CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state IN (0, 4) AND r.conclusion = w.relation
        AND CASE r.probe WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.probed
        AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.object = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0))
        WHEN 4 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE WHEN r.probe_end = 0 THEN w.object
        ELSE w.subject END AND f.asserted >= 0)) ELSE r.probe_finds END = r.probe_finds AND u.rule = r.id AND u.place = 0
        ORDER BY 1;
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT this_round
        FROM ontodb_state), w.relation, w.subject, w.object, w.spelling, w.support FROM ontodb_doubt w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND (w.state = 2 OR w.state = 0 AND w.support IS NOT NULL)
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.round >= (SELECT first_round FROM ontodb_state) LIMIT 1);
  UPDATE ontodb_state SET rederiving = ((SELECT least_object FROM ontodb_state) IS NOT NULL);
  INSERT INTO ontodb_rounds SELECT NULL WHERE (SELECT rederiving FROM ontodb_state) = 1;
  UPDATE ontodb_doubt SET state = 3 WHERE (SELECT rederiving FROM ontodb_state) = 1
      AND change_no = (SELECT change_no FROM ontodb_state) AND state IN (0, 2) AND CASE
      WHEN ontodb_doubt.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = ontodb_doubt.relation
      AND f.subject = ontodb_doubt.subject)
      ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = ontodb_doubt.relation
      AND f.subject = ontodb_doubt.subject AND f.object = ontodb_doubt.object) END;
END;

-- Runs rounds of ontodb_reviews.
CREATE VIEW ontodb_reviews_1 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_reviews_1" INSTEAD OF INSERT ON "ontodb_reviews_1"
WHEN (SELECT rederiving FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_reviews_0 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_reviews.
CREATE VIEW ontodb_reviews_2 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_reviews_2" INSTEAD OF INSERT ON "ontodb_reviews_2"
WHEN (SELECT rederiving FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_reviews_1 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_reviews.
CREATE VIEW ontodb_reviews_3 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_reviews_3" INSTEAD OF INSERT ON "ontodb_reviews_3"
WHEN (SELECT rederiving FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_reviews_2 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_reviews.
CREATE VIEW ontodb_reviews_4 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_reviews_4" INSTEAD OF INSERT ON "ontodb_reviews_4"
WHEN (SELECT rederiving FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_reviews_3 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs the later rounds of ontodb_reviews.
CREATE VIEW ontodb_reviews_5 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_reviews_5" INSTEAD OF INSERT ON "ontodb_reviews_5"
WHEN (SELECT rederiving FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_reviews_4 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the rules need too many rounds; use ontodb load or ontodb retract')
      WHERE (SELECT rederiving FROM ontodb_state) = 1;
END;

-- Looks for support of the deleted facts, until none comes back.
CREATE VIEW ontodb_reviews (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_reviews" INSTEAD OF INSERT ON "ontodb_reviews" BEGIN
  INSERT INTO ontodb_reviews_1 VALUES (NULL);
  INSERT INTO ontodb_reviews_5 VALUES (NULL);
END;

-- Brings back the deleted facts that have other support. Only facts that are really new stay on the work list.
CREATE VIEW ontodb_rederive (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_rederive" INSTEAD OF INSERT ON "ontodb_rederive" BEGIN
  UPDATE ontodb_state SET rederiving = 1;
  INSERT INTO ontodb_reviews VALUES (NULL);
  DELETE FROM ontodb_work WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.relation = ontodb_work.relation AND w.subject = ontodb_work.subject AND w.object = ontodb_work.object);
END;

-- Puts every doubted fact back as it was.
CREATE VIEW ontodb_restore (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_restore" INSTEAD OF INSERT ON "ontodb_restore" BEGIN
  DELETE FROM ontodb_member WHERE (relation, subject) IN (SELECT w.relation, w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.object = 0);
  DELETE FROM ontodb_link WHERE (relation, subject, object) IN (SELECT w.relation, w.subject, w.object
      FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.object > 0);
  INSERT INTO ontodb_member (relation, subject, asserted, step, rule)
    SELECT w.relation, w.subject, w.asserted, w.step, w.rule FROM ontodb_doubt w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.object = 0;
  INSERT INTO ontodb_link (relation, subject, asserted, step, rule, object, spelling)
    SELECT w.relation, w.subject, w.asserted, w.step, w.rule, w.object, w.spelling FROM ontodb_doubt w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.object > 0;
END;

-- Gives a fact that stays its first spelling and its new reason, and shows that it is no longer asserted.
CREATE VIEW ontodb_keep (relation, subject, object, spelling, support, stated) AS SELECT NULL, NULL, NULL, NULL, NULL,
    NULL WHERE 0;

CREATE TRIGGER "ontodb_keep" INSTEAD OF INSERT ON "ontodb_keep" BEGIN
  UPDATE ontodb_link SET spelling = NEW.spelling WHERE NEW.object <> 0 AND ontodb_link.relation = NEW.relation
      AND ontodb_link.subject = NEW.subject AND ontodb_link.object = NEW.object;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + 1 WHERE NEW.support IS NOT NULL;
  UPDATE ontodb_member SET step = CASE WHEN NEW.stated = 0 AND step IS NOT NULL THEN step
      ELSE (SELECT step FROM ontodb_state) END, rule = NEW.support WHERE NEW.support IS NOT NULL AND NEW.object = 0
      AND ontodb_member.relation = NEW.relation AND ontodb_member.subject = NEW.subject;
  UPDATE ontodb_link SET step = CASE WHEN NEW.stated = 0 AND step IS NOT NULL THEN step
      ELSE (SELECT step FROM ontodb_state) END, rule = NEW.support WHERE NEW.support IS NOT NULL AND NEW.object <> 0
      AND ontodb_link.relation = NEW.relation AND ontodb_link.subject = NEW.subject AND ontodb_link.object = NEW.object;
END;

-- Acts on what a retraction has changed.
CREATE VIEW ontodb_settle (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_settle" INSTEAD OF INSERT ON "ontodb_settle" BEGIN
  INSERT INTO ontodb_keep
    SELECT w.relation, w.subject, w.object, w.spelling, CASE w.state WHEN 1 THEN w.support END, w.stated
        FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND (w.state = 1 OR w.state = 3
        AND (w.stated = 1 OR EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object = w.object AND f.spelling <> w.spelling)));
  DELETE FROM ontodb_implied WHERE (relation, subject) IN (SELECT w.relation, w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.object = 0);
  UPDATE ontodb_held SET retry = 1 WHERE (SELECT scope FROM ontodb_state) <> 1 AND companion = 0
      AND (individual IN (SELECT w.subject FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.state = 0) OR individual IN (SELECT w.object FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0));
END;

-- Takes a fact as no longer asserted, and doubts it. A rule that once gave it may no longer do so.
CREATE VIEW ontodb_unassert (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_unassert" INSTEAD OF INSERT ON "ontodb_unassert" BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, stated)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0, 1 FROM ontodb_member f WHERE NEW.object = 0 AND f.relation = NEW.relation
        AND f.subject = NEW.subject
    ON CONFLICT DO NOTHING;
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, stated)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0, 1 FROM ontodb_link f WHERE NEW.object <> 0 AND f.relation = NEW.relation
        AND f.subject = NEW.subject AND f.object = NEW.object
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_member SET asserted = 0, rule = NULL WHERE NEW.object = 0 AND ontodb_member.relation = NEW.relation
      AND ontodb_member.subject = NEW.subject;
  UPDATE ontodb_link SET asserted = 0, rule = NULL WHERE NEW.object <> 0 AND ontodb_link.relation = NEW.relation
      AND ontodb_link.subject = NEW.subject AND ontodb_link.object = NEW.object;
END;

-- Doubts a fact, unless a statement that is neither held nor derived asserts it.
CREATE VIEW ontodb_suspect (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_suspect" INSTEAD OF INSERT ON "ontodb_suspect"
WHEN NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
    AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL
    AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
    AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
    AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq))
    AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file))) BEGIN
  INSERT INTO ontodb_unassert VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
END;

-- Ends a fact's held and derived statements.
CREATE VIEW ontodb_strike (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_strike" INSTEAD OF INSERT ON "ontodb_strike" BEGIN
  UPDATE ontodb_assertion SET removed = (SELECT change_no FROM ontodb_state)
      WHERE ontodb_assertion.relation = NEW.relation AND ontodb_assertion.subject = NEW.subject
      AND ontodb_assertion.object = NEW.object AND removed IS NULL
      AND (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
      AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
      AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq)
      OR EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file));
  UPDATE ontodb_evidence SET removed = (SELECT change_no FROM ontodb_state) WHERE negated = NEW.relation % 2
      AND gene = NEW.subject AND term = NEW.relation - negated AND removed IS NULL
      AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_evidence.file);
  DELETE FROM ontodb_held WHERE ontodb_held.relation = NEW.relation AND ontodb_held.subject = NEW.subject
      AND ontodb_held.object = NEW.object;
END;

-- Doubts what derived sources say of an individual that goes with this fact.
CREATE VIEW ontodb_follow (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_follow" INSTEAD OF INSERT ON "ontodb_follow"
WHEN EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
    AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL
    AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file)))
    AND NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
    AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL
    AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
    AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
    AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq))
    AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file)))
    AND NOT EXISTS (SELECT 1 FROM ontodb_assertion a WHERE a.subject = NEW.subject AND a.removed IS NULL
    AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file))
    AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = a.relation AND h.subject = a.subject
    AND h.object = a.object AND h.change_no = a.change_no AND h.seq = a.seq AND h.companion = 1))
    AND NOT (a.relation = NEW.relation AND a.object = NEW.object) AND (a.object = 0 OR NEW.object <> 0)) BEGIN
  INSERT INTO ontodb_suspect
    SELECT a.relation, a.subject, a.object, a.spelling FROM ontodb_assertion a WHERE a.removed IS NULL
        AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file)
        AND NEW.subject IN (a.subject, a.object) ORDER BY a.relation;
END;

-- Ends the statements of the withdrawn facts, and settles.
CREATE VIEW ontodb_release_statements (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_release_statements" INSTEAD OF INSERT ON "ontodb_release_statements"
WHEN (SELECT found FROM ontodb_state) IS NULL BEGIN
  INSERT INTO ontodb_strike VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  INSERT INTO ontodb_strike
    SELECT w.relation, w.subject, w.object, w.spelling FROM ontodb_doubt w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.stated = 1
        AND NOT (w.relation = NEW.relation AND w.subject = NEW.subject AND w.object = NEW.object) ORDER BY w.relation;
  INSERT INTO ontodb_settle VALUES (NULL);
END;

-- Deletes the facts of an individual that has lost its last class, and bears on no other.
CREATE VIEW ontodb_drop_loner (subject) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_drop_loner" INSTEAD OF INSERT ON "ontodb_drop_loner" BEGIN
  DELETE FROM ontodb_implied WHERE (relation, subject) IN (SELECT f.relation, f.subject FROM ontodb_member f
      WHERE f.subject = NEW.subject);
  DELETE FROM ontodb_member WHERE subject = NEW.subject;
  DELETE FROM ontodb_link WHERE subject = NEW.subject;
END;

-- Withdraws a fact's held statements, unless a foreign key still needs them.
CREATE VIEW ontodb_attempt (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_attempt" INSTEAD OF INSERT ON "ontodb_attempt" BEGIN
  UPDATE ontodb_state SET wave = 0;
  INSERT INTO ontodb_suspect VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  INSERT INTO ontodb_suspect
    SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h
        WHERE EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = NEW.subject AND h.companion = 1)
        AND h.subject = NEW.subject AND h.companion = 1
        AND NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = NEW.subject AND h.companion = 0
        AND NOT (h.relation = NEW.relation AND h.object = NEW.object)) ORDER BY h.relation;
  INSERT INTO ontodb_follow SELECT NEW.relation, NEW.subject, NEW.object, NEW.spelling
      WHERE EXISTS (SELECT 1 FROM ontodb_derived);
  UPDATE ontodb_state SET shortcut = (NEW.object = 0);
  UPDATE ontodb_state SET shortcut = (NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.subject = NEW.subject
      AND f.object <> -1) AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.subject = NEW.subject
      AND (f.asserted = 1 OR f.rule IS NULL)
      AND NOT (EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.relation = f.relation AND w.subject = f.subject AND w.object = 0)))
      AND NOT EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.subject <> NEW.subject) AND NOT EXISTS (SELECT 1 FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state))) WHERE (SELECT shortcut FROM ontodb_state) = 1;
  UPDATE ontodb_state SET shortcut = (NOT EXISTS (SELECT 1 FROM ontodb_member f CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link l WHERE f.subject = NEW.subject AND u.relation = f.relation AND u.probe = 3
      AND l.relation = u.probed AND l.object = NEW.subject)
      AND NOT EXISTS (SELECT 1 FROM ontodb_member f CROSS JOIN ontodb_rule u CROSS JOIN ontodb_link l
      WHERE f.subject = NEW.subject AND u.conclusion = f.relation AND u.probe = 3 AND l.relation = u.probed
      AND l.object = NEW.subject)) WHERE (SELECT shortcut FROM ontodb_state) = 1;
  INSERT INTO ontodb_drop_loner SELECT NEW.subject WHERE (SELECT shortcut FROM ontodb_state) = 1;
  INSERT INTO ontodb_overdelete SELECT NULL WHERE NOT ((SELECT shortcut FROM ontodb_state) = 1);
  INSERT INTO ontodb_rederive SELECT NULL WHERE NOT ((SELECT shortcut FROM ontodb_state) = 1);
  UPDATE ontodb_state SET (found) = (SELECT w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.needed = 1
      ORDER BY w.subject LIMIT 1);
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this fact is not asserted; untell what it follows from, or what needs it')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
      AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL)
      AND ((SELECT found FROM ontodb_state) IS NOT NULL
      OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.stated = 1
      AND w.state <> 0));
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    SELECT (SELECT change_no FROM ontodb_state), 'untell', strftime('%Y-%m-%d %H:%M:%f', 'now'), (SELECT program
        FROM ontodb_lock) WHERE (EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
        AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL)
        OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)))
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_held SET retry = 0, individual = (SELECT found FROM ontodb_state)
      WHERE (SELECT found FROM ontodb_state) IS NOT NULL AND ontodb_held.relation = NEW.relation
      AND ontodb_held.subject = NEW.subject AND ontodb_held.object = NEW.object;
  INSERT INTO ontodb_restore SELECT NULL WHERE (SELECT found FROM ontodb_state) IS NOT NULL;
  INSERT INTO ontodb_release_statements VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  DELETE FROM ontodb_doubt WHERE change_no = (SELECT change_no FROM ontodb_state);
END;

-- Tries a held statement, unless it has just gone or stayed with another.
CREATE VIEW ontodb_attempt_again (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_attempt_again" INSTEAD OF INSERT ON "ontodb_attempt_again"
WHEN EXISTS (SELECT 1 FROM ontodb_held WHERE ontodb_held.relation = NEW.relation AND ontodb_held.subject = NEW.subject
    AND ontodb_held.object = NEW.object AND retry = 1) BEGIN
  INSERT INTO ontodb_attempt VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_0 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_0" INSTEAD OF INSERT ON "ontodb_retry_0"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_attempt_again
    SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h WHERE h.retry = 1 ORDER BY h.relation;
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_1 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_1" INSTEAD OF INSERT ON "ontodb_retry_1"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_0 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_2 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_2" INSTEAD OF INSERT ON "ontodb_retry_2"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_1 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_3 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_3" INSTEAD OF INSERT ON "ontodb_retry_3"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_2 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs rounds of ontodb_retry.
CREATE VIEW ontodb_retry_4 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_4" INSTEAD OF INSERT ON "ontodb_retry_4"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_3 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
END;

-- Runs the later rounds of ontodb_retry.
CREATE VIEW ontodb_retry_5 (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry_5" INSTEAD OF INSERT ON "ontodb_retry_5"
WHEN EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1) BEGIN
  INSERT INTO ontodb_retry_4 VALUES (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0), (0);
  SELECT RAISE(ABORT, 'ontodb 30009 unfinished: the rules need too many rounds; use ontodb load or ontodb retract')
      WHERE EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1);
END;

-- Tries the held statements whose holders may have gone.
CREATE VIEW ontodb_retry (none) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retry" INSTEAD OF INSERT ON "ontodb_retry" BEGIN
  INSERT INTO ontodb_retry_1 VALUES (NULL);
  INSERT INTO ontodb_retry_5 VALUES (NULL);
END;

-- Lists a fact's statements as withdrawn, in every source.
CREATE VIEW ontodb_hold (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_hold" INSTEAD OF INSERT ON "ontodb_hold" BEGIN
  DELETE FROM ontodb_held WHERE ontodb_held.relation = NEW.relation AND ontodb_held.subject = NEW.subject
      AND ontodb_held.object = NEW.object;
  UPDATE ontodb_evidence SET removed = (SELECT change_no FROM ontodb_state) WHERE negated = NEW.relation % 2
      AND gene = NEW.subject AND term = NEW.relation - negated AND removed IS NULL;
  INSERT INTO ontodb_held (relation, subject, object, spelling, change_no, seq, individual, companion, retry)
    SELECT relation, subject, object, spelling, change_no, seq, 0, 0, 0 FROM ontodb_assertion
        WHERE ontodb_assertion.relation = NEW.relation AND ontodb_assertion.subject = NEW.subject
        AND ontodb_assertion.object = NEW.object AND removed IS NULL;
END;

-- Withdraws a fact from every source, with all that has no other support.
CREATE VIEW ontodb_retract (relation, subject, object, datatype, lang, objects, negatable) AS SELECT NULL, NULL, NULL,
    NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_retract" INSTEAD OF INSERT ON "ontodb_retract" BEGIN
  INSERT INTO ontodb_enter_as VALUES (NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.objects,
      NEW.negatable);
  INSERT INTO ontodb_hold VALUES (NEW.relation, (SELECT told_subject FROM ontodb_state), (SELECT object_node
      FROM ontodb_state), (SELECT object_spelling FROM ontodb_state));
  INSERT INTO ontodb_attempt VALUES (NEW.relation, (SELECT told_subject FROM ontodb_state), (SELECT object_node
      FROM ontodb_state), (SELECT object_spelling FROM ontodb_state));
  INSERT INTO ontodb_retry VALUES (NULL);
END;

-- Completes what a client left out of a row of ontodb_untell.
CREATE VIEW ontodb_resolve_untell (subject, predicate, object, negated, datatype, lang) AS SELECT NULL, NULL, NULL, NULL,
    NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_resolve_untell" INSTEAD OF INSERT ON "ontodb_resolve_untell" BEGIN
  UPDATE ontodb_state SET (found) = (SELECT coalesce(max(CASE class
      WHEN (NEW.object IS NULL) THEN predicate END), max(predicate)) FROM ontodb_alias
      WHERE alias = NEW.predicate LIMIT 1);
  UPDATE ontodb_state SET (found) = (SELECT n.id FROM ontodb_predicate n
      WHERE n.name = upper(replace(replace(replace(replace(NEW.predicate, '<', ''), '>', ''),
      'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
      AND n.iri = ('http://purl.obolibrary.org/obo/' || replace(n.name, ':', '_'))
      AND NEW.predicate IN (n.name, n.iri, ('<' || n.iri || '>'), replace(n.name, ':', '_'),
      lower(replace(n.name, ':', '_'))) LIMIT 1) WHERE (SELECT found FROM ontodb_state) IS NULL;
  SELECT RAISE(ABORT, 'ontodb 30005 unknown predicate: the predicate is not in ontodb_term')
      WHERE (SELECT found FROM ontodb_state) IS NULL;
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: negated must be 0 or 1') WHERE coalesce(NEW.negated, '0') NOT IN ('0', '1');
  INSERT INTO ontodb_retract
    SELECT n.id + CASE WHEN coalesce(NEW.negated, '0') = '1' THEN 1
        ELSE 0 END, NEW.subject, coalesce(NEW.object, CASE n.objects WHEN '' THEN '' END), CASE
        WHEN NEW.lang <> '' THEN 'rdf:langString'
        WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND n.objects <> 'either') THEN n.datatype
        ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
        'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, '')), n.objects, n.negatable
        FROM ontodb_predicate n WHERE n.id = (SELECT found FROM ontodb_state) LIMIT 1;
END;

-- Retracts any statement, and takes what ontodb_tell does. A subject alone stands for all its statements.
CREATE VIEW ontodb_untell (subject, predicate, object, negated, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL,
    NULL WHERE 0;

CREATE TRIGGER "ontodb_untell" INSTEAD OF INSERT ON "ontodb_untell" BEGIN
  INSERT INTO ontodb_begin VALUES (NULL);
  INSERT INTO ontodb_retract_individual SELECT iif(typeof(NEW.subject) = 'real', quote(NEW.subject),
      CAST(NEW.subject AS TEXT)) WHERE NEW.predicate IS NULL AND NEW.object IS NULL;
  INSERT INTO ontodb_resolve_untell SELECT iif(typeof(NEW.subject) = 'real', quote(NEW.subject),
      CAST(NEW.subject AS TEXT)), NEW.predicate,
      iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)),
      iif(typeof(NEW.negated) = 'real', quote(NEW.negated), CAST(NEW.negated AS TEXT)), NEW.datatype, NEW.lang
      WHERE NOT (NEW.predicate IS NULL AND NEW.object IS NULL);
  INSERT INTO ontodb_finish VALUES (NULL);
END;

-- Withdraws a fact, with the other held statements of its subject.
CREATE VIEW ontodb_attempt_all (relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_attempt_all" INSTEAD OF INSERT ON "ontodb_attempt_all" BEGIN
  UPDATE ontodb_held SET companion = (NOT (ontodb_held.relation = NEW.relation AND ontodb_held.subject = NEW.subject
      AND ontodb_held.object = NEW.object)) WHERE subject = NEW.subject;
  INSERT INTO ontodb_attempt VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  UPDATE ontodb_held SET individual = (SELECT found FROM ontodb_state) WHERE subject = NEW.subject;
  INSERT INTO ontodb_retry VALUES (NULL);
END;

-- Withdraws all the statements and annotation lines of which an individual is the subject.
CREATE VIEW ontodb_retract_individual (name) AS SELECT NULL WHERE 0;

CREATE TRIGGER "ontodb_retract_individual" INSTEAD OF INSERT ON "ontodb_retract_individual" BEGIN
  INSERT INTO ontodb_enter_as VALUES (NULL, NEW.name, '', '', '', '', 0);
  INSERT INTO ontodb_hold
    SELECT f.relation, f.subject, 0, 0 FROM ontodb_member f WHERE f.subject = (SELECT told_subject FROM ontodb_state)
        AND f.asserted = 1;
  INSERT INTO ontodb_hold
    SELECT f.relation, f.subject, f.object, f.spelling FROM ontodb_link f
        WHERE f.subject = (SELECT told_subject FROM ontodb_state) AND f.asserted = 1;
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: nothing is asserted of this individual; untell what its facts follow from')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = (SELECT told_subject FROM ontodb_state))
      AND (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.subject = (SELECT told_subject FROM ontodb_state))
      OR EXISTS (SELECT 1 FROM ontodb_link f WHERE f.subject = (SELECT told_subject FROM ontodb_state)));
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    SELECT (SELECT change_no FROM ontodb_state), 'untell', strftime('%Y-%m-%d %H:%M:%f', 'now'), (SELECT program
        FROM ontodb_lock) WHERE EXISTS (SELECT 1 FROM ontodb_evidence WHERE negated IN (0, 1)
        AND gene = (SELECT told_subject FROM ontodb_state) AND removed IS NULL)
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_evidence SET removed = (SELECT change_no FROM ontodb_state)
      WHERE EXISTS (SELECT 1 FROM ontodb_evidence WHERE negated IN (0, 1)
      AND gene = (SELECT told_subject FROM ontodb_state) AND removed IS NULL) AND negated IN (0, 1)
      AND gene = (SELECT told_subject FROM ontodb_state) AND removed IS NULL;
  INSERT INTO ontodb_attempt_all
    SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h
        WHERE h.subject = (SELECT told_subject FROM ontodb_state) ORDER BY h.object <> 0, h.relation LIMIT 1;
END;

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE VIEW "ontodb_held_statement" AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object,
  h.relation % 2 AS negated, o.datatype, o.lang, f.source,
  coalesce((SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

INSERT INTO "ontodb_meta" (name, value) VALUES
('layout','packed');

INSERT INTO "ontodb_prefix" (id, prefix, iri) VALUES
(0,'','http://example.org/faculty#'),
(1,'rdfs','http://www.w3.org/2000/01/rdf-schema#'),
(2,'xsd','http://www.w3.org/2001/XMLSchema#'),
(3,'owl','http://www.w3.org/2002/07/owl#');

INSERT INTO "ontodb_predicate" (id, name, term, iri, label, objects, datatype, table_name, direct, negatable, nullable, hidden) VALUES
(0,'label','rdfs:label','http://www.w3.org/2000/01/rdf-schema#label',NULL,'either','xsd:string','related',0,0,0,0),
(2,'comment','rdfs:comment','http://www.w3.org/2000/01/rdf-schema#comment',NULL,'either','xsd:string','related',0,0,0,0),
(4,'Faculty','Faculty','http://example.org/faculty#Faculty',NULL,'','','instance_of',0,1,0,0),
(6,'Person','Person','http://example.org/faculty#Person',NULL,'','','instance_of',0,1,0,0),
(8,'Professor','Professor','http://example.org/faculty#Professor',NULL,'','','instance_of',0,1,0,0),
(10,'Student','Student','http://example.org/faculty#Student',NULL,'','','instance_of',0,1,0,0),
(12,'advises','advises','http://example.org/faculty#advises',NULL,'individuals','','related',0,1,0,0),
(14,'firstname','firstname','http://example.org/faculty#firstname',NULL,'literals','xsd:string','related',0,1,0,0),
(16,'lastname','lastname','http://example.org/faculty#lastname',NULL,'literals','xsd:string','related',0,1,0,0);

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
(4,'firstname Domain Person','../ontologies/faculty.ttl',16),
(6,'lastname Domain Person','../ontologies/faculty.ttl',17),
(8,'advises Domain Faculty','../ontologies/faculty.ttl',18),
(9,'advises Range Student','../ontologies/faculty.ttl',18);

INSERT INTO "ontodb_rule" (id, axiom, conclusion, probe, probe_end, probe_finds, probed) VALUES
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

INSERT INTO "ontodb_premise" (rule, place, relation, shape, probe, probe_end, probe_finds, probed, others) VALUES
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

INSERT INTO "ontodb_closure" (relation, implied, object, rule) VALUES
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

