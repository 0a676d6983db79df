-- The format and layout of this database, and whether it is whole.
CREATE TABLE "ontodb_meta" (
  name text COLLATE "C" NOT NULL,
  value text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_meta_primary" PRIMARY KEY (name)
);

-- label
CREATE TABLE "label" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL DEFAULT 'xsd:string',
  lang text COLLATE "C" NOT NULL DEFAULT '',
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_0_label_primary" PRIMARY KEY (subject, object_key)
);

-- comment
CREATE TABLE "comment" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL DEFAULT 'xsd:string',
  lang text COLLATE "C" NOT NULL DEFAULT '',
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_2_comment_primary" PRIMARY KEY (subject, object_key)
);

-- Faculty
--   Faculty SubClassOf Person  (faculty.ttl:12)
CREATE TABLE "faculty" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_4_faculty_primary" PRIMARY KEY (id)
);

-- not Faculty
--   Professor SubClassOf Faculty  (faculty.ttl:13)
CREATE TABLE "_faculty" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_5_not_faculty_primary" PRIMARY KEY (id)
);

-- Person
CREATE TABLE "person" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_6_person_primary" PRIMARY KEY (id)
);

-- not Person
--   Faculty SubClassOf Person  (faculty.ttl:12)
--   Student SubClassOf Person  (faculty.ttl:14)
CREATE TABLE "_person" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_7_not_person_primary" PRIMARY KEY (id)
);

-- Professor
--   Professor SubClassOf Faculty  (faculty.ttl:13)
CREATE TABLE "professor" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_8_professor_primary" PRIMARY KEY (id)
);

-- not Professor
CREATE TABLE "_professor" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_9_not_professor_primary" PRIMARY KEY (id)
);

-- Student
--   Student SubClassOf Person  (faculty.ttl:14)
CREATE TABLE "student" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_10_student_primary" PRIMARY KEY (id)
);

-- not Student
CREATE TABLE "_student" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_11_not_student_primary" PRIMARY KEY (id)
);

-- advises
--   advises Domain Faculty  (faculty.ttl:18)
--   advises Range Student  (faculty.ttl:18)
CREATE TABLE "advises" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_12_advises_primary" PRIMARY KEY (subject, object)
);

-- not advises
CREATE TABLE "_advises" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_13_not_advises_primary" PRIMARY KEY (subject, object)
);

-- firstname
--   firstname Domain Person  (faculty.ttl:16)
--   firstname Range xsd:string  (faculty.ttl:16)
CREATE TABLE "firstname" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL DEFAULT 'xsd:string',
  lang text COLLATE "C" NOT NULL DEFAULT '',
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_14_firstname_primary" PRIMARY KEY (subject, object_key)
);

-- not firstname
CREATE TABLE "_firstname" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL DEFAULT 'xsd:string',
  lang text COLLATE "C" NOT NULL DEFAULT '',
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_15_not_firstname_primary" PRIMARY KEY (subject, object_key)
);

-- lastname
--   lastname Domain Person  (faculty.ttl:17)
--   lastname Range xsd:string  (faculty.ttl:17)
CREATE TABLE "lastname" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL DEFAULT 'xsd:string',
  lang text COLLATE "C" NOT NULL DEFAULT '',
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_16_lastname_primary" PRIMARY KEY (subject, object_key)
);

-- not lastname
CREATE TABLE "_lastname" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL DEFAULT 'xsd:string',
  lang text COLLATE "C" NOT NULL DEFAULT '',
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_17_not_lastname_primary" PRIMARY KEY (subject, object_key)
);

-- One row, which every writer updates first. It counts changes and steps of inference.
CREATE TABLE "ontodb_lock" (
  id integer NOT NULL,
  change_no bigint NOT NULL,
  step bigint NOT NULL,
  program integer NOT NULL,
  mode integer NOT NULL,
  told integer NOT NULL,
  CONSTRAINT "ontodb_lock_primary" PRIMARY KEY (id)
);

-- Every version of the compiled ontology, encoded and in parts.
CREATE TABLE "ontodb_program" (
  version integer NOT NULL,
  part integer NOT NULL,
  content text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_program_primary" PRIMARY KEY (version, part)
);

-- A digest of each object that ontodb installed. Rewritten is that of the definition as a server keeps it, where that is not as given.
CREATE TABLE "ontodb_object" (
  kind text COLLATE "C" NOT NULL,
  name text COLLATE "C" NOT NULL,
  digest text COLLATE "C" NOT NULL,
  rewritten text COLLATE "C",
  CONSTRAINT "ontodb_object_primary" PRIMARY KEY (kind, name)
);

-- Classes and properties. A relation is a predicate's id, plus one if negated. Term is its IRI, stored as an individual's is.
CREATE TABLE "ontodb_predicate" (
  id integer NOT NULL,
  name text COLLATE "C" NOT NULL,
  iri text COLLATE "C" NOT NULL,
  term text COLLATE "C" NOT NULL,
  label text COLLATE "C",
  objects text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL,
  table_name text COLLATE "C" NOT NULL,
  direct integer NOT NULL,
  negatable integer NOT NULL,
  nullable integer NOT NULL,
  hidden integer NOT NULL,
  CONSTRAINT "ontodb_predicate_primary" PRIMARY KEY (id)
);

-- The stated superclasses and superproperties of each predicate, and the direct ones that are inferred.
CREATE TABLE "ontodb_parent" (
  child integer NOT NULL,
  parent integer NOT NULL,
  CONSTRAINT "ontodb_parent_primary" PRIMARY KEY (child, parent)
);

-- The rows of ontodb_parent that are inferred, and not stated.
CREATE TABLE "ontodb_entailed" (
  child integer NOT NULL,
  parent integer NOT NULL,
  CONSTRAINT "ontodb_entailed_primary" PRIMARY KEY (child, parent)
);

-- What ontodb_tell takes for a predicate, but for the spellings that follow from a name such as GO:0005634.
CREATE TABLE "ontodb_alias" (
  alias text COLLATE "C" NOT NULL,
  class integer NOT NULL,
  predicate integer NOT NULL,
  CONSTRAINT "ontodb_alias_primary" PRIMARY KEY (alias, class)
);

-- The namespaces whose names are stored short. The empty prefix is the ontology's own.
CREATE TABLE "ontodb_prefix" (
  id integer NOT NULL,
  prefix text COLLATE "C" NOT NULL,
  iri text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_prefix_primary" PRIMARY KEY (id)
);

-- The axioms that ontodb_log shows, but for those that only say A SubClassOf B.
CREATE TABLE "ontodb_axiom" (
  id integer NOT NULL,
  text text COLLATE "C" NOT NULL,
  file text COLLATE "C" NOT NULL,
  line integer NOT NULL,
  CONSTRAINT "ontodb_axiom_primary" PRIMARY KEY (id)
);

-- The rules that have a conclusion.
CREATE TABLE "ontodb_rule" (
  id integer NOT NULL,
  axiom integer NOT NULL,
  conclusion integer,
  probe integer NOT NULL,
  probe_end integer NOT NULL,
  probe_finds integer NOT NULL,
  probed integer NOT NULL,
  CONSTRAINT "ontodb_rule_primary" PRIMARY KEY (id)
);

-- The premises of each rule. Shape says which statement runs it, and the probe is a lookup that may spare that.
-- Others lists the relations of the other premises.
CREATE TABLE "ontodb_premise" (
  rule integer NOT NULL,
  place integer NOT NULL,
  relation integer NOT NULL,
  shape integer NOT NULL,
  probe integer NOT NULL,
  probe_end integer NOT NULL,
  probe_finds integer NOT NULL,
  probed integer NOT NULL,
  others text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_premise_primary" PRIMARY KEY (rule, place)
);

-- The classes and NULL rows that each class implies by itself, and a rule that concludes each. A large ontology has none.
-- A class lists itself if nothing else can follow for a new individual.
CREATE TABLE "ontodb_closure" (
  relation integer NOT NULL,
  implied integer NOT NULL,
  object integer NOT NULL,
  rule integer,
  CONSTRAINT "ontodb_closure_primary" PRIMARY KEY (relation, implied)
);

-- The relations that have a table. Each is deeper than those at which its foreign keys point.
CREATE TABLE "ontodb_depth" (
  relation integer NOT NULL,
  depth integer NOT NULL,
  CONSTRAINT "ontodb_depth_primary" PRIMARY KEY (relation)
);

-- The individuals, which have no datatype, and the literals. All spellings of one value have the same value_id.
CREATE TABLE "ontodb_node" (
  id integer NOT NULL,
  text text COLLATE "C",
  datatype text COLLATE "C" NOT NULL,
  lang text COLLATE "C" NOT NULL,
  value_id integer NOT NULL,
  number double precision,
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  CONSTRAINT "ontodb_node_primary" PRIMARY KEY (id)
);

-- Each command that wrote, and each row that a SQL client wrote. Times are UTC.
CREATE TABLE "ontodb_change" (
  change_no bigint NOT NULL,
  kind text COLLATE "C" NOT NULL,
  made_at timestamp NOT NULL,
  program integer NOT NULL,
  CONSTRAINT "ontodb_change_primary" PRIMARY KEY (change_no)
);

-- The files that statements came from. File 0 stands for SQL clients.
CREATE TABLE "ontodb_file" (
  id integer NOT NULL,
  source text COLLATE "C" NOT NULL,
  name text COLLATE "C" NOT NULL,
  digest text COLLATE "C" NOT NULL,
  kind text COLLATE "C" NOT NULL,
  mapping text COLLATE "C" NOT NULL,
  change_no bigint NOT NULL,
  CONSTRAINT "ontodb_file_primary" PRIMARY KEY (id)
);

-- The row that a statement's line stands for, where its file is another database.
CREATE TABLE "ontodb_row" (
  file integer NOT NULL,
  line integer NOT NULL,
  table_name text COLLATE "C" NOT NULL,
  row_key text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_row_primary" PRIMARY KEY (file, line)
);

-- Every statement ever made, with the change that removed it, if one did.
CREATE TABLE "ontodb_assertion" (
  relation integer NOT NULL,
  subject integer NOT NULL,
  object integer NOT NULL,
  spelling integer NOT NULL,
  change_no bigint NOT NULL,
  seq integer NOT NULL,
  file integer NOT NULL,
  line integer NOT NULL,
  removed bigint,
  CONSTRAINT "ontodb_assertion_primary" PRIMARY KEY (relation, subject, object, change_no, seq)
);

-- The named graph of each statement that has one. The statement itself says whether it still stands.
CREATE TABLE "ontodb_quad" (
  graph integer NOT NULL,
  relation integer NOT NULL,
  subject integer NOT NULL,
  object integer NOT NULL,
  spelling integer NOT NULL,
  change_no bigint NOT NULL,
  seq integer NOT NULL,
  CONSTRAINT "ontodb_quad_primary" PRIMARY KEY (graph, relation, subject, object, change_no, seq)
);

-- What annotation lines say of their gene products.
CREATE TABLE "ontodb_product" (
  id integer NOT NULL,
  checksum integer NOT NULL,
  symbol text COLLATE "C" NOT NULL,
  gene_name text COLLATE "C" NOT NULL,
  taxon text COLLATE "C" NOT NULL,
  type text COLLATE "C" NOT NULL,
  synonyms text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_product_primary" PRIMARY KEY (id)
);

-- How, when and by whom annotations were made. Aspect is set only where the ontology does not give it.
CREATE TABLE "ontodb_method" (
  id integer NOT NULL,
  checksum integer NOT NULL,
  relation text COLLATE "C" NOT NULL,
  evidence text COLLATE "C" NOT NULL,
  date text COLLATE "C" NOT NULL,
  assigned_by text COLLATE "C" NOT NULL,
  aspect text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_method_primary" PRIMARY KEY (id)
);

-- The references of annotation lines.
CREATE TABLE "ontodb_citation" (
  id integer NOT NULL,
  checksum integer NOT NULL,
  reference text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_citation_primary" PRIMARY KEY (id)
);

-- The remaining columns of annotation lines.
CREATE TABLE "ontodb_detail" (
  id integer NOT NULL,
  checksum integer NOT NULL,
  with_from text COLLATE "C" NOT NULL,
  extension text COLLATE "C" NOT NULL,
  form text COLLATE "C" NOT NULL,
  written_term text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_detail_primary" PRIMARY KEY (id)
);

-- Each line of an annotation file. Term is the class, as a relation, or -1 if the ontology lacks it.
CREATE TABLE "ontodb_evidence" (
  negated integer NOT NULL,
  gene integer NOT NULL,
  change_no bigint NOT NULL,
  seq integer NOT NULL,
  term integer NOT NULL,
  file integer NOT NULL,
  line integer NOT NULL,
  product integer NOT NULL,
  method integer NOT NULL,
  citation integer NOT NULL,
  detail integer NOT NULL,
  removed bigint,
  CONSTRAINT "ontodb_evidence_primary" PRIMARY KEY (negated, gene, change_no, seq)
);

-- Pairs of genes whose annotations are compared.
CREATE TABLE "ontodb_ortholog" (
  gene text COLLATE "C" NOT NULL,
  ortholog text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_ortholog_primary" PRIMARY KEY (gene, ortholog)
);

-- The labels of changes.
CREATE TABLE "ontodb_release" (
  label text COLLATE "C" NOT NULL,
  change_no bigint NOT NULL,
  CONSTRAINT "ontodb_release_primary" PRIMARY KEY (label, change_no)
);

-- The files of derived sources, whose statements hold nothing alive.
CREATE TABLE "ontodb_derived" (
  file integer NOT NULL,
  CONSTRAINT "ontodb_derived_primary" PRIMARY KEY (file)
);

-- Statements that are withdrawn, and stand while a foreign key needs a class of the individual. A companion is the rest of what was said of one that was withdrawn whole.
CREATE TABLE "ontodb_held" (
  relation integer NOT NULL,
  subject integer NOT NULL,
  object integer NOT NULL,
  spelling integer NOT NULL,
  change_no bigint NOT NULL,
  seq integer NOT NULL,
  individual integer NOT NULL,
  companion integer NOT NULL,
  retry integer NOT NULL,
  CONSTRAINT "ontodb_held_primary" PRIMARY KEY (relation, subject, object, change_no, seq)
);

-- The types that foreign keys infer from the statements of ontology files.
CREATE TABLE "ontodb_implied" (
  relation integer NOT NULL,
  subject integer NOT NULL,
  rule integer NOT NULL,
  CONSTRAINT "ontodb_implied_primary" PRIMARY KEY (relation, subject)
);

-- The facts of outlets that have come and gone, until their bridges' targets have taken them.
CREATE TABLE "ontodb_queue" (
  bridge integer NOT NULL,
  step bigint NOT NULL,
  change_no bigint NOT NULL,
  relation integer NOT NULL,
  subject integer NOT NULL,
  object integer NOT NULL,
  spelling integer NOT NULL,
  holds integer NOT NULL,
  CONSTRAINT "ontodb_queue_primary" PRIMARY KEY (bridge, step)
);

-- The facts that bridges brought and this database has set aside.
CREATE TABLE "ontodb_refusal" (
  file integer NOT NULL,
  seq integer NOT NULL,
  relation integer NOT NULL,
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL,
  lang text COLLATE "C" NOT NULL,
  reason text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_refusal_primary" PRIMARY KEY (file, seq)
);

-- The terms, obsolete ones included, and the other nodes that the ontology describes them with. The digest is of all that is said of one.
CREATE TABLE "ontodb_entry" (
  id integer NOT NULL,
  term text COLLATE "C" NOT NULL,
  name text COLLATE "C" NOT NULL,
  kind text COLLATE "C" NOT NULL,
  digest bigint NOT NULL,
  CONSTRAINT "ontodb_entry_primary" PRIMARY KEY (id)
);

-- The properties that describe entries, once for each datatype and language of their values.
CREATE TABLE "ontodb_form" (
  id integer NOT NULL,
  term text COLLATE "C" NOT NULL,
  name text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL,
  lang text COLLATE "C" NOT NULL,
  links integer NOT NULL,
  CONSTRAINT "ontodb_form_primary" PRIMARY KEY (id)
);

-- The annotations of entries, and the literals in axioms.
CREATE TABLE "ontodb_entry_note" (
  entry integer NOT NULL,
  form integer NOT NULL,
  seq integer NOT NULL,
  value text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_entry_note_primary" PRIMARY KEY (entry, form, seq)
);

-- The triples of axioms, but for those that ontodb_predicate and ontodb_parent hold.
CREATE TABLE "ontodb_entry_link" (
  entry integer NOT NULL,
  form integer NOT NULL,
  object integer NOT NULL,
  CONSTRAINT "ontodb_entry_link_primary" PRIMARY KEY (entry, form, object)
);

-- The index that ontodb search reads: each word, and the entries that have it, encoded.
CREATE TABLE "ontodb_word" (
  word text COLLATE "C" NOT NULL,
  entries text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_word_primary" PRIMARY KEY (word)
);

-- The genes and symbols that each change's annotation lines have, and their words, for ontodb search.
CREATE TABLE "ontodb_gene" (
  change_no bigint NOT NULL,
  seq integer NOT NULL,
  words text COLLATE "C" NOT NULL,
  gene text COLLATE "C" NOT NULL,
  symbol text COLLATE "C" NOT NULL,
  CONSTRAINT "ontodb_gene_primary" PRIMARY KEY (change_no, seq)
);

-- The hierarchy, cut into chains: each predicate is below those at earlier places of its chain.
CREATE TABLE "ontodb_chain" (
  predicate integer NOT NULL,
  chain integer NOT NULL,
  place integer NOT NULL,
  CONSTRAINT "ontodb_chain_primary" PRIMARY KEY (predicate)
);

-- For each chain that has an ancestor of a predicate, the last place that has one.
CREATE TABLE "ontodb_reach" (
  predicate integer NOT NULL,
  chain integer NOT NULL,
  place integer NOT NULL,
  CONSTRAINT "ontodb_reach_primary" PRIMARY KEY (predicate, chain)
);

-- Who is in which class, or with an odd relation, is not. Step and rule are the log.
CREATE TABLE "ontodb_member" (
  relation integer NOT NULL,
  subject integer NOT NULL,
  asserted integer NOT NULL,
  step bigint,
  rule integer,
  CONSTRAINT "ontodb_member_primary" PRIMARY KEY (relation, subject)
);

-- Who has which value, or with an odd relation, has not. Step and rule are the log.
CREATE TABLE "ontodb_link" (
  relation integer NOT NULL,
  subject integer NOT NULL,
  object integer NOT NULL,
  spelling integer NOT NULL,
  asserted integer NOT NULL,
  step bigint,
  rule integer,
  CONSTRAINT "ontodb_link_primary" PRIMARY KEY (relation, subject, object)
);

-- Has no rows. Its type holds the variables that ontodb's functions hand on.
CREATE TABLE "ontodb_state" (
  change_no bigint,
  step bigint,
  first_round bigint,
  this_round bigint,
  next_round bigint,
  wave bigint,
  least_object bigint,
  greatest_object bigint,
  added_links bigint,
  rederiving bigint,
  scope bigint,
  shortcut bigint,
  found bigint,
  subject_node bigint,
  object_node bigint,
  object_spelling bigint,
  new_nodes bigint,
  told_relation bigint,
  told_subject bigint,
  told_spelling bigint,
  replaced_object bigint,
  breach_rank bigint,
  breach_rule bigint,
  breach_code bigint,
  breach_detail text COLLATE "C",
  told_key text COLLATE "C",
  wanted_relations text COLLATE "C",
  rows_added bigint,
  told_fact text COLLATE "C"
);

-- The facts that a client's row brings, by round of inference. It is empty between statements.
CREATE TABLE "ontodb_work" (
  change_no bigint NOT NULL,
  round integer NOT NULL,
  relation integer NOT NULL,
  subject integer NOT NULL,
  object integer NOT NULL,
  spelling integer NOT NULL,
  rule integer,
  CONSTRAINT "ontodb_work_primary" PRIMARY KEY (change_no, round, relation, subject, object)
);

-- The rows of a client's statement, while they are checked and numbered. It is empty between statements.
CREATE TABLE "ontodb_stage" (
  change_no bigint NOT NULL,
  seq bigint NOT NULL,
  relation integer,
  subject text COLLATE "C",
  object text COLLATE "C",
  datatype text COLLATE "C",
  lang text COLLATE "C",
  CONSTRAINT "ontodb_stage_primary" PRIMARY KEY (change_no, seq)
);

-- Takes any statement. The object is NULL for a class; negated, datatype and lang are optional.
-- It is empty between statements.
CREATE TABLE "ontodb_tell" (
  subject text COLLATE "C",
  predicate text COLLATE "C",
  object text COLLATE "C",
  negated information_schema.character_data,
  datatype text COLLATE "C",
  lang text COLLATE "C"
);

-- Statements as ontodb_tell takes them, which have no effect until ontodb_close is given their batch.
CREATE TABLE "ontodb_batch" (
  batch text COLLATE "C" NOT NULL,
  subject text COLLATE "C",
  predicate text COLLATE "C",
  object text COLLATE "C",
  negated information_schema.character_data,
  datatype text COLLATE "C",
  lang text COLLATE "C",
  id bigint GENERATED BY DEFAULT AS IDENTITY NOT NULL,
  CONSTRAINT "ontodb_batch_primary" PRIMARY KEY (id)
);

-- Tells the rows that ontodb_batch has of a batch, and judges them as a whole.
-- It is empty between statements.
CREATE TABLE "ontodb_close" (
  batch text COLLATE "C"
);

-- The facts whose foreign keys a client has deferred to its commit. It is empty between transactions.
CREATE TABLE "ontodb_postponed" (
  relation integer NOT NULL,
  subject integer NOT NULL,
  object integer NOT NULL,
  spelling integer NOT NULL,
  CONSTRAINT "ontodb_postponed_primary" PRIMARY KEY (relation, subject, object)
);

-- The facts that a retraction has put in doubt, as they were stored. It is empty between statements.
-- Stated marks a withdrawn one, needed one that a foreign key needs, and support is a rule that still gives it.
CREATE TABLE "ontodb_doubt" (
  change_no bigint NOT NULL,
  relation integer NOT NULL,
  subject integer NOT NULL,
  object integer NOT NULL,
  spelling integer NOT NULL,
  asserted integer NOT NULL DEFAULT 0,
  step bigint,
  rule integer,
  wave integer NOT NULL,
  state integer NOT NULL DEFAULT 0,
  stated integer NOT NULL DEFAULT 0,
  covered integer NOT NULL DEFAULT 0,
  needed integer NOT NULL DEFAULT 0,
  support integer,
  CONSTRAINT "ontodb_doubt_primary" PRIMARY KEY (change_no, relation, subject, object)
);

-- Retracts any statement, and takes what ontodb_tell does. A subject alone stands for all its statements.
-- It is empty between statements.
CREATE TABLE "ontodb_untell" (
  subject text COLLATE "C",
  predicate text COLLATE "C",
  object text COLLATE "C",
  negated information_schema.character_data,
  datatype text COLLATE "C",
  lang text COLLATE "C"
);

CREATE INDEX "ontodb_0_label_index_1" ON "label" USING spgist (object);

CREATE OR REPLACE FUNCTION "ontodb_0_label_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_0_label_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_0_label_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "label"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_0_label_before_statement"();
ALTER TABLE "label" ENABLE ALWAYS TRIGGER "ontodb_0_label_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_0_label_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  IF (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL OR NEW.datatype IS NULL
      OR length(CAST(NEW.datatype AS text)) > 380 OR NEW.lang IS NULL OR length(CAST(NEW.lang AS text)) > 380) THEN
    vars := ontodb_enter(vars, 0, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  vars := ontodb_find_key(vars, NEW.object, NEW.datatype, NEW.lang);
  NEW.object_key = vars.told_key;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_0_label_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_0_label_before_insert" BEFORE INSERT ON "label"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_0_label_before_insert"();
ALTER TABLE "label" ENABLE ALWAYS TRIGGER "ontodb_0_label_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_0_label_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 0, t.subject, t.object, t.datatype, t.lang FROM new_rows t;
    vars := ontodb_accept_staged(vars, 0);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_0_label_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_0_label_after_insert" AFTER INSERT ON "label"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_0_label_after_insert"();
ALTER TABLE "label" ENABLE ALWAYS TRIGGER "ontodb_0_label_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_0_label_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 0, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_0_label_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_0_label_before_update" BEFORE UPDATE ON "label"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT (((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang))))
  EXECUTE FUNCTION "ontodb_0_label_before_update"();
ALTER TABLE "label" ENABLE ALWAYS TRIGGER "ontodb_0_label_before_update";

CREATE OR REPLACE FUNCTION "ontodb_0_label_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  vars := ontodb_before_value(vars, 0, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, NEW.datatype, NEW.lang, 0);
  NEW.object_key = vars.told_key;
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_0_label_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_0_label_before_value" BEFORE UPDATE OF object, datatype, lang ON "label"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND ((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang)))
  EXECUTE FUNCTION "ontodb_0_label_before_value"();
ALTER TABLE "label" ENABLE ALWAYS TRIGGER "ontodb_0_label_before_value";

CREATE OR REPLACE FUNCTION "ontodb_0_label_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 0, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_0_label_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_0_label_after_delete" AFTER DELETE ON "label"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_0_label_after_delete"();
ALTER TABLE "label" ENABLE ALWAYS TRIGGER "ontodb_0_label_after_delete";

CREATE INDEX "ontodb_2_comment_index_1" ON "comment" USING spgist (object);

CREATE OR REPLACE FUNCTION "ontodb_2_comment_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_2_comment_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_2_comment_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "comment"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_2_comment_before_statement"();
ALTER TABLE "comment" ENABLE ALWAYS TRIGGER "ontodb_2_comment_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_2_comment_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  IF (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL OR NEW.datatype IS NULL
      OR length(CAST(NEW.datatype AS text)) > 380 OR NEW.lang IS NULL OR length(CAST(NEW.lang AS text)) > 380) THEN
    vars := ontodb_enter(vars, 2, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  vars := ontodb_find_key(vars, NEW.object, NEW.datatype, NEW.lang);
  NEW.object_key = vars.told_key;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_2_comment_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_2_comment_before_insert" BEFORE INSERT ON "comment"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_2_comment_before_insert"();
ALTER TABLE "comment" ENABLE ALWAYS TRIGGER "ontodb_2_comment_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_2_comment_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 2, t.subject, t.object, t.datatype, t.lang FROM new_rows t;
    vars := ontodb_accept_staged(vars, 2);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_2_comment_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_2_comment_after_insert" AFTER INSERT ON "comment"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_2_comment_after_insert"();
ALTER TABLE "comment" ENABLE ALWAYS TRIGGER "ontodb_2_comment_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_2_comment_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 2, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_2_comment_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_2_comment_before_update" BEFORE UPDATE ON "comment"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT (((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang))))
  EXECUTE FUNCTION "ontodb_2_comment_before_update"();
ALTER TABLE "comment" ENABLE ALWAYS TRIGGER "ontodb_2_comment_before_update";

CREATE OR REPLACE FUNCTION "ontodb_2_comment_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '' AND 1 = 0) THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  vars := ontodb_before_value(vars, 2, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, NEW.datatype, NEW.lang, 0);
  NEW.object_key = vars.told_key;
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_2_comment_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_2_comment_before_value" BEFORE UPDATE OF object, datatype, lang ON "comment"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND ((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang)))
  EXECUTE FUNCTION "ontodb_2_comment_before_value"();
ALTER TABLE "comment" ENABLE ALWAYS TRIGGER "ontodb_2_comment_before_value";

CREATE OR REPLACE FUNCTION "ontodb_2_comment_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 2, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_2_comment_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_2_comment_after_delete" AFTER DELETE ON "comment"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_2_comment_after_delete"();
ALTER TABLE "comment" ENABLE ALWAYS TRIGGER "ontodb_2_comment_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_4_faculty_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  -- Even after SET CONSTRAINTS ALL IMMEDIATE, these must wait for the inferences.
  SET CONSTRAINTS ontodb_rule_7 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_4_faculty_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_faculty_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "faculty"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_4_faculty_before_statement"();
ALTER TABLE "faculty" ENABLE ALWAYS TRIGGER "ontodb_4_faculty_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_4_faculty_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380) THEN
    vars := ontodb_enter(vars, 4, NEW.id, '', '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_4_faculty_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_faculty_before_insert" BEFORE INSERT ON "faculty"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_4_faculty_before_insert"();
ALTER TABLE "faculty" ENABLE ALWAYS TRIGGER "ontodb_4_faculty_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_4_faculty_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 4, t.id, '', '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 4);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_4_faculty_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_faculty_after_insert" AFTER INSERT ON "faculty"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_4_faculty_after_insert"();
ALTER TABLE "faculty" ENABLE ALWAYS TRIGGER "ontodb_4_faculty_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_4_faculty_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 4, OLD.id, '', '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.id IS DISTINCT FROM OLD.id) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_4_faculty_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_faculty_before_update" BEFORE UPDATE ON "faculty"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_4_faculty_before_update"();
ALTER TABLE "faculty" ENABLE ALWAYS TRIGGER "ontodb_4_faculty_before_update";

CREATE OR REPLACE FUNCTION "ontodb_4_faculty_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 4, OLD.id, '', '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_4_faculty_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_faculty_after_delete" AFTER DELETE ON "faculty"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_4_faculty_after_delete"();
ALTER TABLE "faculty" ENABLE ALWAYS TRIGGER "ontodb_4_faculty_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_5_not_faculty_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_faculty_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_faculty_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_faculty"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_5_not_faculty_before_statement"();
ALTER TABLE "_faculty" ENABLE ALWAYS TRIGGER "ontodb_5_not_faculty_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_5_not_faculty_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380) THEN
    vars := ontodb_enter(vars, 5, NEW.id, '', '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_faculty_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_faculty_before_insert" BEFORE INSERT ON "_faculty"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_5_not_faculty_before_insert"();
ALTER TABLE "_faculty" ENABLE ALWAYS TRIGGER "ontodb_5_not_faculty_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_5_not_faculty_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 5, t.id, '', '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 5);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_faculty_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_faculty_after_insert" AFTER INSERT ON "_faculty"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_5_not_faculty_after_insert"();
ALTER TABLE "_faculty" ENABLE ALWAYS TRIGGER "ontodb_5_not_faculty_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_5_not_faculty_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 5, OLD.id, '', '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.id IS DISTINCT FROM OLD.id) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_faculty_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_faculty_before_update" BEFORE UPDATE ON "_faculty"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_5_not_faculty_before_update"();
ALTER TABLE "_faculty" ENABLE ALWAYS TRIGGER "ontodb_5_not_faculty_before_update";

CREATE OR REPLACE FUNCTION "ontodb_5_not_faculty_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 5, OLD.id, '', '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_faculty_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_faculty_after_delete" AFTER DELETE ON "_faculty"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_5_not_faculty_after_delete"();
ALTER TABLE "_faculty" ENABLE ALWAYS TRIGGER "ontodb_5_not_faculty_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_6_person_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_6_person_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_person_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "person"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_6_person_before_statement"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_6_person_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_6_person_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380) THEN
    vars := ontodb_enter(vars, 6, NEW.id, '', '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_6_person_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_person_before_insert" BEFORE INSERT ON "person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_6_person_before_insert"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_6_person_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_6_person_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 6, t.id, '', '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 6);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_6_person_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_person_after_insert" AFTER INSERT ON "person"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_6_person_after_insert"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_6_person_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_6_person_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 6, OLD.id, '', '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.id IS DISTINCT FROM OLD.id) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_6_person_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_person_before_update" BEFORE UPDATE ON "person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_6_person_before_update"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_6_person_before_update";

CREATE OR REPLACE FUNCTION "ontodb_6_person_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 6, OLD.id, '', '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_6_person_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_person_after_delete" AFTER DELETE ON "person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_6_person_after_delete"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_6_person_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_7_not_person_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_person_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_person_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_person"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_7_not_person_before_statement"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_7_not_person_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_7_not_person_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380) THEN
    vars := ontodb_enter(vars, 7, NEW.id, '', '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_person_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_person_before_insert" BEFORE INSERT ON "_person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_7_not_person_before_insert"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_7_not_person_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_7_not_person_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 7, t.id, '', '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 7);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_person_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_person_after_insert" AFTER INSERT ON "_person"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_7_not_person_after_insert"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_7_not_person_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_7_not_person_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 7, OLD.id, '', '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.id IS DISTINCT FROM OLD.id) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_person_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_person_before_update" BEFORE UPDATE ON "_person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_7_not_person_before_update"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_7_not_person_before_update";

CREATE OR REPLACE FUNCTION "ontodb_7_not_person_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 7, OLD.id, '', '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_person_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_person_after_delete" AFTER DELETE ON "_person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_7_not_person_after_delete"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_7_not_person_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_8_professor_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  -- Even after SET CONSTRAINTS ALL IMMEDIATE, these must wait for the inferences.
  SET CONSTRAINTS ontodb_rule_9 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_8_professor_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_professor_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "professor"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_8_professor_before_statement"();
ALTER TABLE "professor" ENABLE ALWAYS TRIGGER "ontodb_8_professor_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_8_professor_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380) THEN
    vars := ontodb_enter(vars, 8, NEW.id, '', '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_8_professor_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_professor_before_insert" BEFORE INSERT ON "professor"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_8_professor_before_insert"();
ALTER TABLE "professor" ENABLE ALWAYS TRIGGER "ontodb_8_professor_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_8_professor_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 8, t.id, '', '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 8);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_8_professor_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_professor_after_insert" AFTER INSERT ON "professor"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_8_professor_after_insert"();
ALTER TABLE "professor" ENABLE ALWAYS TRIGGER "ontodb_8_professor_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_8_professor_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 8, OLD.id, '', '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.id IS DISTINCT FROM OLD.id) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_8_professor_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_professor_before_update" BEFORE UPDATE ON "professor"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_8_professor_before_update"();
ALTER TABLE "professor" ENABLE ALWAYS TRIGGER "ontodb_8_professor_before_update";

CREATE OR REPLACE FUNCTION "ontodb_8_professor_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 8, OLD.id, '', '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_8_professor_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_professor_after_delete" AFTER DELETE ON "professor"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_8_professor_after_delete"();
ALTER TABLE "professor" ENABLE ALWAYS TRIGGER "ontodb_8_professor_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_9_not_professor_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_professor_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_professor_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_professor"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_9_not_professor_before_statement"();
ALTER TABLE "_professor" ENABLE ALWAYS TRIGGER "ontodb_9_not_professor_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_9_not_professor_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380) THEN
    vars := ontodb_enter(vars, 9, NEW.id, '', '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_professor_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_professor_before_insert" BEFORE INSERT ON "_professor"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_9_not_professor_before_insert"();
ALTER TABLE "_professor" ENABLE ALWAYS TRIGGER "ontodb_9_not_professor_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_9_not_professor_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 9, t.id, '', '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 9);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_professor_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_professor_after_insert" AFTER INSERT ON "_professor"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_9_not_professor_after_insert"();
ALTER TABLE "_professor" ENABLE ALWAYS TRIGGER "ontodb_9_not_professor_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_9_not_professor_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 9, OLD.id, '', '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.id IS DISTINCT FROM OLD.id) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_professor_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_professor_before_update" BEFORE UPDATE ON "_professor"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_9_not_professor_before_update"();
ALTER TABLE "_professor" ENABLE ALWAYS TRIGGER "ontodb_9_not_professor_before_update";

CREATE OR REPLACE FUNCTION "ontodb_9_not_professor_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 9, OLD.id, '', '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_professor_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_professor_after_delete" AFTER DELETE ON "_professor"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_9_not_professor_after_delete"();
ALTER TABLE "_professor" ENABLE ALWAYS TRIGGER "ontodb_9_not_professor_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_10_student_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  -- Even after SET CONSTRAINTS ALL IMMEDIATE, these must wait for the inferences.
  SET CONSTRAINTS ontodb_rule_11 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_10_student_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_10_student_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "student"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_10_student_before_statement"();
ALTER TABLE "student" ENABLE ALWAYS TRIGGER "ontodb_10_student_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_10_student_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380) THEN
    vars := ontodb_enter(vars, 10, NEW.id, '', '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_10_student_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_10_student_before_insert" BEFORE INSERT ON "student"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_10_student_before_insert"();
ALTER TABLE "student" ENABLE ALWAYS TRIGGER "ontodb_10_student_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_10_student_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 10, t.id, '', '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 10);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_10_student_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_10_student_after_insert" AFTER INSERT ON "student"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_10_student_after_insert"();
ALTER TABLE "student" ENABLE ALWAYS TRIGGER "ontodb_10_student_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_10_student_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 10, OLD.id, '', '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.id IS DISTINCT FROM OLD.id) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_10_student_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_10_student_before_update" BEFORE UPDATE ON "student"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_10_student_before_update"();
ALTER TABLE "student" ENABLE ALWAYS TRIGGER "ontodb_10_student_before_update";

CREATE OR REPLACE FUNCTION "ontodb_10_student_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 10, OLD.id, '', '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_10_student_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_10_student_after_delete" AFTER DELETE ON "student"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_10_student_after_delete"();
ALTER TABLE "student" ENABLE ALWAYS TRIGGER "ontodb_10_student_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_11_not_student_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_student_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_student_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_student"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_11_not_student_before_statement"();
ALTER TABLE "_student" ENABLE ALWAYS TRIGGER "ontodb_11_not_student_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_11_not_student_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380) THEN
    vars := ontodb_enter(vars, 11, NEW.id, '', '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_student_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_student_before_insert" BEFORE INSERT ON "_student"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_11_not_student_before_insert"();
ALTER TABLE "_student" ENABLE ALWAYS TRIGGER "ontodb_11_not_student_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_11_not_student_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 11, t.id, '', '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 11);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_student_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_student_after_insert" AFTER INSERT ON "_student"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_11_not_student_after_insert"();
ALTER TABLE "_student" ENABLE ALWAYS TRIGGER "ontodb_11_not_student_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_11_not_student_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 11, OLD.id, '', '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.id IS DISTINCT FROM OLD.id) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_student_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_student_before_update" BEFORE UPDATE ON "_student"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_11_not_student_before_update"();
ALTER TABLE "_student" ENABLE ALWAYS TRIGGER "ontodb_11_not_student_before_update";

CREATE OR REPLACE FUNCTION "ontodb_11_not_student_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 11, OLD.id, '', '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_student_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_student_after_delete" AFTER DELETE ON "_student"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_11_not_student_after_delete"();
ALTER TABLE "_student" ENABLE ALWAYS TRIGGER "ontodb_11_not_student_after_delete";

CREATE INDEX "ontodb_12_advises_index_1" ON "advises" (object);

CREATE OR REPLACE FUNCTION "ontodb_12_advises_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  -- Even after SET CONSTRAINTS ALL IMMEDIATE, these must wait for the inferences.
  SET CONSTRAINTS ontodb_rule_17, ontodb_rule_18 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_12_advises_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_advises_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "advises"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_12_advises_before_statement"();
ALTER TABLE "advises" ENABLE ALWAYS TRIGGER "ontodb_12_advises_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_12_advises_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL
      OR length(CAST(NEW.object AS text)) > 380) THEN
    vars := ontodb_enter(vars, 12, NEW.subject, NEW.object, '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_12_advises_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_advises_before_insert" BEFORE INSERT ON "advises"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL
      OR length(CAST(NEW.object AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_12_advises_before_insert"();
ALTER TABLE "advises" ENABLE ALWAYS TRIGGER "ontodb_12_advises_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_12_advises_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 12, t.subject, t.object, '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 12);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_12_advises_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_advises_after_insert" AFTER INSERT ON "advises"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_12_advises_after_insert"();
ALTER TABLE "advises" ENABLE ALWAYS TRIGGER "ontodb_12_advises_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_12_advises_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 12, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_12_advises_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_advises_before_update" BEFORE UPDATE ON "advises"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT ((NEW.object IS DISTINCT FROM OLD.object)))
  EXECUTE FUNCTION "ontodb_12_advises_before_update"();
ALTER TABLE "advises" ENABLE ALWAYS TRIGGER "ontodb_12_advises_before_update";

CREATE OR REPLACE FUNCTION "ontodb_12_advises_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_value(vars, 12, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, '', '', 1);
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_12_advises_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_advises_before_value" BEFORE UPDATE OF object ON "advises"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.object IS DISTINCT FROM OLD.object))
  EXECUTE FUNCTION "ontodb_12_advises_before_value"();
ALTER TABLE "advises" ENABLE ALWAYS TRIGGER "ontodb_12_advises_before_value";

CREATE OR REPLACE FUNCTION "ontodb_12_advises_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 12, OLD.subject, OLD.object, '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_12_advises_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_advises_after_delete" AFTER DELETE ON "advises"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_12_advises_after_delete"();
ALTER TABLE "advises" ENABLE ALWAYS TRIGGER "ontodb_12_advises_after_delete";

CREATE INDEX "ontodb_13_not_advises_index_1" ON "_advises" (object);

CREATE OR REPLACE FUNCTION "ontodb_13_not_advises_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_advises_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_advises_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_advises"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_13_not_advises_before_statement"();
ALTER TABLE "_advises" ENABLE ALWAYS TRIGGER "ontodb_13_not_advises_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_13_not_advises_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  IF (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL
      OR length(CAST(NEW.object AS text)) > 380) THEN
    vars := ontodb_enter(vars, 13, NEW.subject, NEW.object, '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_advises_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_advises_before_insert" BEFORE INSERT ON "_advises"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL
      OR length(CAST(NEW.object AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_13_not_advises_before_insert"();
ALTER TABLE "_advises" ENABLE ALWAYS TRIGGER "ontodb_13_not_advises_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_13_not_advises_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 13, t.subject, t.object, '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 13);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_advises_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_advises_after_insert" AFTER INSERT ON "_advises"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_13_not_advises_after_insert"();
ALTER TABLE "_advises" ENABLE ALWAYS TRIGGER "ontodb_13_not_advises_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_13_not_advises_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 13, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_advises_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_advises_before_update" BEFORE UPDATE ON "_advises"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT ((NEW.object IS DISTINCT FROM OLD.object)))
  EXECUTE FUNCTION "ontodb_13_not_advises_before_update"();
ALTER TABLE "_advises" ENABLE ALWAYS TRIGGER "ontodb_13_not_advises_before_update";

CREATE OR REPLACE FUNCTION "ontodb_13_not_advises_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_value(vars, 13, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, '', '', 1);
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_advises_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_advises_before_value" BEFORE UPDATE OF object ON "_advises"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.object IS DISTINCT FROM OLD.object))
  EXECUTE FUNCTION "ontodb_13_not_advises_before_value"();
ALTER TABLE "_advises" ENABLE ALWAYS TRIGGER "ontodb_13_not_advises_before_value";

CREATE OR REPLACE FUNCTION "ontodb_13_not_advises_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 13, OLD.subject, OLD.object, '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_advises_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_advises_after_delete" AFTER DELETE ON "_advises"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_13_not_advises_after_delete"();
ALTER TABLE "_advises" ENABLE ALWAYS TRIGGER "ontodb_13_not_advises_after_delete";

CREATE INDEX "ontodb_14_firstname_index_1" ON "firstname" USING spgist (object);

CREATE OR REPLACE FUNCTION "ontodb_14_firstname_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  -- Even after SET CONSTRAINTS ALL IMMEDIATE, these must wait for the inferences.
  SET CONSTRAINTS ontodb_rule_13 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_firstname_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_firstname_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "firstname"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_14_firstname_before_statement"();
ALTER TABLE "firstname" ENABLE ALWAYS TRIGGER "ontodb_14_firstname_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_14_firstname_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  IF (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL OR NEW.datatype IS NULL
      OR length(CAST(NEW.datatype AS text)) > 380 OR NEW.lang IS NULL OR length(CAST(NEW.lang AS text)) > 380) THEN
    vars := ontodb_enter(vars, 14, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  vars := ontodb_find_key(vars, NEW.object, NEW.datatype, NEW.lang);
  NEW.object_key = vars.told_key;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_firstname_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_firstname_before_insert" BEFORE INSERT ON "firstname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_14_firstname_before_insert"();
ALTER TABLE "firstname" ENABLE ALWAYS TRIGGER "ontodb_14_firstname_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_14_firstname_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 14, t.subject, t.object, t.datatype, t.lang FROM new_rows t;
    vars := ontodb_accept_staged(vars, 14);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_firstname_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_firstname_after_insert" AFTER INSERT ON "firstname"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_14_firstname_after_insert"();
ALTER TABLE "firstname" ENABLE ALWAYS TRIGGER "ontodb_14_firstname_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_14_firstname_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 14, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_firstname_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_firstname_before_update" BEFORE UPDATE ON "firstname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT (((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang))))
  EXECUTE FUNCTION "ontodb_14_firstname_before_update"();
ALTER TABLE "firstname" ENABLE ALWAYS TRIGGER "ontodb_14_firstname_before_update";

CREATE OR REPLACE FUNCTION "ontodb_14_firstname_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  vars := ontodb_before_value(vars, 14, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, NEW.datatype, NEW.lang, 0);
  NEW.object_key = vars.told_key;
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_firstname_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_firstname_before_value" BEFORE UPDATE OF object, datatype, lang ON "firstname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND ((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang)))
  EXECUTE FUNCTION "ontodb_14_firstname_before_value"();
ALTER TABLE "firstname" ENABLE ALWAYS TRIGGER "ontodb_14_firstname_before_value";

CREATE OR REPLACE FUNCTION "ontodb_14_firstname_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 14, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_firstname_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_firstname_after_delete" AFTER DELETE ON "firstname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_14_firstname_after_delete"();
ALTER TABLE "firstname" ENABLE ALWAYS TRIGGER "ontodb_14_firstname_after_delete";

CREATE INDEX "ontodb_15_not_firstname_index_1" ON "_firstname" USING spgist (object);

CREATE OR REPLACE FUNCTION "ontodb_15_not_firstname_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_firstname_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_firstname_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_firstname"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_15_not_firstname_before_statement"();
ALTER TABLE "_firstname" ENABLE ALWAYS TRIGGER "ontodb_15_not_firstname_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_15_not_firstname_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  IF (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL OR NEW.datatype IS NULL
      OR length(CAST(NEW.datatype AS text)) > 380 OR NEW.lang IS NULL OR length(CAST(NEW.lang AS text)) > 380) THEN
    vars := ontodb_enter(vars, 15, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  vars := ontodb_find_key(vars, NEW.object, NEW.datatype, NEW.lang);
  NEW.object_key = vars.told_key;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_firstname_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_firstname_before_insert" BEFORE INSERT ON "_firstname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_15_not_firstname_before_insert"();
ALTER TABLE "_firstname" ENABLE ALWAYS TRIGGER "ontodb_15_not_firstname_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_15_not_firstname_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 15, t.subject, t.object, t.datatype, t.lang FROM new_rows t;
    vars := ontodb_accept_staged(vars, 15);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_firstname_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_firstname_after_insert" AFTER INSERT ON "_firstname"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_15_not_firstname_after_insert"();
ALTER TABLE "_firstname" ENABLE ALWAYS TRIGGER "ontodb_15_not_firstname_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_15_not_firstname_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 15, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_firstname_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_firstname_before_update" BEFORE UPDATE ON "_firstname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT (((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang))))
  EXECUTE FUNCTION "ontodb_15_not_firstname_before_update"();
ALTER TABLE "_firstname" ENABLE ALWAYS TRIGGER "ontodb_15_not_firstname_before_update";

CREATE OR REPLACE FUNCTION "ontodb_15_not_firstname_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  vars := ontodb_before_value(vars, 15, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, NEW.datatype, NEW.lang, 0);
  NEW.object_key = vars.told_key;
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_firstname_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_firstname_before_value" BEFORE UPDATE OF object, datatype, lang ON "_firstname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND ((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang)))
  EXECUTE FUNCTION "ontodb_15_not_firstname_before_value"();
ALTER TABLE "_firstname" ENABLE ALWAYS TRIGGER "ontodb_15_not_firstname_before_value";

CREATE OR REPLACE FUNCTION "ontodb_15_not_firstname_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 15, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_firstname_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_firstname_after_delete" AFTER DELETE ON "_firstname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_15_not_firstname_after_delete"();
ALTER TABLE "_firstname" ENABLE ALWAYS TRIGGER "ontodb_15_not_firstname_after_delete";

CREATE INDEX "ontodb_16_lastname_index_1" ON "lastname" USING spgist (object);

CREATE OR REPLACE FUNCTION "ontodb_16_lastname_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  -- Even after SET CONSTRAINTS ALL IMMEDIATE, these must wait for the inferences.
  SET CONSTRAINTS ontodb_rule_15 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_16_lastname_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_16_lastname_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "lastname"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_16_lastname_before_statement"();
ALTER TABLE "lastname" ENABLE ALWAYS TRIGGER "ontodb_16_lastname_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_16_lastname_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  IF (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL OR NEW.datatype IS NULL
      OR length(CAST(NEW.datatype AS text)) > 380 OR NEW.lang IS NULL OR length(CAST(NEW.lang AS text)) > 380) THEN
    vars := ontodb_enter(vars, 16, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  vars := ontodb_find_key(vars, NEW.object, NEW.datatype, NEW.lang);
  NEW.object_key = vars.told_key;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_16_lastname_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_16_lastname_before_insert" BEFORE INSERT ON "lastname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_16_lastname_before_insert"();
ALTER TABLE "lastname" ENABLE ALWAYS TRIGGER "ontodb_16_lastname_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_16_lastname_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 16, t.subject, t.object, t.datatype, t.lang FROM new_rows t;
    vars := ontodb_accept_staged(vars, 16);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_16_lastname_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_16_lastname_after_insert" AFTER INSERT ON "lastname"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_16_lastname_after_insert"();
ALTER TABLE "lastname" ENABLE ALWAYS TRIGGER "ontodb_16_lastname_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_16_lastname_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 16, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_16_lastname_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_16_lastname_before_update" BEFORE UPDATE ON "lastname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT (((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang))))
  EXECUTE FUNCTION "ontodb_16_lastname_before_update"();
ALTER TABLE "lastname" ENABLE ALWAYS TRIGGER "ontodb_16_lastname_before_update";

CREATE OR REPLACE FUNCTION "ontodb_16_lastname_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  vars := ontodb_before_value(vars, 16, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, NEW.datatype, NEW.lang, 0);
  NEW.object_key = vars.told_key;
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_16_lastname_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_16_lastname_before_value" BEFORE UPDATE OF object, datatype, lang ON "lastname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND ((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang)))
  EXECUTE FUNCTION "ontodb_16_lastname_before_value"();
ALTER TABLE "lastname" ENABLE ALWAYS TRIGGER "ontodb_16_lastname_before_value";

CREATE OR REPLACE FUNCTION "ontodb_16_lastname_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 16, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_16_lastname_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_16_lastname_after_delete" AFTER DELETE ON "lastname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_16_lastname_after_delete"();
ALTER TABLE "lastname" ENABLE ALWAYS TRIGGER "ontodb_16_lastname_after_delete";

CREATE INDEX "ontodb_17_not_lastname_index_1" ON "_lastname" USING spgist (object);

CREATE OR REPLACE FUNCTION "ontodb_17_not_lastname_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_17_not_lastname_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_17_not_lastname_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_lastname"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_17_not_lastname_before_statement"();
ALTER TABLE "_lastname" ENABLE ALWAYS TRIGGER "ontodb_17_not_lastname_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_17_not_lastname_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF (NEW.asserted IS DISTINCT FROM 1) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: asserted must be 1; only rules infer');
  END IF;
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  IF (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL OR NEW.datatype IS NULL
      OR length(CAST(NEW.datatype AS text)) > 380 OR NEW.lang IS NULL OR length(CAST(NEW.lang AS text)) > 380) THEN
    vars := ontodb_enter(vars, 17, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  vars := ontodb_find_key(vars, NEW.object, NEW.datatype, NEW.lang);
  NEW.object_key = vars.told_key;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_17_not_lastname_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_17_not_lastname_before_insert" BEFORE INSERT ON "_lastname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_17_not_lastname_before_insert"();
ALTER TABLE "_lastname" ENABLE ALWAYS TRIGGER "ontodb_17_not_lastname_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_17_not_lastname_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM new_rows t OFFSET 0) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), 17, t.subject, t.object, t.datatype, t.lang FROM new_rows t;
    vars := ontodb_accept_staged(vars, 17);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_17_not_lastname_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_17_not_lastname_after_insert" AFTER INSERT ON "_lastname"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_17_not_lastname_after_insert"();
ALTER TABLE "_lastname" ENABLE ALWAYS TRIGGER "ontodb_17_not_lastname_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_17_not_lastname_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 17, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_17_not_lastname_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_17_not_lastname_before_update" BEFORE UPDATE ON "_lastname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT (((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang))))
  EXECUTE FUNCTION "ontodb_17_not_lastname_before_update"();
ALTER TABLE "_lastname" ENABLE ALWAYS TRIGGER "ontodb_17_not_lastname_before_update";

CREATE OR REPLACE FUNCTION "ontodb_17_not_lastname_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END; NEW.lang = lower(coalesce(NEW.lang, ''));
  vars := ontodb_before_value(vars, 17, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, NEW.datatype, NEW.lang, 0);
  NEW.object_key = vars.told_key;
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_17_not_lastname_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_17_not_lastname_before_value" BEFORE UPDATE OF object, datatype, lang ON "_lastname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND ((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang)))
  EXECUTE FUNCTION "ontodb_17_not_lastname_before_value"();
ALTER TABLE "_lastname" ENABLE ALWAYS TRIGGER "ontodb_17_not_lastname_before_value";

CREATE OR REPLACE FUNCTION "ontodb_17_not_lastname_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 17, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_17_not_lastname_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_17_not_lastname_after_delete" AFTER DELETE ON "_lastname"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_17_not_lastname_after_delete"();
ALTER TABLE "_lastname" ENABLE ALWAYS TRIGGER "ontodb_17_not_lastname_after_delete";

CREATE INDEX "ontodb_predicate_index_1" ON "ontodb_predicate" USING spgist (name);

CREATE INDEX "ontodb_predicate_index_2" ON "ontodb_predicate" USING spgist (term);

CREATE INDEX "ontodb_predicate_index_3" ON "ontodb_predicate" (objects);

CREATE INDEX "ontodb_parent_index_1" ON "ontodb_parent" (parent);

CREATE INDEX "ontodb_rule_index_1" ON "ontodb_rule" (conclusion);

CREATE INDEX "ontodb_premise_index_1" ON "ontodb_premise" (relation, shape);

CREATE INDEX "ontodb_node_index_1" ON "ontodb_node" USING hash (text);

CREATE INDEX "ontodb_node_index_2" ON "ontodb_node" (object_key);

CREATE INDEX "ontodb_quad_index_1" ON "ontodb_quad" (subject, relation, object, change_no, seq);

CREATE INDEX "ontodb_quad_index_2" ON "ontodb_quad" (relation, object);

CREATE INDEX "ontodb_product_index_1" ON "ontodb_product" (checksum);

CREATE INDEX "ontodb_method_index_1" ON "ontodb_method" (checksum);

CREATE INDEX "ontodb_citation_index_1" ON "ontodb_citation" (checksum);

CREATE INDEX "ontodb_detail_index_1" ON "ontodb_detail" (checksum);

-- The classes and properties, and where each is stored.
CREATE VIEW "ontodb_term" WITH (security_invoker) AS
SELECT name, iri, label, CASE objects WHEN '' THEN (objects || 'class') ELSE 'property' END AS kind, table_name, direct
FROM ontodb_predicate WHERE hidden = 0;

-- The annotations, with their evidence.
CREATE VIEW "ontodb_annotation" WITH (security_invoker) AS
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
CREATE VIEW "ontodb_statement" WITH (security_invoker) AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object, a.relation % 2 AS negated, o.datatype, o.lang,
  f.source, NULLIF(f.name, '') AS file, NULLIF(a.line, 0) AS line, a.change_no, a.removed
FROM ontodb_assertion a JOIN ontodb_predicate p ON p.id = a.relation - a.relation % 2 JOIN ontodb_file f ON f.id = a.file
  JOIN ontodb_node s ON s.id = a.subject JOIN ontodb_node o ON o.id = a.spelling;

CREATE INDEX "ontodb_entry_index_1" ON "ontodb_entry" USING spgist (term);

CREATE INDEX "ontodb_entry_index_2" ON "ontodb_entry" USING spgist (name);

CREATE INDEX "ontodb_entry_link_index_1" ON "ontodb_entry_link" (form, object);

CREATE INDEX "ontodb_chain_index_1" ON "ontodb_chain" (chain, place);

CREATE INDEX "ontodb_reach_index_1" ON "ontodb_reach" (chain, place);

-- The labels, definitions, synonyms and other annotations of the terms and of the ontology.
CREATE VIEW "ontodb_term_annotation" WITH (security_invoker) AS
SELECT e.name AS term, f.name AS property, n.value, f.lang
FROM ontodb_entry e JOIN ontodb_entry_note n ON n.entry = e.id JOIN ontodb_form f ON f.id = n.form
WHERE e.kind <> '';

-- Each term with all those that its facts pass to, itself included.
CREATE VIEW "ontodb_ancestor" WITH (security_invoker) AS
SELECT t.name AS term, a.name AS ancestor
FROM ontodb_predicate t JOIN ontodb_reach r ON r.predicate = t.id
  JOIN ontodb_chain c ON c.chain = r.chain AND c.place <= r.place JOIN ontodb_predicate a ON a.id = c.predicate;

CREATE OR REPLACE FUNCTION "ontodb_member_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_refuse(vars, '23000',
      'ontodb 30006 not direct: insert into ontodb_tell instead: only rules write this table');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_member_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_member_before_insert" BEFORE INSERT ON "ontodb_member"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_member_before_insert"();
ALTER TABLE "ontodb_member" ENABLE ALWAYS TRIGGER "ontodb_member_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_member_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_refuse(vars, '23001',
      'ontodb 30007 still needed: only rules write this table; use ontodb_untell and ontodb_tell');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_member_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_member_before_update" BEFORE UPDATE ON "ontodb_member"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_member_before_update"();
ALTER TABLE "ontodb_member" ENABLE ALWAYS TRIGGER "ontodb_member_before_update";

CREATE OR REPLACE FUNCTION "ontodb_member_before_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_refuse(vars, '23001',
      'ontodb 30007 still needed: only rules write this table; use ontodb_untell and ontodb_tell');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_member_before_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_member_before_delete" BEFORE DELETE ON "ontodb_member"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_member_before_delete"();
ALTER TABLE "ontodb_member" ENABLE ALWAYS TRIGGER "ontodb_member_before_delete";

CREATE OR REPLACE FUNCTION "ontodb_member_before_truncate"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_refuse(vars, '23001',
      'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_member_before_truncate"() FROM PUBLIC;
CREATE TRIGGER "ontodb_member_before_truncate" BEFORE TRUNCATE ON "ontodb_member"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_member_before_truncate"();
ALTER TABLE "ontodb_member" ENABLE ALWAYS TRIGGER "ontodb_member_before_truncate";

CREATE INDEX "ontodb_link_index_1" ON "ontodb_link" (relation, object, subject);

CREATE OR REPLACE FUNCTION "ontodb_link_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_refuse(vars, '23000',
      'ontodb 30006 not direct: insert into ontodb_tell instead: only rules write this table');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_link_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_link_before_insert" BEFORE INSERT ON "ontodb_link"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_link_before_insert"();
ALTER TABLE "ontodb_link" ENABLE ALWAYS TRIGGER "ontodb_link_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_link_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_refuse(vars, '23001',
      'ontodb 30007 still needed: only rules write this table; use ontodb_untell and ontodb_tell');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_link_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_link_before_update" BEFORE UPDATE ON "ontodb_link"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_link_before_update"();
ALTER TABLE "ontodb_link" ENABLE ALWAYS TRIGGER "ontodb_link_before_update";

CREATE OR REPLACE FUNCTION "ontodb_link_before_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_refuse(vars, '23001',
      'ontodb 30007 still needed: only rules write this table; use ontodb_untell and ontodb_tell');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_link_before_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_link_before_delete" BEFORE DELETE ON "ontodb_link"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_link_before_delete"();
ALTER TABLE "ontodb_link" ENABLE ALWAYS TRIGGER "ontodb_link_before_delete";

CREATE OR REPLACE FUNCTION "ontodb_link_before_truncate"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_refuse(vars, '23001',
      'ontodb 30007 still needed: TRUNCATE would leave the inferences wrong; use ontodb_untell');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_link_before_truncate"() FROM PUBLIC;
CREATE TRIGGER "ontodb_link_before_truncate" BEFORE TRUNCATE ON "ontodb_link"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_link_before_truncate"();
ALTER TABLE "ontodb_link" ENABLE ALWAYS TRIGGER "ontodb_link_before_truncate";

-- One derivation of each inferred fact, a row for each premise. The instance is the conclusion's subject.
CREATE VIEW "ontodb_log" WITH (security_invoker) AS
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN (p.name || ' SubClassOf ' || c.name) ELSE (c.name || ' SubClassOf ' || p.name) END) AS rule,
  (CAST(CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || p.name) AS premise,
  s.text AS instance, (CAST(CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || c.name) AS conclusion
FROM ontodb_member d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_node s ON s.id = d.subject JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2
WHERE d.asserted = 0 AND d.step IS NOT NULL
UNION ALL
SELECT d.step, coalesce(a.text, CASE d.relation % 2 WHEN 0 THEN (p.name || ' SubClassOf ' || c.name) ELSE (c.name || ' SubClassOf ' || p.name) END) AS rule,
  (CAST(CASE b.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || p.name) AS premise,
  s.text AS instance, (CAST(CASE d.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || c.name) AS conclusion
FROM ontodb_link d JOIN ontodb_rule r ON r.id = d.rule LEFT JOIN ontodb_axiom a ON a.id = r.axiom
  JOIN ontodb_node s ON s.id = d.subject JOIN ontodb_predicate c ON c.id = d.relation - d.relation % 2
  LEFT JOIN ontodb_premise b ON b.rule = d.rule LEFT JOIN ontodb_predicate p ON p.id = b.relation - b.relation % 2
WHERE d.asserted = 0 AND d.step IS NOT NULL;

-- Fails the client's statement, and names the fact that was being added.
CREATE FUNCTION ontodb_refuse(vars ontodb_state, p_state text, p_message text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF strpos(p_message, vars.told_fact) = 0 THEN
    p_message := p_message || ', on adding ' || vars.told_fact;
  END IF;
  RAISE EXCEPTION USING ERRCODE = p_state, MESSAGE = p_message;
  RETURN vars;
END
$$;

-- Adds a number, a time or a truth value, whose value may be known in another spelling.
CREATE FUNCTION ontodb_add_literal(vars ontodb_state, p_text text, p_datatype text, p_lang text, p_object_key text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.object_node := coalesce((SELECT value_id FROM ontodb_node
      WHERE object_key = p_object_key LIMIT 1 OFFSET 0), vars.object_spelling);
  INSERT INTO ontodb_node (id, text, datatype, lang, value_id, number, object_key)
    VALUES (vars.object_spelling, p_text, p_datatype, p_lang, vars.object_node, CASE
        WHEN (p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
        WHEN length(p_text) < 200 AND p_text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
        (p_text)::text::float8 WHEN p_text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
        AND substr(p_text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(p_text, 6000),
        '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
        1.797693134862315807e308]) WHEN 0 THEN 0
        WHEN 1 THEN (p_text)::text::float8 END END IS NOT NULL) THEN coalesce(CASE WHEN length(p_text) < 200
        AND p_text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (p_text)::text::float8
        WHEN p_text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
        AND substr(p_text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(p_text, 6000),
        '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
        1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (p_text)::text::float8 END END, 0) END, p_object_key);
  RETURN vars;
END
$$;

-- Adds a node, unless it has just been found.
CREATE FUNCTION ontodb_add_node(vars ontodb_state, p_text text, p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF vars.object_spelling IS NULL THEN
    SELECT id + 1, id + 1, id + 1 INTO vars.object_spelling, vars.object_node, vars.new_nodes FROM ontodb_node
        ORDER BY id DESC LIMIT 1;
    IF NOT (p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort', 'xsd:boolean', 'xsd:date',
        'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp')) THEN
      INSERT INTO ontodb_node (id, text, datatype, lang, value_id)
        VALUES (vars.object_spelling, p_text, p_datatype, p_lang, vars.object_spelling);
    END IF;
    IF p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort', 'xsd:boolean', 'xsd:date',
        'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp') THEN
      vars := ontodb_add_literal(vars, p_text, p_datatype, p_lang,
          encode(sha256(convert_to(coalesce(CASE
          WHEN p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND p_text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' THEN ('#' || CASE
          WHEN length(rtrim(ltrim((CAST(replace(replace(p_text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(p_text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) > 16
          AND p_datatype NOT IN ('xsd:double', 'xsd:float')
          AND p_text !~ '[^0-9.+-]' THEN replace((CAST(CASE WHEN substr(p_text, 1, 1) = '-' THEN '-'
          ELSE '' END AS text) || CASE WHEN strpos(rtrim(ltrim((CAST(replace(replace(p_text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(p_text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
          ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(p_text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(p_text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')), '.', ',') ELSE CASE WHEN CASE
          WHEN p_text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (p_text)::text::numeric BETWEEN -9223372036854775808
          AND 9223372036854775807 ELSE FALSE END THEN CAST((p_text)::text::bigint AS text)
          ELSE (SELECT CASE WHEN abs(n_) < 9e18 AND n_ = trunc(n_) THEN CAST(CAST(n_ AS bigint) AS text)
          ELSE 'x' || encode(float8send(n_), 'hex') END
          FROM (SELECT CASE WHEN length(p_text) < 200
          AND p_text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (p_text)::text::float8
          WHEN p_text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(p_text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(p_text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (p_text)::text::float8 END END AS n_ OFFSET 0) AS named_) END END) END,
          coalesce((replace(p_datatype, 'Stamp', '') || '#' || (CASE
          WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
          AND p_text ~ '^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?$'
          AND (p_datatype = 'xsd:time') = (strpos(p_text,
          ':') = 3) THEN lpad(CAST(CAST(CAST(CASE WHEN strpos(p_text, ':') = 3 THEN '2000-01-01'
          ELSE left(p_text, 10) END AS date) - DATE '0001-01-01' + 366 AS bigint) * 86400 + CAST(substr(p_text,
          strpos(p_text, ':') - 2, 2) AS integer) * 3600 + CAST(substr(p_text, strpos(p_text, ':') + 1,
          2) AS integer) * 60 + CAST(substr(p_text, strpos(p_text, ':') + 4, 2) AS integer) - CASE
          WHEN reverse(substr(reverse(p_text), 3, 1)) = ':'
          AND reverse(substr(reverse(p_text), 6, 1)) IN ('+',
          '-') THEN (numeric_smaller(CAST('0' || substring(left(reverse(substr(reverse(p_text), 4, 2)), 250)
          FROM '^[0-9]*[.]?[0-9]*') AS numeric),
          9e18) * 60 + numeric_smaller(CAST('0' || substring(left(right(p_text, 2), 250)
          FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18)) * CASE reverse(substr(reverse(p_text), 6, 1)) WHEN '+' THEN 60
          ELSE -60 END ELSE 0 END AS text), 12, '0') || coalesce(substring(p_text
          FROM '[.][0-9]*[1-9]'), '') END COLLATE "C") || CASE WHEN right(p_text, 1) = 'Z'
          OR reverse(substr(reverse(p_text), 6, 1)) IN ('+', '-') THEN 'Z'
          ELSE '' END), (p_datatype || '@' || p_lang || ':' || CASE
          WHEN p_datatype = 'xsd:date' THEN replace(replace(p_text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN p_datatype <> 'xsd:boolean' THEN p_text WHEN p_text = '1' THEN 'true' WHEN p_text = '0' THEN 'false'
          ELSE p_text END END))), 'UTF8')), 'hex'));
    END IF;
  END IF;
  RETURN vars;
END
$$;

-- Sets the variables object and spelling to the ids of a text, which is added if it is new.
CREATE FUNCTION ontodb_intern(vars ontodb_state, p_text text, p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  SELECT id, value_id INTO vars.object_spelling, vars.object_node FROM ontodb_node WHERE text = p_text
      AND datatype = p_datatype AND lang = p_lang LIMIT 1;
  vars := ontodb_add_node(vars, p_text, p_datatype, p_lang);
  RETURN vars;
END
$$;

-- Sets the variables subject, object and spelling to the ids of a fact.
CREATE FUNCTION ontodb_number(vars ontodb_state, p_subject text, p_object text, p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_intern(vars, p_subject, '', '');
  vars.subject_node := vars.object_node; vars.object_node := CASE WHEN p_object IS NULL THEN -1
      ELSE 0 END; vars.object_spelling := CASE WHEN p_object IS NULL THEN -1 ELSE 0 END;
  IF p_object IS NOT NULL AND (length(p_object) > 0 OR p_datatype <> '') THEN
    vars := ontodb_intern(vars, p_object, p_datatype, p_lang);
  END IF;
  RETURN vars;
END
$$;

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE FUNCTION ontodb_apply(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape = 5 THEN
    -- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 5 OFFSET 0) u
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
          WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
          AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
          AND f.subject = w.subject OFFSET 0)
      ON CONFLICT DO NOTHING;
  END IF;
  RETURN vars;
END
$$;

-- Is ontodb_apply for the new facts of some relations.
CREATE FUNCTION ontodb_apply_to(vars ontodb_state, p_shape bigint, p_relations text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.wanted_relations := p_relations;
  vars := ontodb_apply(vars, p_shape);
  vars.wanted_relations := NULL;
  RETURN vars;
END
$$;

-- Adds the waiting facts, and what follows from them, until there is no more.
CREATE FUNCTION ontodb_rounds(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  WHILE vars.least_object IS NOT NULL LOOP
    vars.next_round := vars.this_round + 1;
    IF vars.least_object = 0 THEN
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.this_round, c.implied, w.subject, 0, 0, c.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_closure c WHERE c.relation = w.relation AND c.object = 0
            AND c.rule IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = c.implied
            AND f.subject = w.subject OFFSET 0) OFFSET 0) c WHERE w.change_no = vars.change_no
            AND w.round = vars.this_round AND w.object = 0
        ON CONFLICT DO NOTHING;
      INSERT INTO ontodb_member (relation, subject, asserted, rule, step)
        SELECT w.relation, w.subject, CAST(w.rule IS NULL AS integer), w.rule, CASE
            WHEN w.rule IS NOT NULL THEN vars.step + row_number() OVER (ORDER BY w.round) END FROM ontodb_work w
            WHERE w.change_no = vars.change_no AND w.round = vars.this_round AND w.object = 0;
      GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
      vars.step := vars.step + vars.rows_added;
      IF vars.rows_added > 1000 THEN
        DISCARD PLANS;
      END IF;
    END IF;
    IF vars.greatest_object > 0 THEN
      vars.added_links := 1;
      INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule, step)
        SELECT w.relation, w.subject, w.object, w.spelling, CAST(w.rule IS NULL AS integer), w.rule, CASE
            WHEN w.rule IS NOT NULL THEN vars.step + row_number() OVER (ORDER BY w.round) END FROM ontodb_work w
            WHERE w.change_no = vars.change_no AND w.round = vars.this_round AND w.object > 0;
      GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
      vars.step := vars.step + vars.rows_added;
      IF vars.rows_added > 1000 THEN
        DISCARD PLANS;
      END IF;
    END IF;
    IF vars.told_relation IS NULL THEN
      DECLARE v_shape bigint; v_relations text;
      BEGIN
        FOR v_shape, v_relations IN SELECT shape, relations
            FROM (SELECT u.shape, CASE WHEN count(*) <= 200 THEN (',' || string_agg(CAST(u.relation AS text),
            ',') || ',') ELSE NULL END AS relations
            FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no
            AND w.round BETWEEN vars.first_round AND vars.this_round) w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape > 0 AND CASE
            WHEN (u.probe_finds = 0 OR CASE
            WHEN u.probe = 1 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed OFFSET 0)
            ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed OFFSET 0) END) THEN EXISTS (SELECT 1
            FROM ontodb_work w WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round
            AND vars.this_round AND w.round = ANY (ARRAY(SELECT generate_series(0, vars.next_round)))
            AND w.relation = u.relation AND CASE u.probe
            WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            ELSE u.probe_finds END = u.probe_finds OFFSET 0) ELSE 1 = 0 END OFFSET 0) u GROUP BY u.shape) shapes
            ORDER BY shape
        LOOP
          vars := ontodb_apply_to(vars, v_shape, v_relations);
        END LOOP;
      END;
    END IF;
    IF NOT (vars.told_relation IS NULL) THEN
      DECLARE v_shape bigint;
      BEGIN
        FOR v_shape IN SELECT DISTINCT u.shape FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation OFFSET 0) u
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round AND u.shape > 0
            AND CASE u.probe WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed
            AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape
        LOOP
          vars := ontodb_apply(vars, v_shape);
        END LOOP;
      END;
    END IF;
    vars.first_round := vars.this_round + 1; vars.this_round := vars.next_round;
    SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_work w
        WHERE w.change_no = vars.change_no AND w.round >= vars.first_round LIMIT 1;
  END LOOP;
  RETURN vars;
END
$$;

-- Notes a broken constraint, unless one that tells more has been found.
CREATE FUNCTION ontodb_breach(vars ontodb_state, p_badness bigint, p_rule bigint, p_code bigint, p_detail text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF (vars.breach_rank IS NULL OR p_badness < vars.breach_rank) THEN
    vars.breach_rank := p_badness; vars.breach_rule := p_rule; vars.breach_code := p_code; vars.breach_detail :=
        p_detail;
  END IF;
  RETURN vars;
END
$$;

-- Refuses the client's row for the constraint that it breaks.
CREATE FUNCTION ontodb_reject(vars ontodb_state, p_rule bigint, p_told bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.told_fact := (SELECT ((CAST(CASE vars.told_relation % 2 WHEN 1 THEN 'not '
      ELSE '' END AS text) || n.name) || '(' || (SELECT text FROM ontodb_node
      WHERE id = vars.told_subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
      ELSE (', ' || substr((SELECT text FROM ontodb_node WHERE id = vars.told_spelling OFFSET 0), 1, 200) || ')') END)
      FROM ontodb_predicate n WHERE n.id = vars.told_relation - vars.told_relation % 2 OFFSET 0);
  IF vars.breach_code = 30001 THEN
    vars := ontodb_refuse(vars, '23514', 'ontodb 30001 conflict: ' || coalesce(vars.breach_detail, ''));
  END IF;
  IF vars.breach_code = 30002 THEN
    vars := ontodb_refuse(vars, '23503', 'ontodb 30002 foreign key: ' || coalesce(vars.breach_detail, ''));
  END IF;
  IF vars.breach_code = 30003 THEN
    vars := ontodb_refuse(vars, '23505', 'ontodb 30003 key: ' || coalesce(vars.breach_detail, ''));
  END IF;
  IF vars.breach_code = 30004 THEN
    vars := ontodb_refuse(vars, '23514', 'ontodb 30004 datatype: ' || coalesce(vars.breach_detail, ''));
  END IF;
  RETURN vars;
END
$$;

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE FUNCTION ontodb_check(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < -4 THEN
   IF p_shape = -8 THEN
     -- Rules like: advises Range Student  (faculty.ttl:18)
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 3377699720527872 + w.round, u.rule, 30002,
           ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation OFFSET 0) || ' needs ' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.spelling OFFSET 0) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n
           WHERE n.id = r.conclusion OFFSET 0)) FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -8 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.object OFFSET 0) ORDER BY 3377699720527872 + w.round LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -7 THEN
     -- Rules like: firstname Range xsd:string  (faculty.ttl:16)
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 0 + w.round, u.rule, 30004,
           ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' is outside xsd:string') FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -7 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
           'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -6 THEN
     -- Rules like: firstname Domain Person  (faculty.ttl:16)
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 3377699720527872 + w.round, u.rule, 30002,
           ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation OFFSET 0) || ' needs ' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n
           WHERE n.id = r.conclusion OFFSET 0)) FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -6 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.subject OFFSET 0) ORDER BY 3377699720527872 + w.round LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   END IF;
  ELSE
   IF p_shape = -4 THEN
     -- Rules like: nothing both is and is not so
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 1125899906842624 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
           ((SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = t1.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = t1.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1,
           8) AS bigint) % 2 OFFSET 0) || ' contradicts ' || (SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0)) FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -4 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t1.subject = w.subject AND t1.object = w.object OFFSET 0) t1 WHERE w.change_no = vars.change_no
           AND w.round < vars.next_round AND (vars.wanted_relations IS NULL
           OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           ORDER BY 1125899906842624 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)) LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -3 THEN
     -- Rules like: nothing both is and is not so
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 1125899906842624 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
           ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' contradicts ' ||
           (SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = t2.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = t2.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1, 8) AS bigint) % 2 OFFSET 0))
           FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = -3 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
           WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.subject = w.subject
           AND t2.object = w.object OFFSET 0) t2 WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           ORDER BY 1125899906842624 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -2 THEN
     -- Rules like: nothing both is and is not so
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 1125899906842624 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
           ((SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = t1.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = 0 OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1,
           8) AS bigint) % 2 OFFSET 0) || ' contradicts ' || (SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = 0 OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0)) FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -2 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t1.subject = w.subject OFFSET 0) t1 WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           ORDER BY 1125899906842624 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)) LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -1 THEN
     -- Rules like: nothing both is and is not so
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 1125899906842624 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
           ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = 0 OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' contradicts ' ||
           (SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = t2.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = 0 OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1, 8) AS bigint) % 2 OFFSET 0))
           FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = -1 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t2
           WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.subject = w.subject OFFSET 0) t2
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           ORDER BY 1125899906842624 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Is ontodb_check for the new facts of some relations.
CREATE FUNCTION ontodb_check_to(vars ontodb_state, p_shape bigint, p_relations text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.wanted_relations := p_relations;
  vars := ontodb_check(vars, p_shape);
  vars.wanted_relations := NULL;
  RETURN vars;
END
$$;

-- Runs the rules and the constraints over the waiting facts.
CREATE FUNCTION ontodb_run_rules(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF vars.shortcut = 0 THEN
    SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_work w
        WHERE w.change_no = vars.change_no AND w.round >= vars.first_round LIMIT 1;
    vars := ontodb_rounds(vars);
    vars.next_round := vars.this_round; vars.breach_rank := NULL;
    IF vars.told_relation IS NULL THEN
      DECLARE v_shape bigint; v_relations text;
      BEGIN
        FOR v_shape, v_relations IN SELECT shape, relations
            FROM (SELECT u.shape, CASE WHEN count(*) <= 200 THEN (',' || string_agg(CAST(u.relation AS text),
            ',') || ',') ELSE NULL END AS relations
            FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no
            AND w.round < vars.next_round) w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape < 0 AND CASE
            WHEN (u.probe_finds = 0 OR CASE
            WHEN u.probe = 1 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed OFFSET 0)
            ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed OFFSET 0) END) THEN EXISTS (SELECT 1
            FROM ontodb_work w WHERE w.change_no = vars.change_no AND w.round < vars.next_round
            AND w.round = ANY (ARRAY(SELECT generate_series(0, vars.next_round))) AND w.relation = u.relation
            AND CASE u.probe WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed
            AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            ELSE u.probe_finds END = u.probe_finds OFFSET 0) ELSE 1 = 0 END OFFSET 0) u GROUP BY u.shape) shapes
            ORDER BY shape
        LOOP
          vars := ontodb_check_to(vars, v_shape, v_relations);
        END LOOP;
      END;
    END IF;
    IF NOT (vars.told_relation IS NULL) THEN
      DECLARE v_shape bigint;
      BEGIN
        FOR v_shape IN SELECT DISTINCT u.shape FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation OFFSET 0) u
            WHERE w.change_no = vars.change_no AND w.round < vars.next_round AND u.shape < 0 AND CASE u.probe
            WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape
        LOOP
          vars := ontodb_check(vars, v_shape);
        END LOOP;
      END;
    END IF;
    IF vars.breach_code = 30002 AND vars.breach_rank IS NOT NULL THEN
      vars := ontodb_postpone(vars);
    END IF;
    IF vars.breach_rank IS NOT NULL THEN
      vars := ontodb_reject(vars, vars.breach_rule, vars.told_relation);
    END IF;
  END IF;
  RETURN vars;
END
$$;

-- Gives a new individual all that its first class implies.
CREATE FUNCTION ontodb_welcome(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF vars.shortcut = 1 THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.this_round, c.implied, w.subject, c.object, c.object, c.rule FROM ontodb_work w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_closure c WHERE c.relation = w.relation
          AND c.rule IS NOT NULL OFFSET 0) c WHERE w.change_no = vars.change_no;
    INSERT INTO ontodb_member (relation, subject, asserted, rule, step)
      SELECT w.relation, w.subject, CAST(w.rule IS NULL AS integer), w.rule, CASE
          WHEN w.rule IS NOT NULL THEN vars.step + row_number() OVER (ORDER BY w.round) END FROM ontodb_work w
          WHERE w.change_no = vars.change_no AND w.object = 0;
    GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
    vars.step := vars.step + vars.rows_added;
    IF vars.rows_added > 1000 THEN
      DISCARD PLANS;
    END IF;
    vars.first_round := 1; vars.this_round := 1;
  END IF;
  RETURN vars;
END
$$;

-- Completes the inferences of the waiting facts, and judges them.
CREATE FUNCTION ontodb_infer(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_work w WHERE w.change_no = vars.change_no OFFSET 0) THEN
    vars.shortcut := 0;
    IF vars.new_nodes IS NOT NULL AND vars.this_round = 0 THEN
      IF NOT EXISTS (SELECT 1 FROM ontodb_work w WHERE w.change_no = vars.change_no
          AND NOT (w.subject >= vars.new_nodes
          AND EXISTS (SELECT 1 FROM ontodb_closure c WHERE c.relation = w.relation
          AND c.implied = w.relation OFFSET 0)) OFFSET 0) THEN
        vars.shortcut := CAST((SELECT count(*) = count(DISTINCT w.subject) FROM ontodb_work w
            WHERE w.change_no = vars.change_no OFFSET 0) AS integer);
      END IF;
    END IF;
    vars := ontodb_welcome(vars);
    vars := ontodb_run_rules(vars);
  END IF;
  RETURN vars;
END
$$;

-- Waits for other writers, and starts a change.
CREATE FUNCTION ontodb_begin(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF current_setting('ontodb.depth', true) <> '' AND current_setting('ontodb.depth', true) IS DISTINCT
      FROM pg_trigger_depth()::text THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30006 not direct: a trigger cannot write facts while ontodb is writing its table; make it a deferred one');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no + 1 WHERE id = 1;
  SELECT change_no, step, 0, 0, 0, 0, NULL INTO vars.change_no, vars.step, vars.first_round, vars.this_round,
      vars.added_links, vars.scope, vars.new_nodes FROM ontodb_lock WHERE id = 1 LIMIT 1;
  IF vars.change_no IS NULL THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30009 unfinished: this database is half made; run the command that made it again');
  END IF;
  IF vars.change_no > 1000 AND vars.change_no & (vars.change_no - 1) = 0 THEN
    DISCARD PLANS;
  END IF;
  RETURN vars;
END
$$;

-- Turns the triggers on again, for the client's next row.
CREATE FUNCTION ontodb_leave(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  UPDATE ontodb_lock SET step = vars.step WHERE id = 1;
  PERFORM set_config('ontodb.depth', '', true);
  RETURN vars;
END
$$;

-- Completes the inferences of a client's row, and ends its change.
CREATE FUNCTION ontodb_finish(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_infer(vars);
  DECLARE v_relation bigint;
  BEGIN
    FOR v_relation IN SELECT w.relation
        FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no) w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d ORDER BY d.depth
    LOOP
      vars := ontodb_insert_rows(vars, v_relation);
    END LOOP;
  END;
  DELETE FROM ontodb_work WHERE change_no = vars.change_no;
  vars := ontodb_leave(vars);
  RETURN vars;
END
$$;

-- Refuses another spelling of a name.
CREATE FUNCTION ontodb_check_name(vars ontodb_state, p_name text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF (strpos(p_name, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
      WHERE iri = substr(p_name, 1, length(iri)) OFFSET 0)
      OR (substr(p_name, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
      AND substr(p_name, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
      OR ((substr(p_name, 1, 8) COLLATE "C") = '<http://' OR (substr(p_name, 1, 9) COLLATE "C") = '<https://')
      AND NOT ((substr(p_name, 1, 28) COLLATE "C") = '<http://example.org/faculty#'
      AND (NOT (strpos(substr(p_name, 29), ':') = 0) OR substr(p_name, 29) = '>')))) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >');
  END IF;
  RETURN vars;
END
$$;

-- Refuses a row that states no fact. It interns any other, and turns the triggers off.
CREATE FUNCTION ontodb_enter_as(vars ontodb_state, p_relation bigint, p_subject text, p_object text, p_datatype text,
    p_lang text, p_objects text, p_negatable bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF (p_subject IS NULL OR (length(p_subject) = 0 OR length(CAST(p_subject AS text)) > 380)) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30008 bad row: the subject must be a name, of at most 380 characters on a server');
  END IF;
  IF (length(p_object) > 0 OR p_datatype <> '') AND p_objects = '' THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: a class takes no object');
  END IF;
  IF p_object IS NULL THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30008 bad row: a property needs an object; NULL rows come and go by themselves');
  END IF;
  IF p_datatype = '' AND p_objects <> '' AND (length(p_object) = 0 OR length(CAST(p_object AS text)) > 380) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30008 bad row: the object must be a name, of at most 380 characters on a server');
  END IF;
  IF (length(CAST(p_datatype AS text)) > 380 OR length(CAST(p_lang AS text)) > 380) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: the datatype or the language is too long');
  END IF;
  IF strpos(p_subject, ':') > 0 THEN
    vars := ontodb_check_name(vars, p_subject);
  END IF;
  IF p_datatype = '' AND p_objects <> '' AND strpos(p_object, ':') > 0 THEN
    vars := ontodb_check_name(vars, p_object);
  END IF;
  IF p_relation % 2 = 1 AND p_negatable = 0 THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30005 unknown predicate: this predicate has no negative table');
  END IF;
  IF p_datatype <> '' AND p_objects = 'individuals' THEN
    vars.told_fact := (SELECT ((CAST(CASE p_relation % 2 WHEN 1 THEN 'not '
        ELSE '' END AS text) || n.name) || '(' || p_subject || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr(p_object, 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = p_relation - p_relation % 2 OFFSET 0);
    vars := ontodb_refuse(vars, '23514', 'ontodb 30004 datatype: this property takes individuals, not literals');
  END IF;
  PERFORM set_config('ontodb.depth', pg_trigger_depth()::text, true);
  vars := ontodb_number(vars, p_subject, p_object, p_datatype, p_lang);
  vars.told_relation := p_relation; vars.told_subject := vars.subject_node; vars.told_spelling := vars.object_spelling;
  RETURN vars;
END
$$;

-- Is ontodb_enter_as for a fact whose predicate is not at hand.
CREATE FUNCTION ontodb_enter(vars ontodb_state, p_relation bigint, p_subject text, p_object text, p_datatype text,
    p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_objects text; v_negatable
      bigint;
  BEGIN
    SELECT p_relation, p_subject, p_object, p_datatype, p_lang, objects, negatable FROM ontodb_predicate
        WHERE id = p_relation - p_relation % 2 LIMIT 1
      INTO v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable;
    IF FOUND THEN
      vars := ontodb_enter_as(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable);
    END IF;
  END;
  RETURN vars;
END
$$;

-- Marks a stored fact as asserted.
CREATE FUNCTION ontodb_promote(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_object = 0 THEN
    UPDATE ontodb_member SET asserted = 1 WHERE ontodb_member.relation = p_relation
        AND ontodb_member.subject = p_subject;
  END IF;
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET asserted = 1 WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject
        AND ontodb_link.object = p_object;
  END IF;
  vars := ontodb_copy(vars, p_relation, 2, p_subject, p_spelling, 1);
  RETURN vars;
END
$$;

-- Puts a client's fact on the work list, or marks it as asserted if it is known.
CREATE FUNCTION ontodb_put(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.found := CAST(CASE WHEN p_object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = p_relation
      AND f.subject = p_subject OFFSET 0)
      ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = p_subject
      AND f.object = p_object OFFSET 0) END AS integer);
  IF NOT (vars.found = 1) THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      VALUES (vars.change_no, vars.this_round, p_relation, p_subject, p_object, p_spelling, NULL)
      ON CONFLICT DO NOTHING;
  END IF;
  IF vars.found = 1 THEN
    vars := ontodb_promote(vars, p_relation, p_subject, p_object,
        coalesce((SELECT f.spelling FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = p_subject
        AND f.object = p_object OFFSET 0), 0));
  END IF;
  RETURN vars;
END
$$;

-- Records a client's statement, unless a client has made it before.
CREATE FUNCTION ontodb_record(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object AND seq = 0;
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND file = 0 OFFSET 0) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
      VALUES (vars.change_no, 'insert', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program
          FROM ontodb_lock OFFSET 0))
      ON CONFLICT ON CONSTRAINT ontodb_change_primary DO UPDATE SET kind = CASE ontodb_change.kind
          WHEN 'insert' THEN 'insert' ELSE 'replace' END;
    INSERT INTO ontodb_assertion (relation, subject, object, spelling, change_no, seq, file, line)
      VALUES (p_relation, p_subject, p_object, p_spelling, vars.change_no, 0, 0, 0);
  END IF;
  RETURN vars;
END
$$;

-- Asserts a fact, whose inferences are still to come.
CREATE FUNCTION ontodb_assert(vars ontodb_state, p_relation bigint, p_subject text, p_object text, p_datatype text,
    p_lang text, p_objects text, p_negatable bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_enter_as(vars, p_relation, p_subject, p_object, p_datatype, p_lang, p_objects, p_negatable);
  vars := ontodb_put(vars, p_relation, vars.subject_node, vars.object_node, vars.object_spelling);
  vars := ontodb_record(vars, p_relation, vars.subject_node, vars.object_node, vars.object_spelling);
  RETURN vars;
END
$$;

-- Completes what a client left out of a row of ontodb_tell.
CREATE FUNCTION ontodb_resolve(vars ontodb_state, p_subject text, p_predicate text, p_object text, p_negated text,
    p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  SELECT coalesce(max(CASE class
      WHEN CAST(p_object IS NULL AS integer) THEN predicate END), max(predicate)) INTO vars.found FROM ontodb_alias
      WHERE alias = p_predicate LIMIT 1;
  IF vars.found IS NULL THEN
    SELECT n.id INTO vars.found FROM ontodb_predicate n
        WHERE n.name = upper(replace(replace(replace(replace(p_predicate, '<', ''), '>', ''),
        'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
        AND n.iri = ('http://purl.obolibrary.org/obo/' || replace(n.name, ':', '_'))
        AND p_predicate IN (n.name, n.iri, ('<' || n.iri || '>'), replace(n.name, ':', '_'),
        lower(replace(n.name, ':', '_'))) LIMIT 1;
  END IF;
  IF vars.found IS NULL THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30005 unknown predicate: ' || coalesce((p_predicate || ' is not in ontodb_term'),
        'the predicate is not in ontodb_term'));
  END IF;
  IF (coalesce(p_negated, '0') COLLATE "C") NOT IN ('0', '1') THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: negated must be 0 or 1');
  END IF;
  DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_objects text; v_negatable
      bigint;
  BEGIN
    SELECT n.id + CASE WHEN (coalesce(p_negated, '0') COLLATE "C") = '1' THEN 1
        ELSE 0 END, p_subject, coalesce(CASE WHEN right(p_object, 1) = chr(10) AND CASE
        WHEN p_lang <> '' THEN 'rdf:langString'
        WHEN (p_datatype IS NULL OR p_datatype = '' AND n.objects <> 'either') THEN n.datatype
        ELSE replace(replace(p_datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
        'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END IN ('xsd:byte', 'xsd:decimal', 'xsd:double',
        'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
        'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
        'xsd:unsignedLong', 'xsd:unsignedShort') THEN left(p_object, -1) ELSE p_object END, CASE n.objects
        WHEN '' THEN '' END), CASE WHEN p_lang <> '' THEN 'rdf:langString'
        WHEN (p_datatype IS NULL OR p_datatype = '' AND n.objects <> 'either') THEN n.datatype
        ELSE replace(replace(p_datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
        'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(p_lang, '')), n.objects, n.negatable
        FROM ontodb_predicate n WHERE n.id = vars.found LIMIT 1
      INTO v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable;
    IF FOUND THEN
      vars := ontodb_assert(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable);
    END IF;
  END;
  RETURN vars;
END
$$;

-- Asserts several staged facts. The first that is none is refused, as it would be alone.
CREATE FUNCTION ontodb_assert_set(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_objects text; v_negatable
      bigint;
  BEGIN
    SELECT g.relation, g.subject, g.object, g.datatype, g.lang, p.objects, p.negatable FROM ontodb_stage g
        CROSS JOIN LATERAL (SELECT * FROM ontodb_predicate p WHERE p.id = g.relation - g.relation % 2 OFFSET 0) p
        WHERE g.change_no = vars.change_no
        AND ((g.subject IS NULL OR (length(g.subject) = 0 OR length(CAST(g.subject AS text)) > 380))
        OR (length(g.object) > 0 OR g.datatype <> '') AND p.objects = '' OR g.object IS NULL OR g.datatype = ''
        AND p.objects <> '' AND (length(g.object) = 0 OR length(CAST(g.object AS text)) > 380)
        OR (length(CAST(g.datatype AS text)) > 380 OR length(CAST(g.lang AS text)) > 380) OR strpos(g.subject, ':') > 0
        AND (strpos(g.subject, ':') > 0
        AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(g.subject, 1, length(iri)) OFFSET 0)
        OR (substr(g.subject, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(g.subject, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
        OR ((substr(g.subject, 1, 8) COLLATE "C") = '<http://' OR (substr(g.subject, 1, 9) COLLATE "C") = '<https://')
        AND NOT ((substr(g.subject, 1, 28) COLLATE "C") = '<http://example.org/faculty#'
        AND (NOT (strpos(substr(g.subject, 29), ':') = 0) OR substr(g.subject, 29) = '>')))) OR g.datatype = ''
        AND p.objects <> '' AND strpos(g.object, ':') > 0
        AND (strpos(g.object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
        WHERE iri = substr(g.object, 1, length(iri)) OFFSET 0)
        OR (substr(g.object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(g.object, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
        OR ((substr(g.object, 1, 8) COLLATE "C") = '<http://' OR (substr(g.object, 1, 9) COLLATE "C") = '<https://')
        AND NOT ((substr(g.object, 1, 28) COLLATE "C") = '<http://example.org/faculty#'
        AND (NOT (strpos(substr(g.object, 29), ':') = 0) OR substr(g.object, 29) = '>')))) OR g.relation % 2 = 1
        AND p.negatable = 0 OR g.datatype <> '' AND p.objects = 'individuals') LIMIT 1
      INTO v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable;
    IF FOUND THEN
      vars := ontodb_assert(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable);
    END IF;
  END;
  PERFORM set_config('ontodb.depth', pg_trigger_depth()::text, true);
  DECLARE v_text text; v_datatype text; v_lang text;
  BEGIN
    FOR v_text, v_datatype, v_lang IN SELECT g.object, g.datatype, g.lang FROM ontodb_stage g
        WHERE g.change_no = vars.change_no
        AND g.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort', 'xsd:boolean', 'xsd:date',
        'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp')
        AND NOT EXISTS (SELECT 1 FROM ontodb_node WHERE text = g.object AND datatype = g.datatype
        AND lang = g.lang OFFSET 0)
    LOOP
      vars := ontodb_intern(vars, v_text, v_datatype, v_lang);
    END LOOP;
  END;
  SELECT id, id + 1 INTO vars.object_spelling, vars.new_nodes FROM ontodb_node ORDER BY id DESC LIMIT 1;
  INSERT INTO ontodb_node (id, text, datatype, lang, value_id)
    SELECT vars.object_spelling + row_number() OVER (), x.text, x.datatype, x.lang,
        vars.object_spelling + row_number() OVER ()
        FROM (SELECT g.subject, '', '' FROM ontodb_stage g WHERE g.change_no = vars.change_no
      UNION SELECT g.object, g.datatype, g.lang FROM ontodb_stage g WHERE g.change_no = vars.change_no
          AND (g.object <> '' OR g.datatype <> '')) x (text, datatype, lang)
          WHERE NOT EXISTS (SELECT 1 FROM ontodb_node WHERE text = x.text AND datatype = x.datatype
          AND lang = x.lang OFFSET 0);
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT vars.change_no, vars.this_round, g.relation, (SELECT id FROM ontodb_node WHERE text = g.subject
        AND datatype = '' AND lang = '' LIMIT 1), CASE WHEN g.object = '' AND g.datatype = '' THEN 0
        ELSE (SELECT value_id FROM ontodb_node WHERE text = g.object AND datatype = g.datatype
        AND lang = g.lang LIMIT 1) END, CASE WHEN g.object = '' AND g.datatype = '' THEN 0
        ELSE (SELECT id FROM ontodb_node WHERE text = g.object AND datatype = g.datatype
        AND lang = g.lang LIMIT 1) END, NULL FROM ontodb_stage g WHERE g.change_no = vars.change_no
    ON CONFLICT DO NOTHING;
  IF EXISTS (SELECT 1 FROM ontodb_held OFFSET 0) THEN
    DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
    BEGIN
      FOR v_relation, v_subject, v_object, v_spelling IN SELECT w.relation, w.subject, w.object, w.spelling
          FROM ontodb_work w WHERE w.change_no = vars.change_no
          AND EXISTS (SELECT 1 FROM ontodb_held WHERE ontodb_held.relation = w.relation
          AND ontodb_held.subject = w.subject AND ontodb_held.object = w.object AND seq = 0 OFFSET 0)
      LOOP
        vars := ontodb_record(vars, v_relation, v_subject, v_object, v_spelling);
      END LOOP;
    END;
  END IF;
  INSERT INTO ontodb_assertion (relation, subject, object, spelling, change_no, seq, file, line)
    SELECT w.relation, w.subject, w.object, w.spelling, vars.change_no, 0, 0, 0 FROM ontodb_work w
        WHERE w.change_no = vars.change_no
        AND NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = w.relation
        AND ontodb_assertion.subject = w.subject AND ontodb_assertion.object = w.object AND removed IS NULL
        AND file = 0 OFFSET 0);
  GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
  vars.found := vars.rows_added;
  IF vars.found > 0 THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
      VALUES (vars.change_no, 'insert', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program
          FROM ontodb_lock OFFSET 0))
      ON CONFLICT DO NOTHING;
  END IF;
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    FOR v_relation, v_subject, v_object, v_spelling IN SELECT f.relation, f.subject, 0, 0 FROM ontodb_work w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.asserted = 0 OFFSET 0) f WHERE w.change_no = vars.change_no AND w.object = 0
    LOOP
      vars := ontodb_promote(vars, v_relation, v_subject, v_object, v_spelling);
    END LOOP;
  END;
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    FOR v_relation, v_subject, v_object, v_spelling IN SELECT f.relation, f.subject, f.object, f.spelling
        FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = w.relation
        AND f.subject = w.subject AND f.object = w.object AND f.asserted = 0 OFFSET 0) f
        WHERE w.change_no = vars.change_no AND w.object <> 0
    LOOP
      vars := ontodb_promote(vars, v_relation, v_subject, v_object, v_spelling);
    END LOOP;
  END;
  DELETE FROM ontodb_work WHERE change_no = vars.change_no AND CASE
      WHEN ontodb_work.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = ontodb_work.relation
      AND f.subject = ontodb_work.subject OFFSET 0)
      ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = ontodb_work.relation
      AND f.subject = ontodb_work.subject AND f.object = ontodb_work.object OFFSET 0) END;
  RETURN vars;
END
$$;

-- Asserts the staged facts, whose inferences are still to come.
CREATE FUNCTION ontodb_assert_staged(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_stage g WHERE g.change_no = vars.change_no AND g.seq = 2 OFFSET 0) THEN
    vars := ontodb_assert_set(vars);
  END IF;
  IF NOT (EXISTS (SELECT 1 FROM ontodb_stage g WHERE g.change_no = vars.change_no AND g.seq = 2 OFFSET 0)) THEN
    DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_objects text; v_negatable
        bigint;
    BEGIN
      SELECT g.relation, g.subject, g.object, g.datatype, g.lang, p.objects, p.negatable FROM ontodb_stage g
          CROSS JOIN LATERAL (SELECT * FROM ontodb_predicate p WHERE p.id = g.relation - g.relation % 2 OFFSET 0) p
          WHERE g.change_no = vars.change_no LIMIT 1
        INTO v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable;
      IF FOUND THEN
        vars := ontodb_assert(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable);
      END IF;
    END;
  END IF;
  DELETE FROM ontodb_stage WHERE change_no = vars.change_no;
  RETURN vars;
END
$$;

CREATE INDEX "ontodb_tell_index_1" ON "ontodb_tell" (hashtext(subject));

CREATE OR REPLACE FUNCTION "ontodb_tell_rows"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  DELETE FROM ontodb_tell WHERE hashtext(subject) = ANY (ARRAY(SELECT hashtext(subject) FROM new_rows));
  IF EXISTS (SELECT 1 FROM new_rows OFFSET 1) THEN
    vars := ontodb_begin(vars);
    INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
      SELECT vars.change_no, row_number() OVER (), n.id + CASE WHEN (coalesce(t.negated, '0') COLLATE "C") = '1' THEN 1
          ELSE 0 END, t.subject, coalesce(CASE WHEN right(t.object, 1) = chr(10) AND CASE
          WHEN t.lang <> '' THEN 'rdf:langString'
          WHEN (t.datatype IS NULL OR t.datatype = '' AND n.objects <> 'either') THEN n.datatype
          ELSE replace(replace(t.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
          'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END IN ('xsd:byte', 'xsd:decimal', 'xsd:double',
          'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') THEN left(t.object, -1) ELSE t.object END, CASE n.objects
          WHEN '' THEN '' END), CASE WHEN t.lang <> '' THEN 'rdf:langString'
          WHEN (t.datatype IS NULL OR t.datatype = '' AND n.objects <> 'either') THEN n.datatype
          ELSE replace(replace(t.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
          'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(t.lang, '')) FROM new_rows t
          LEFT JOIN LATERAL (SELECT * FROM ontodb_predicate
          WHERE id = coalesce((SELECT coalesce(max(CASE class
          WHEN CAST(t.object IS NULL AS integer) THEN predicate END), max(predicate)) FROM ontodb_alias
          WHERE alias = t.predicate), (SELECT n.id FROM ontodb_predicate n
          WHERE n.name = upper(replace(replace(replace(replace(t.predicate, '<', ''), '>', ''),
          'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
          AND n.iri = ('http://purl.obolibrary.org/obo/' || replace(n.name, ':', '_'))
          AND t.predicate IN (n.name, n.iri, ('<' || n.iri || '>'), replace(n.name, ':', '_'),
          lower(replace(n.name, ':', '_'))) LIMIT 1))
          AND (coalesce(t.negated, '0') COLLATE "C") IN ('0', '1') LIMIT 1) n ON true;
    IF EXISTS (SELECT 1 FROM ontodb_stage g WHERE g.change_no = vars.change_no AND g.relation IS NULL OFFSET 0) THEN
      DECLARE v_subject text; v_predicate text; v_object text; v_negated text; v_datatype text; v_lang text;
      BEGIN
        SELECT CAST(t.subject AS text), t.predicate, CAST(t.object AS text), CAST(t.negated AS text), t.datatype, t.lang
            FROM new_rows t LEFT JOIN LATERAL (SELECT * FROM ontodb_predicate
            WHERE id = coalesce((SELECT coalesce(max(CASE class
            WHEN CAST(t.object IS NULL AS integer) THEN predicate END), max(predicate)) FROM ontodb_alias
            WHERE alias = t.predicate), (SELECT n.id FROM ontodb_predicate n
            WHERE n.name = upper(replace(replace(replace(replace(t.predicate, '<', ''), '>', ''),
            'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
            AND n.iri = ('http://purl.obolibrary.org/obo/' || replace(n.name, ':', '_'))
            AND t.predicate IN (n.name, n.iri, ('<' || n.iri || '>'), replace(n.name, ':', '_'),
            lower(replace(n.name, ':', '_'))) LIMIT 1))
            AND (coalesce(t.negated, '0') COLLATE "C") IN ('0', '1') LIMIT 1) n ON true WHERE n.id IS NULL LIMIT 1
          INTO v_subject, v_predicate, v_object, v_negated, v_datatype, v_lang;
        IF FOUND THEN
          vars := ontodb_resolve(vars, v_subject, v_predicate, v_object, v_negated, v_datatype, v_lang);
        END IF;
      END;
    END IF;
    vars := ontodb_assert_staged(vars);
    vars := ontodb_finish(vars);
    RETURN NULL;
  END IF;
  FOR NEW IN SELECT * FROM new_rows LOOP
    vars := ontodb_begin(vars);
    vars := ontodb_resolve(vars, CAST(NEW.subject AS text), NEW.predicate, CAST(NEW.object AS text),
        CAST(NEW.negated AS text), NEW.datatype, NEW.lang);
    vars := ontodb_finish(vars);
  END LOOP;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_tell_rows"() FROM PUBLIC;
CREATE TRIGGER "ontodb_tell_rows" AFTER INSERT ON "ontodb_tell"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_tell_rows"();
ALTER TABLE "ontodb_tell" ENABLE ALWAYS TRIGGER "ontodb_tell_rows";

CREATE INDEX "ontodb_batch_index_1" ON "ontodb_batch" (batch);

-- Asserts the statements of a batch, whose inferences are still to come.
CREATE FUNCTION ontodb_tell_batch(vars ontodb_state, p_batch text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF NOT EXISTS (SELECT 1 FROM ontodb_batch WHERE batch = p_batch OFFSET 0) THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: ontodb_batch has no row of this batch');
  END IF;
  INSERT INTO ontodb_stage (change_no, seq, relation, subject, object, datatype, lang)
    SELECT vars.change_no, row_number() OVER (ORDER BY ontodb_batch.id), n.id + CASE
        WHEN (coalesce(ontodb_batch.negated, '0') COLLATE "C") = '1' THEN 1
        ELSE 0 END, ontodb_batch.subject, coalesce(CASE WHEN right(ontodb_batch.object, 1) = chr(10) AND CASE
        WHEN ontodb_batch.lang <> '' THEN 'rdf:langString'
        WHEN (ontodb_batch.datatype IS NULL OR ontodb_batch.datatype = '' AND n.objects <> 'either') THEN n.datatype
        ELSE replace(replace(ontodb_batch.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
        'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END IN ('xsd:byte', 'xsd:decimal', 'xsd:double',
        'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
        'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
        'xsd:unsignedLong', 'xsd:unsignedShort') THEN left(ontodb_batch.object, -1)
        ELSE ontodb_batch.object END, CASE n.objects WHEN '' THEN '' END), CASE
        WHEN ontodb_batch.lang <> '' THEN 'rdf:langString'
        WHEN (ontodb_batch.datatype IS NULL OR ontodb_batch.datatype = '' AND n.objects <> 'either') THEN n.datatype
        ELSE replace(replace(ontodb_batch.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
        'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(ontodb_batch.lang, ''))
        FROM ontodb_batch LEFT JOIN LATERAL (SELECT * FROM ontodb_predicate
        WHERE id = coalesce((SELECT coalesce(max(CASE class
        WHEN CAST(ontodb_batch.object IS NULL AS integer) THEN predicate END), max(predicate)) FROM ontodb_alias
        WHERE alias = ontodb_batch.predicate), (SELECT n.id FROM ontodb_predicate n
        WHERE n.name = upper(replace(replace(replace(replace(ontodb_batch.predicate, '<', ''), '>', ''),
        'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
        AND n.iri = ('http://purl.obolibrary.org/obo/' || replace(n.name, ':', '_'))
        AND ontodb_batch.predicate IN (n.name, n.iri, ('<' || n.iri || '>'), replace(n.name, ':', '_'),
        lower(replace(n.name, ':', '_'))) LIMIT 1))
        AND (coalesce(ontodb_batch.negated, '0') COLLATE "C") IN ('0', '1') LIMIT 1) n ON true WHERE batch = p_batch;
  IF EXISTS (SELECT 1 FROM ontodb_stage g WHERE g.change_no = vars.change_no AND g.relation IS NULL OFFSET 0) THEN
    DECLARE v_subject text; v_predicate text; v_object text; v_negated text; v_datatype text; v_lang text;
    BEGIN
      SELECT CAST(ontodb_batch.subject AS text), ontodb_batch.predicate, CAST(ontodb_batch.object AS text),
          CAST(ontodb_batch.negated AS text), ontodb_batch.datatype, ontodb_batch.lang FROM ontodb_batch
          LEFT JOIN LATERAL (SELECT * FROM ontodb_predicate
          WHERE id = coalesce((SELECT coalesce(max(CASE class
          WHEN CAST(ontodb_batch.object IS NULL AS integer) THEN predicate END), max(predicate)) FROM ontodb_alias
          WHERE alias = ontodb_batch.predicate), (SELECT n.id FROM ontodb_predicate n
          WHERE n.name = upper(replace(replace(replace(replace(ontodb_batch.predicate, '<', ''), '>', ''),
          'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
          AND n.iri = ('http://purl.obolibrary.org/obo/' || replace(n.name, ':', '_'))
          AND ontodb_batch.predicate IN (n.name, n.iri, ('<' || n.iri || '>'), replace(n.name, ':', '_'),
          lower(replace(n.name, ':', '_'))) LIMIT 1))
          AND (coalesce(ontodb_batch.negated, '0') COLLATE "C") IN ('0', '1') LIMIT 1) n ON true WHERE batch = p_batch
          AND n.id IS NULL LIMIT 1
        INTO v_subject, v_predicate, v_object, v_negated, v_datatype, v_lang;
      IF FOUND THEN
        vars := ontodb_resolve(vars, v_subject, v_predicate, v_object, v_negated, v_datatype, v_lang);
      END IF;
    END;
  END IF;
  vars := ontodb_assert_staged(vars);
  DELETE FROM ontodb_batch WHERE batch = p_batch;
  vars.told_relation := NULL;
  RETURN vars;
END
$$;

CREATE INDEX "ontodb_close_index_1" ON "ontodb_close" (hashtext(batch));

CREATE OR REPLACE FUNCTION "ontodb_close_rows"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  DELETE FROM ontodb_close WHERE hashtext(batch) = ANY (ARRAY(SELECT hashtext(batch) FROM new_rows));
  FOR NEW IN SELECT * FROM new_rows LOOP
    vars := ontodb_begin(vars);
    vars := ontodb_tell_batch(vars, CAST(NEW.batch AS text));
    vars := ontodb_finish(vars);
  END LOOP;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_close_rows"() FROM PUBLIC;
CREATE TRIGGER "ontodb_close_rows" AFTER INSERT ON "ontodb_close"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_close_rows"();
ALTER TABLE "ontodb_close" ENABLE ALWAYS TRIGGER "ontodb_close_rows";

-- Forgets a broken foreign key for now, if the client has deferred those.
CREATE FUNCTION ontodb_postpone(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  INSERT INTO ontodb_postponed (relation, subject, object, spelling)
    VALUES (-1, 0, 0, 0);
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  IF EXISTS (SELECT 1 FROM ontodb_postponed WHERE relation = -1 OFFSET 0) THEN
    DELETE FROM ontodb_postponed WHERE relation = -1;
    INSERT INTO ontodb_postponed (relation, subject, object, spelling)
      SELECT w.relation, w.subject, w.object, w.spelling FROM ontodb_work w WHERE w.change_no = vars.change_no
          AND w.object >= 0
      ON CONFLICT DO NOTHING;
    vars.breach_rank := NULL;
  END IF;
  RETURN vars;
END
$$;

-- Answers a probe, or else judges the foreign keys of those postponed facts that are still there.
CREATE FUNCTION ontodb_judge_postponed(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF NOT (EXISTS (SELECT 1 FROM ontodb_postponed WHERE relation = -1 OFFSET 0)) THEN
    vars.change_no := 0; vars.this_round := 0; vars.next_round := 1;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.this_round, k.relation, k.subject, k.object, k.spelling, NULL FROM ontodb_postponed k
          WHERE CASE WHEN k.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = k.relation
          AND f.subject = k.subject OFFSET 0)
          ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = k.relation AND f.subject = k.subject
          AND f.object = k.object OFFSET 0) END
      ON CONFLICT DO NOTHING;
    DECLARE v_shape bigint;
    BEGIN
      FOR v_shape IN SELECT DISTINCT u.shape FROM ontodb_work w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation OFFSET 0) u
          WHERE w.change_no = vars.change_no AND u.shape IN (-6, -8) ORDER BY u.shape
      LOOP
        vars := ontodb_check(vars, v_shape);
      END LOOP;
    END;
    IF vars.breach_rank IS NOT NULL THEN
      vars := ontodb_reject(vars, vars.breach_rule, NULL);
    END IF;
    DELETE FROM ontodb_work WHERE change_no = 0;
    DELETE FROM ontodb_postponed;
  END IF;
  DELETE FROM ontodb_postponed WHERE relation = -1;
  RETURN vars;
END
$$;

-- SET CONSTRAINTS defers this trigger, and with it the foreign keys of the rules.
CREATE OR REPLACE FUNCTION "ontodb_foreign_keys"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_postponed OFFSET 0) THEN
    vars := ontodb_judge_postponed(vars);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_foreign_keys"() FROM PUBLIC;
CREATE CONSTRAINT TRIGGER "ontodb_foreign_keys" AFTER UPDATE OF change_no ON "ontodb_lock"
  DEFERRABLE INITIALLY IMMEDIATE FOR EACH ROW
  WHEN (pg_trigger_depth() > 0)
  EXECUTE FUNCTION "ontodb_foreign_keys"();
ALTER TABLE "ontodb_lock" ENABLE ALWAYS TRIGGER "ontodb_foreign_keys";

CREATE INDEX "ontodb_doubt_index_1" ON "ontodb_doubt" (change_no, wave) WHERE wave IS NOT NULL;

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE FUNCTION ontodb_support(vars ontodb_state, p_shape bigint, p_plainly bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape = -8 THEN
    -- Rules like: advises Range Student  (faculty.ttl:18)
    IF p_plainly = 0 THEN
      UPDATE ontodb_doubt SET needed = CAST(EXISTS (SELECT 1 FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object = ontodb_doubt.subject OFFSET 0) t1
          WHERE r.conclusion = ontodb_doubt.relation OFFSET 0) AS integer) WHERE change_no = vars.change_no AND state = 0
          AND needed = 0;
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object = ontodb_doubt.subject OFFSET 0) t1 WHERE r.conclusion = ontodb_doubt.relation
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
          AND i.subject = ontodb_doubt.subject OFFSET 0) LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND state = 0
          AND needed = 1 AND support IS NULL;
    END IF;
  ELSEIF p_shape = -6 THEN
    -- Rules like: firstname Domain Person  (faculty.ttl:16)
    IF p_plainly = 0 THEN
      UPDATE ontodb_doubt SET needed = CAST(EXISTS (SELECT 1 FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = -6 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
          WHERE r.conclusion = ontodb_doubt.relation OFFSET 0) AS integer) WHERE change_no = vars.change_no AND state = 0
          AND needed = 0;
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = -6 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
          WHERE r.conclusion = ontodb_doubt.relation
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
          AND i.subject = ontodb_doubt.subject OFFSET 0) LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND state = 0
          AND needed = 1 AND support IS NULL;
    END IF;
  ELSEIF p_shape = 5 THEN
    -- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
    UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
        CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
        AND u.shape = 5 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
        AND t1.subject = ontodb_doubt.subject OFFSET 0) t1 WHERE r.conclusion = ontodb_doubt.relation
        AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave BETWEEN CASE
        WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0 AND support IS NULL
        AND covered <= 1 - p_plainly;
    IF p_plainly = 1 THEN
      UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
    END IF;
  END IF;
  RETURN vars;
END
$$;

-- Doubts what the rules of one shape have inferred from the latest wave.
CREATE FUNCTION ontodb_spread(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape = -8 THEN
    -- Rules like: advises Range Student  (faculty.ttl:18)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
          FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
          AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
          AND f.subject = w.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion AND i.subject = w.object OFFSET 0)
          AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
          AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
          AND hidden = 1 OFFSET 0))
      ON CONFLICT DO NOTHING;
  ELSEIF p_shape = -6 THEN
    -- Rules like: firstname Domain Person  (faculty.ttl:16)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
          FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
          AND u.shape = -6 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
          AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion AND i.subject = w.subject OFFSET 0)
          AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
          AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
          AND hidden = 1 OFFSET 0))
      ON CONFLICT DO NOTHING;
  ELSEIF p_shape = 5 THEN
    -- Rules like: Faculty SubClassOf Person  (faculty.ttl:12)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
          FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
          AND u.shape = 5 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
          AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
          AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
          AND hidden = 1 OFFSET 0))
      ON CONFLICT DO NOTHING;
  END IF;
  RETURN vars;
END
$$;

-- Doubts all that rests on the doubted facts.
CREATE FUNCTION ontodb_waves(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  WHILE vars.least_object IS NOT NULL LOOP
    DECLARE v_shape bigint; v_plainly bigint;
    BEGIN
      FOR v_shape, v_plainly IN SELECT DISTINCT u.shape, 1 FROM ontodb_doubt w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.conclusion = w.relation AND CASE r.probe
          WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1 OFFSET 0) AS integer)
          WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1 OFFSET 0) AS integer)
          WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.object = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1 OFFSET 0) AS integer)
          WHEN 4 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE WHEN r.probe_end = 0 THEN w.object
          ELSE w.subject END AND f.asserted >= 1 OFFSET 0) AS integer) ELSE r.probe_finds END = r.probe_finds OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0 OFFSET 0) u
          WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0 AND w.covered = 0 ORDER BY 1
      LOOP
        vars := ontodb_support(vars, v_shape, v_plainly);
      END LOOP;
    END;
    DECLARE v_shape bigint;
    BEGIN
      FOR v_shape IN SELECT DISTINCT u.shape FROM ontodb_doubt w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation OFFSET 0) u
          WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          AND (u.probe_finds = 0 OR CASE u.probe
          WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
          WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
          WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
          WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
          WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
          WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer) ELSE u.probe_finds END = 1)
          ORDER BY u.shape
      LOOP
        vars := ontodb_spread(vars, v_shape);
      END LOOP;
    END;
    vars.wave := vars.wave + 1;
    SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_doubt w
        WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0 LIMIT 1;
  END LOOP;
  RETURN vars;
END
$$;

-- Deletes the withdrawn facts, and all that may rest on them.
CREATE FUNCTION ontodb_overdelete(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.wave := vars.wave + 1;
  SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_doubt w
      WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0 LIMIT 1;
  vars := ontodb_waves(vars);
  DELETE FROM ontodb_member WHERE ctid = ANY (ARRAY(
    SELECT (SELECT ctid FROM ontodb_member WHERE ontodb_member.relation = w.relation
        AND ontodb_member.subject = w.subject) FROM ontodb_doubt w WHERE w.change_no = vars.change_no
        AND w.state IN (0, 2) AND w.object = 0));
  DELETE FROM ontodb_link WHERE ctid = ANY (ARRAY(
    SELECT (SELECT ctid FROM ontodb_link WHERE ontodb_link.relation = w.relation AND ontodb_link.subject = w.subject
        AND ontodb_link.object = w.object) FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state IN (0, 2)
        AND w.object > 0));
  RETURN vars;
END
$$;

-- Looks for support of the deleted facts, until none comes back.
CREATE FUNCTION ontodb_reviews(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  WHILE vars.rederiving = 1 LOOP
    DECLARE v_shape bigint; v_plainly bigint;
    BEGIN
      FOR v_shape, v_plainly IN SELECT DISTINCT u.shape, 0 FROM ontodb_doubt w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.conclusion = w.relation AND CASE r.probe
          WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0 OFFSET 0) AS integer)
          WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0 OFFSET 0) AS integer)
          WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.object = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0 OFFSET 0) AS integer)
          WHEN 4 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE WHEN r.probe_end = 0 THEN w.object
          ELSE w.subject END AND f.asserted >= 0 OFFSET 0) AS integer) ELSE r.probe_finds END = r.probe_finds OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0 OFFSET 0) u
          WHERE w.change_no = vars.change_no AND w.state IN (0, 4) ORDER BY 1
      LOOP
        vars := ontodb_support(vars, v_shape, v_plainly);
      END LOOP;
    END;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.this_round, w.relation, w.subject, w.object, w.spelling, w.support FROM ontodb_doubt w
          WHERE w.change_no = vars.change_no AND (w.state = 2 OR w.state = 0 AND w.support IS NOT NULL)
      ON CONFLICT DO NOTHING;
    SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_work w
        WHERE w.change_no = vars.change_no AND w.round >= vars.first_round LIMIT 1;
    vars.rederiving := CAST(vars.least_object IS NOT NULL AS integer);
    IF vars.rederiving = 1 THEN
      vars := ontodb_rounds(vars);
      UPDATE ontodb_doubt SET state = 3 WHERE change_no = vars.change_no AND state IN (0, 2) AND CASE
          WHEN ontodb_doubt.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f
          WHERE f.relation = ontodb_doubt.relation AND f.subject = ontodb_doubt.subject OFFSET 0)
          ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = ontodb_doubt.relation
          AND f.subject = ontodb_doubt.subject AND f.object = ontodb_doubt.object OFFSET 0) END;
    END IF;
  END LOOP;
  RETURN vars;
END
$$;

-- Brings back the deleted facts that have other support. Only facts that are really new stay on the work list.
CREATE FUNCTION ontodb_rederive(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.rederiving := 1;
  vars := ontodb_reviews(vars);
  DELETE FROM ontodb_work WHERE change_no = vars.change_no
      AND EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.relation = ontodb_work.relation
      AND w.subject = ontodb_work.subject AND w.object = ontodb_work.object OFFSET 0);
  RETURN vars;
END
$$;

-- Puts every doubted fact back as it was.
CREATE FUNCTION ontodb_restore(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DELETE FROM ontodb_member WHERE ctid = ANY (ARRAY(
    SELECT (SELECT ctid FROM ontodb_member WHERE ontodb_member.relation = w.relation
        AND ontodb_member.subject = w.subject) FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.object = 0));
  DELETE FROM ontodb_link WHERE ctid = ANY (ARRAY(
    SELECT (SELECT ctid FROM ontodb_link WHERE ontodb_link.relation = w.relation AND ontodb_link.subject = w.subject
        AND ontodb_link.object = w.object) FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.object > 0));
  INSERT INTO ontodb_member (relation, subject, asserted, step, rule)
    SELECT w.relation, w.subject, w.asserted, w.step, w.rule FROM ontodb_doubt w WHERE w.change_no = vars.change_no
        AND w.object = 0;
  INSERT INTO ontodb_link (relation, subject, asserted, step, rule, object, spelling)
    SELECT w.relation, w.subject, w.asserted, w.step, w.rule, w.object, w.spelling FROM ontodb_doubt w
        WHERE w.change_no = vars.change_no AND w.object > 0;
  RETURN vars;
END
$$;

-- Gives a fact that stays its first spelling and its new reason, and shows that it is no longer asserted.
CREATE FUNCTION ontodb_keep(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint,
    p_support bigint, p_stated bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET spelling = p_spelling WHERE ontodb_link.relation = p_relation
        AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
  END IF;
  IF p_support IS NOT NULL THEN
    vars.step := vars.step + 1;
    IF p_object = 0 THEN
      UPDATE ontodb_member SET step = CASE WHEN p_stated = 0 AND step IS NOT NULL THEN step
          ELSE vars.step END, rule = p_support WHERE ontodb_member.relation = p_relation
          AND ontodb_member.subject = p_subject;
    END IF;
    IF p_object <> 0 THEN
      UPDATE ontodb_link SET step = CASE WHEN p_stated = 0 AND step IS NOT NULL THEN step
          ELSE vars.step END, rule = p_support WHERE ontodb_link.relation = p_relation
          AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
    END IF;
  END IF;
  IF p_stated = 1 THEN
    vars := ontodb_copy(vars, p_relation, 2, p_subject, p_spelling, 0);
  END IF;
  RETURN vars;
END
$$;

-- Acts on what a retraction has changed.
CREATE FUNCTION ontodb_settle(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint; v_support bigint; v_stated bigint;
  BEGIN
    FOR v_relation, v_subject, v_object, v_spelling, v_support, v_stated IN SELECT w.relation, w.subject, w.object,
        w.spelling, CASE w.state WHEN 1 THEN w.support END, w.stated FROM ontodb_doubt w
        WHERE w.change_no = vars.change_no
        AND (w.state = 1 OR w.state = 3
        AND (w.stated = 1 OR EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object = w.object AND f.spelling <> w.spelling OFFSET 0)))
    LOOP
      vars := ontodb_keep(vars, v_relation, v_subject, v_object, v_spelling, v_support, v_stated);
    END LOOP;
  END;
  DELETE FROM ontodb_implied WHERE ctid = ANY (ARRAY(
    SELECT (SELECT ctid FROM ontodb_implied WHERE ontodb_implied.relation = w.relation
        AND ontodb_implied.subject = w.subject) FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0
        AND w.object = 0));
  IF vars.scope <> 1 THEN
    UPDATE ontodb_held SET retry = 1 WHERE companion = 0
        AND (individual IN (SELECT w.subject FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0)
        OR individual IN (SELECT w.object FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0));
  END IF;
  DECLARE v_relation bigint; v_action bigint; v_subject bigint; v_spelling bigint; v_asserted bigint;
  BEGIN
    FOR v_relation, v_action, v_subject, v_spelling, v_asserted IN SELECT w.relation, 3, w.subject, w.spelling, 0
        FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d
        WHERE w.change_no = vars.change_no AND w.state = 0 AND (vars.scope = 0 OR w.stated = 0) ORDER BY d.depth DESC
    LOOP
      vars := ontodb_copy(vars, v_relation, v_action, v_subject, v_spelling, v_asserted);
    END LOOP;
  END;
  RETURN vars;
END
$$;

-- Takes a fact as no longer asserted, and doubts it. A rule that once gave it may no longer do so.
CREATE FUNCTION ontodb_unassert(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_object = 0 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, stated)
      SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0, 1
          FROM ontodb_member f WHERE f.relation = p_relation AND f.subject = p_subject
      ON CONFLICT DO NOTHING;
  END IF;
  IF p_object <> 0 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, stated)
      SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0, 1
          FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = p_subject AND f.object = p_object
      ON CONFLICT DO NOTHING;
  END IF;
  IF p_object = 0 THEN
    UPDATE ontodb_member SET asserted = 0, rule = NULL WHERE ontodb_member.relation = p_relation
        AND ontodb_member.subject = p_subject;
  END IF;
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET asserted = 0, rule = NULL WHERE ontodb_link.relation = p_relation
        AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
  END IF;
  RETURN vars;
END
$$;

-- Doubts a fact, unless a statement that is neither held nor derived asserts it.
CREATE FUNCTION ontodb_suspect(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
      AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
      AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq OFFSET 0))
      AND NOT (EXISTS (SELECT 1 FROM ontodb_derived
      WHERE ontodb_derived.file = ontodb_assertion.file OFFSET 0)) OFFSET 0) THEN
    vars := ontodb_unassert(vars, p_relation, p_subject, p_object, p_spelling);
  END IF;
  RETURN vars;
END
$$;

-- Ends a fact's held and derived statements.
CREATE FUNCTION ontodb_strike(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  UPDATE ontodb_assertion SET removed = vars.change_no WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
      AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
      AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq OFFSET 0)
      OR EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_assertion.file OFFSET 0));
  UPDATE ontodb_evidence SET removed = vars.change_no WHERE negated = p_relation % 2 AND gene = p_subject
      AND term = p_relation - negated AND removed IS NULL
      AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = ontodb_evidence.file OFFSET 0);
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object;
  RETURN vars;
END
$$;

-- Doubts what derived sources say of an individual that goes with this fact.
CREATE FUNCTION ontodb_follow(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND NOT (EXISTS (SELECT 1 FROM ontodb_derived
      WHERE ontodb_derived.file = ontodb_assertion.file OFFSET 0)) OFFSET 0)
      AND NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = ontodb_assertion.relation
      AND h.subject = ontodb_assertion.subject AND h.object = ontodb_assertion.object
      AND h.change_no = ontodb_assertion.change_no AND h.seq = ontodb_assertion.seq OFFSET 0))
      AND NOT (EXISTS (SELECT 1 FROM ontodb_derived
      WHERE ontodb_derived.file = ontodb_assertion.file OFFSET 0)) OFFSET 0)
      AND NOT EXISTS (SELECT 1 FROM ontodb_assertion a WHERE a.subject = p_subject AND a.removed IS NULL
      AND NOT (EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file OFFSET 0))
      AND NOT (EXISTS (SELECT 1 FROM ontodb_held h WHERE h.relation = a.relation AND h.subject = a.subject
      AND h.object = a.object AND h.change_no = a.change_no AND h.seq = a.seq AND h.companion = 1 OFFSET 0))
      AND NOT (a.relation = p_relation AND a.object = p_object) AND (a.object = 0 OR p_object <> 0) OFFSET 0) THEN
    DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
    BEGIN
      FOR v_relation, v_subject, v_object, v_spelling IN SELECT a.relation, a.subject, a.object, a.spelling
          FROM ontodb_assertion a WHERE a.removed IS NULL
          AND EXISTS (SELECT 1 FROM ontodb_derived WHERE ontodb_derived.file = a.file OFFSET 0)
          AND p_subject IN (a.subject, a.object) ORDER BY a.relation
      LOOP
        vars := ontodb_suspect(vars, v_relation, v_subject, v_object, v_spelling);
      END LOOP;
    END;
  END IF;
  RETURN vars;
END
$$;

-- Ends the statements of the withdrawn facts, and settles.
CREATE FUNCTION ontodb_release_statements(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF vars.found IS NULL THEN
    vars := ontodb_strike(vars, p_relation, p_subject, p_object, p_spelling);
    DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
    BEGIN
      FOR v_relation, v_subject, v_object, v_spelling IN SELECT w.relation, w.subject, w.object, w.spelling
          FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.stated = 1
          AND NOT (w.relation = p_relation AND w.subject = p_subject AND w.object = p_object) ORDER BY w.relation
      LOOP
        vars := ontodb_strike(vars, v_relation, v_subject, v_object, v_spelling);
      END LOOP;
    END;
    vars := ontodb_settle(vars);
  END IF;
  RETURN vars;
END
$$;

-- Withdraws a fact's held statements, unless a foreign key still needs them.
CREATE FUNCTION ontodb_attempt(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.wave := 0;
  vars := ontodb_suspect(vars, p_relation, p_subject, p_object, p_spelling);
  IF EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 1 OFFSET 0) THEN
    DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
    BEGIN
      FOR v_relation, v_subject, v_object, v_spelling IN SELECT h.relation, h.subject, h.object, h.spelling
          FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 1
          AND NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 0
          AND NOT (h.relation = p_relation AND h.object = p_object) OFFSET 0) ORDER BY h.relation
      LOOP
        vars := ontodb_suspect(vars, v_relation, v_subject, v_object, v_spelling);
      END LOOP;
    END;
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_derived OFFSET 0) THEN
    vars := ontodb_follow(vars, p_relation, p_subject, p_object, p_spelling);
  END IF;
  vars := ontodb_overdelete(vars);
  vars := ontodb_rederive(vars);
  SELECT w.subject INTO vars.found FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0
      AND w.needed = 1 ORDER BY w.subject LIMIT 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL OFFSET 0)
      AND (vars.found IS NOT NULL OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no
      AND w.stated = 1 AND w.state <> 0 OFFSET 0)) THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: this fact is not asserted; untell what it follows from, or what needs it');
  END IF;
  IF (EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL OFFSET 0)
      OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no OFFSET 0)) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
      VALUES (vars.change_no, 'untell', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program
          FROM ontodb_lock OFFSET 0))
      ON CONFLICT DO NOTHING;
  END IF;
  IF vars.found IS NOT NULL THEN
    UPDATE ontodb_held SET retry = 0, individual = vars.found WHERE ontodb_held.relation = p_relation
        AND ontodb_held.subject = p_subject AND ontodb_held.object = p_object;
    vars := ontodb_restore(vars);
  END IF;
  vars := ontodb_release_statements(vars, p_relation, p_subject, p_object, p_spelling);
  DELETE FROM ontodb_doubt WHERE change_no = vars.change_no;
  RETURN vars;
END
$$;

-- Tries a held statement, unless it has just gone or stayed with another.
CREATE FUNCTION ontodb_attempt_again(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object AND retry = 1 OFFSET 0) THEN
    vars := ontodb_attempt(vars, p_relation, p_subject, p_object, p_spelling);
  END IF;
  RETURN vars;
END
$$;

-- Tries the held statements whose holders may have gone.
CREATE FUNCTION ontodb_retry(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  WHILE EXISTS (SELECT 1 FROM ontodb_held h WHERE h.retry = 1 OFFSET 0) LOOP
    DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
    BEGIN
      FOR v_relation, v_subject, v_object, v_spelling IN SELECT h.relation, h.subject, h.object, h.spelling
          FROM ontodb_held h WHERE h.retry = 1 ORDER BY h.relation
      LOOP
        vars := ontodb_attempt_again(vars, v_relation, v_subject, v_object, v_spelling);
      END LOOP;
    END;
  END LOOP;
  RETURN vars;
END
$$;

-- Lists a fact's statements as withdrawn, in every source.
CREATE FUNCTION ontodb_hold(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object;
  UPDATE ontodb_evidence SET removed = vars.change_no WHERE negated = p_relation % 2 AND gene = p_subject
      AND term = p_relation - negated AND removed IS NULL;
  INSERT INTO ontodb_held (relation, subject, object, spelling, change_no, seq, individual, companion, retry)
    SELECT relation, subject, object, spelling, change_no, seq, 0, 0, 0 FROM ontodb_assertion
        WHERE ontodb_assertion.relation = p_relation AND ontodb_assertion.subject = p_subject
        AND ontodb_assertion.object = p_object AND removed IS NULL;
  RETURN vars;
END
$$;

-- Withdraws a fact from every source, with all that has no other support.
CREATE FUNCTION ontodb_retract(vars ontodb_state, p_relation bigint, p_subject text, p_object text, p_datatype text,
    p_lang text, p_objects text, p_negatable bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_enter_as(vars, p_relation, p_subject, p_object, p_datatype, p_lang, p_objects, p_negatable);
  vars := ontodb_hold(vars, p_relation, vars.told_subject, vars.object_node, vars.object_spelling);
  vars := ontodb_attempt(vars, p_relation, vars.told_subject, vars.object_node, vars.object_spelling);
  vars := ontodb_retry(vars);
  RETURN vars;
END
$$;

-- Completes what a client left out of a row of ontodb_untell.
CREATE FUNCTION ontodb_resolve_untell(vars ontodb_state, p_subject text, p_predicate text, p_object text, p_negated text,
    p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  SELECT coalesce(max(CASE class
      WHEN CAST(p_object IS NULL AS integer) THEN predicate END), max(predicate)) INTO vars.found FROM ontodb_alias
      WHERE alias = p_predicate LIMIT 1;
  IF vars.found IS NULL THEN
    SELECT n.id INTO vars.found FROM ontodb_predicate n
        WHERE n.name = upper(replace(replace(replace(replace(p_predicate, '<', ''), '>', ''),
        'http://purl.obolibrary.org/obo/', ''), '_', ':')) AND n.objects <= '' AND n.hidden = 0
        AND n.iri = ('http://purl.obolibrary.org/obo/' || replace(n.name, ':', '_'))
        AND p_predicate IN (n.name, n.iri, ('<' || n.iri || '>'), replace(n.name, ':', '_'),
        lower(replace(n.name, ':', '_'))) LIMIT 1;
  END IF;
  IF vars.found IS NULL THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30005 unknown predicate: ' || coalesce((p_predicate || ' is not in ontodb_term'),
        'the predicate is not in ontodb_term'));
  END IF;
  IF (coalesce(p_negated, '0') COLLATE "C") NOT IN ('0', '1') THEN
    vars := ontodb_refuse(vars, '23000', 'ontodb 30008 bad row: negated must be 0 or 1');
  END IF;
  DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_objects text; v_negatable
      bigint;
  BEGIN
    SELECT n.id + CASE WHEN (coalesce(p_negated, '0') COLLATE "C") = '1' THEN 1
        ELSE 0 END, p_subject, coalesce(CASE WHEN right(p_object, 1) = chr(10) AND CASE
        WHEN p_lang <> '' THEN 'rdf:langString'
        WHEN (p_datatype IS NULL OR p_datatype = '' AND n.objects <> 'either') THEN n.datatype
        ELSE replace(replace(p_datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
        'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END IN ('xsd:byte', 'xsd:decimal', 'xsd:double',
        'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
        'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
        'xsd:unsignedLong', 'xsd:unsignedShort') THEN left(p_object, -1) ELSE p_object END, CASE n.objects
        WHEN '' THEN '' END), CASE WHEN p_lang <> '' THEN 'rdf:langString'
        WHEN (p_datatype IS NULL OR p_datatype = '' AND n.objects <> 'either') THEN n.datatype
        ELSE replace(replace(p_datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
        'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(p_lang, '')), n.objects, n.negatable
        FROM ontodb_predicate n WHERE n.id = vars.found LIMIT 1
      INTO v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable;
    IF FOUND THEN
      vars := ontodb_retract(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable);
    END IF;
  END;
  RETURN vars;
END
$$;

CREATE INDEX "ontodb_untell_index_1" ON "ontodb_untell" (hashtext(subject));

CREATE OR REPLACE FUNCTION "ontodb_untell_rows"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  DELETE FROM ontodb_untell WHERE hashtext(subject) = ANY (ARRAY(SELECT hashtext(subject) FROM new_rows));
  FOR NEW IN SELECT * FROM new_rows LOOP
    vars := ontodb_begin(vars);
    IF NEW.predicate IS NULL AND NEW.object IS NULL THEN
      vars := ontodb_retract_individual(vars, CAST(NEW.subject AS text));
    END IF;
    IF NOT (NEW.predicate IS NULL AND NEW.object IS NULL) THEN
      vars := ontodb_resolve_untell(vars, CAST(NEW.subject AS text), NEW.predicate, CAST(NEW.object AS text),
          CAST(NEW.negated AS text), NEW.datatype, NEW.lang);
    END IF;
    vars := ontodb_finish(vars);
  END LOOP;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_untell_rows"() FROM PUBLIC;
CREATE TRIGGER "ontodb_untell_rows" AFTER INSERT ON "ontodb_untell"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_untell_rows"();
ALTER TABLE "ontodb_untell" ENABLE ALWAYS TRIGGER "ontodb_untell_rows";

-- Withdraws a fact, with the other held statements of its subject.
CREATE FUNCTION ontodb_attempt_all(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  UPDATE ontodb_held SET companion = CAST(NOT (ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object) AS integer) WHERE subject = p_subject;
  vars := ontodb_attempt(vars, p_relation, p_subject, p_object, p_spelling);
  UPDATE ontodb_held SET individual = vars.found WHERE subject = p_subject;
  vars := ontodb_retry(vars);
  RETURN vars;
END
$$;

-- Withdraws all the statements and annotation lines of which an individual is the subject.
CREATE FUNCTION ontodb_retract_individual(vars ontodb_state, p_name text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_enter_as(vars, NULL, p_name, '', '', '', '', 0);
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    FOR v_relation, v_subject, v_object, v_spelling IN SELECT f.relation, f.subject, 0, 0 FROM ontodb_depth d
        CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = d.relation
        AND f.subject = vars.told_subject OFFSET 0) f WHERE f.asserted = 1
    LOOP
      vars := ontodb_hold(vars, v_relation, v_subject, v_object, v_spelling);
    END LOOP;
  END;
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    FOR v_relation, v_subject, v_object, v_spelling IN SELECT f.relation, f.subject, f.object, f.spelling
        FROM ontodb_depth d CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = d.relation
        AND f.subject = vars.told_subject OFFSET 0) f WHERE f.asserted = 1
    LOOP
      vars := ontodb_hold(vars, v_relation, v_subject, v_object, v_spelling);
    END LOOP;
  END;
  IF NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = vars.told_subject OFFSET 0)
      AND (EXISTS (SELECT 1 FROM ontodb_depth d
      CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = d.relation
      AND f.subject = vars.told_subject OFFSET 0) f OFFSET 0)
      OR EXISTS (SELECT 1 FROM ontodb_depth d
      CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = d.relation
      AND f.subject = vars.told_subject OFFSET 0) f OFFSET 0)) THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: nothing is asserted of this individual; untell what its facts follow from');
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_evidence WHERE negated IN (0, 1) AND gene = vars.told_subject
      AND removed IS NULL OFFSET 0) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
      VALUES (vars.change_no, 'untell', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program
          FROM ontodb_lock OFFSET 0))
      ON CONFLICT DO NOTHING;
    UPDATE ontodb_evidence SET removed = vars.change_no WHERE negated IN (0, 1) AND gene = vars.told_subject
        AND removed IS NULL;
  END IF;
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h WHERE h.subject = vars.told_subject
        ORDER BY h.object <> 0, h.relation LIMIT 1
      INTO v_relation, v_subject, v_object, v_spelling;
    IF FOUND THEN
      vars := ontodb_attempt_all(vars, v_relation, v_subject, v_object, v_spelling);
    END IF;
  END;
  RETURN vars;
END
$$;

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE VIEW "ontodb_held_statement" WITH (security_invoker) AS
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

-- Asserts or retracts a fact in a bridge's name.
CREATE FUNCTION ontodb_take(vars ontodb_state, p_file bigint, p_holds bigint, p_relation bigint, p_subject bigint,
    p_object bigint, p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object
      AND (change_no, seq) IN (SELECT change_no, seq FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND file = p_file);
  IF p_holds = 1 THEN
    vars := ontodb_put(vars, p_relation, p_subject, p_object, p_spelling);
    IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
        AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
        AND file = p_file OFFSET 0) THEN
      INSERT INTO ontodb_change (change_no, kind, made_at, program)
        VALUES (vars.change_no, 'insert', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program
            FROM ontodb_lock OFFSET 0))
        ON CONFLICT DO NOTHING;
      INSERT INTO ontodb_assertion (relation, subject, object, spelling, change_no, seq, file, line)
        VALUES (p_relation, p_subject, p_object, p_spelling, vars.change_no, 0, p_file, 0);
    END IF;
  END IF;
  IF p_holds = 0 AND EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL
      AND file = p_file OFFSET 0) THEN
    INSERT INTO ontodb_held (relation, subject, object, spelling, change_no, seq, individual, companion, retry)
      SELECT relation, subject, object, spelling, change_no, seq, 0, 0, 0 FROM ontodb_assertion
          WHERE ontodb_assertion.relation = p_relation AND ontodb_assertion.subject = p_subject
          AND ontodb_assertion.object = p_object AND removed IS NULL AND file = p_file;
    vars := ontodb_attempt(vars, p_relation, p_subject, p_object, p_spelling);
    vars := ontodb_retry(vars);
  END IF;
  RETURN vars;
END
$$;

-- Takes a message from an immediate bridge in another schema.
CREATE FUNCTION ontodb_receive(vars ontodb_state, p_bridge text, p_holds bigint, p_relation bigint, p_subject text,
    p_object text, p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_begin(vars);
  IF ((SELECT id FROM ontodb_file WHERE digest = p_bridge OFFSET 0) IS NULL
      OR NOT EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND hidden = 0 OFFSET 0)) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30005 unknown predicate: a bridge''s target no longer has its terms; see ontodb exchange status');
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_refusal
      WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge OFFSET 0) OFFSET 0) THEN
    DELETE FROM ontodb_refusal WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge OFFSET 0)
        AND relation = p_relation AND subject = CASE WHEN (substr(p_subject, 1, 1) COLLATE "C") = ' '
        AND length(substr(p_subject, 2)) > 0
        AND substr(p_subject, 2) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 2)
    WHEN (substr(p_subject, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN regexp_replace(substr(p_subject, 32),
        '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_subject, 1, 1) COLLATE "C") = ' ' THEN ('<' || p_subject || '>') ELSE p_subject END AND object = CASE
        WHEN p_datatype = '' AND length(p_object) > 0 THEN CASE WHEN (substr(p_object, 1, 1) COLLATE "C") = ' '
        AND length(substr(p_object, 2)) > 0
        AND substr(p_object, 2) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 2)
    WHEN (substr(p_object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN regexp_replace(substr(p_object, 32),
        '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_object, 1, 1) COLLATE "C") = ' ' THEN ('<' || p_object || '>') ELSE p_object END ELSE p_object END
        AND datatype = p_datatype AND lang = p_lang;
  END IF;
  vars := ontodb_enter(vars, p_relation, CASE WHEN (substr(p_subject, 1, 27) COLLATE "C") = 'http://example.org/faculty#'
      AND length(substr(p_subject, 28)) > 0
      AND substr(p_subject, 28) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 28)
    WHEN (substr(p_subject, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT ((substr(p_subject, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/owl_') THEN
        regexp_replace(substr(p_subject, 32), '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_subject, 1, 37) COLLATE "C") = 'http://www.w3.org/2000/01/rdf-schema#' THEN
        ('rdfs:' || substr(p_subject, 38))
    WHEN (substr(p_subject, 1, 33) COLLATE "C") = 'http://www.w3.org/2001/XMLSchema#' THEN ('xsd:' || substr(p_subject,
        34))
    WHEN (substr(p_subject, 1, 30) COLLATE "C") = 'http://www.w3.org/2002/07/owl#' THEN ('owl:' || substr(p_subject, 31))
    WHEN (substr(p_subject, 1, 27) COLLATE "C") = 'http://example.org/faculty#' THEN ('<' || p_subject || '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND length(p_object) > 0 THEN CASE
        WHEN (substr(p_object, 1, 27) COLLATE "C") = 'http://example.org/faculty#' AND length(substr(p_object, 28)) > 0
        AND substr(p_object, 28) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 28)
    WHEN (substr(p_object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT ((substr(p_object, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/owl_') THEN
        regexp_replace(substr(p_object, 32), '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_object, 1, 37) COLLATE "C") = 'http://www.w3.org/2000/01/rdf-schema#' THEN
        ('rdfs:' || substr(p_object, 38))
    WHEN (substr(p_object, 1, 33) COLLATE "C") = 'http://www.w3.org/2001/XMLSchema#' THEN ('xsd:' || substr(p_object,
        34))
    WHEN (substr(p_object, 1, 30) COLLATE "C") = 'http://www.w3.org/2002/07/owl#' THEN ('owl:' || substr(p_object, 31))
    WHEN (substr(p_object, 1, 27) COLLATE "C") = 'http://example.org/faculty#' THEN ('<' || p_object || '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  vars := ontodb_take(vars, (SELECT id FROM ontodb_file
      WHERE digest = p_bridge OFFSET 0), p_holds, p_relation, vars.subject_node, vars.object_node, vars.object_spelling);
  vars := ontodb_finish(vars);
  RETURN vars;
END
$$;

-- Inserts a fact into the table of its relation.
CREATE FUNCTION ontodb_insert_row(vars ontodb_state, p_relation bigint, p_action bigint, p_subject text, p_object text,
    p_datatype text, p_lang text, p_object_key text, p_asserted bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_relation < 10 THEN
   IF p_relation < 6 THEN
    IF p_relation = 0 THEN
      INSERT INTO "label" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    ELSEIF p_relation = 2 THEN
      INSERT INTO "comment" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    ELSEIF p_relation = 4 THEN
      INSERT INTO "faculty" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 5 THEN
      INSERT INTO "_faculty" (id, asserted)
        VALUES (p_subject, p_asserted);
    END IF;
   ELSE
    IF p_relation = 6 THEN
      INSERT INTO "person" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 7 THEN
      INSERT INTO "_person" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 8 THEN
      INSERT INTO "professor" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 9 THEN
      INSERT INTO "_professor" (id, asserted)
        VALUES (p_subject, p_asserted);
    END IF;
   END IF;
  ELSE
   IF p_relation < 14 THEN
    IF p_relation = 10 THEN
      INSERT INTO "student" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 11 THEN
      INSERT INTO "_student" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 12 THEN
      INSERT INTO "advises" (subject, object, asserted)
        VALUES (p_subject, p_object, p_asserted);
    ELSEIF p_relation = 13 THEN
      INSERT INTO "_advises" (subject, object, asserted)
        VALUES (p_subject, p_object, p_asserted);
    END IF;
   ELSE
    IF p_relation = 14 THEN
      INSERT INTO "firstname" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    ELSEIF p_relation = 15 THEN
      INSERT INTO "_firstname" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    ELSEIF p_relation = 16 THEN
      INSERT INTO "lastname" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    ELSEIF p_relation = 17 THEN
      INSERT INTO "_lastname" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Says whether a fact in the table of its relation is asserted.
CREATE FUNCTION ontodb_update_row(vars ontodb_state, p_relation bigint, p_action bigint, p_subject text, p_object text,
    p_datatype text, p_lang text, p_object_key text, p_asserted bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_relation < 10 THEN
   IF p_relation < 6 THEN
    IF p_relation = 0 THEN
      UPDATE "label" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 2 THEN
      UPDATE "comment" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 4 THEN
      UPDATE "faculty" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 5 THEN
      UPDATE "_faculty" SET asserted = p_asserted WHERE id = p_subject;
    END IF;
   ELSE
    IF p_relation = 6 THEN
      UPDATE "person" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 7 THEN
      UPDATE "_person" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 8 THEN
      UPDATE "professor" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 9 THEN
      UPDATE "_professor" SET asserted = p_asserted WHERE id = p_subject;
    END IF;
   END IF;
  ELSE
   IF p_relation < 14 THEN
    IF p_relation = 10 THEN
      UPDATE "student" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 11 THEN
      UPDATE "_student" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 12 THEN
      UPDATE "advises" SET asserted = p_asserted WHERE subject = p_subject AND object = p_object;
    ELSEIF p_relation = 13 THEN
      UPDATE "_advises" SET asserted = p_asserted WHERE subject = p_subject AND object = p_object;
    END IF;
   ELSE
    IF p_relation = 14 THEN
      UPDATE "firstname" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 15 THEN
      UPDATE "_firstname" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 16 THEN
      UPDATE "lastname" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 17 THEN
      UPDATE "_lastname" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Deletes a fact from the table of its relation.
CREATE FUNCTION ontodb_delete_row(vars ontodb_state, p_relation bigint, p_action bigint, p_subject text, p_object text,
    p_datatype text, p_lang text, p_object_key text, p_asserted bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_relation < 10 THEN
   IF p_relation < 6 THEN
    IF p_relation = 0 THEN
      DELETE FROM "label" WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 2 THEN
      DELETE FROM "comment" WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 4 THEN
      DELETE FROM "faculty" WHERE id = p_subject;
    ELSEIF p_relation = 5 THEN
      DELETE FROM "_faculty" WHERE id = p_subject;
    END IF;
   ELSE
    IF p_relation = 6 THEN
      DELETE FROM "person" WHERE id = p_subject;
    ELSEIF p_relation = 7 THEN
      DELETE FROM "_person" WHERE id = p_subject;
    ELSEIF p_relation = 8 THEN
      DELETE FROM "professor" WHERE id = p_subject;
    ELSEIF p_relation = 9 THEN
      DELETE FROM "_professor" WHERE id = p_subject;
    END IF;
   END IF;
  ELSE
   IF p_relation < 14 THEN
    IF p_relation = 10 THEN
      DELETE FROM "student" WHERE id = p_subject;
    ELSEIF p_relation = 11 THEN
      DELETE FROM "_student" WHERE id = p_subject;
    ELSEIF p_relation = 12 THEN
      DELETE FROM "advises" WHERE subject = p_subject AND object = p_object;
    ELSEIF p_relation = 13 THEN
      DELETE FROM "_advises" WHERE subject = p_subject AND object = p_object;
    END IF;
   ELSE
    IF p_relation = 14 THEN
      DELETE FROM "firstname" WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 15 THEN
      DELETE FROM "_firstname" WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 16 THEN
      DELETE FROM "lastname" WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 17 THEN
      DELETE FROM "_lastname" WHERE subject = p_subject AND object_key = p_object_key;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Spells a fact for the table of its relation.
CREATE FUNCTION ontodb_copy(vars ontodb_state, p_relation bigint, p_action bigint, p_subject bigint, p_spelling bigint,
    p_asserted bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_action = 1 THEN
    DECLARE v_relation bigint; v_action bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_object_key
        text; v_asserted bigint;
    BEGIN
      SELECT p_relation, p_action, s.text, o.text, o.datatype, o.lang, coalesce(CASE
          WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text), 'UTF8')),
          'hex') ELSE o.object_key END, ''), p_asserted FROM ontodb_node s
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = p_spelling OFFSET 0) o
          WHERE s.id = p_subject LIMIT 1
        INTO v_relation, v_action, v_subject, v_object, v_datatype, v_lang, v_object_key, v_asserted;
      IF FOUND THEN
        vars := ontodb_insert_row(vars, v_relation, v_action, v_subject, v_object, v_datatype, v_lang, v_object_key,
            v_asserted);
      END IF;
    END;
  END IF;
  IF p_action = 2 THEN
    DECLARE v_relation bigint; v_action bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_object_key
        text; v_asserted bigint;
    BEGIN
      SELECT p_relation, p_action, s.text, o.text, o.datatype, o.lang, coalesce(CASE
          WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text), 'UTF8')),
          'hex') ELSE o.object_key END, ''), p_asserted FROM ontodb_node s
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = p_spelling OFFSET 0) o
          WHERE s.id = p_subject LIMIT 1
        INTO v_relation, v_action, v_subject, v_object, v_datatype, v_lang, v_object_key, v_asserted;
      IF FOUND THEN
        vars := ontodb_update_row(vars, v_relation, v_action, v_subject, v_object, v_datatype, v_lang, v_object_key,
            v_asserted);
      END IF;
    END;
  END IF;
  IF p_action = 3 THEN
    DECLARE v_relation bigint; v_action bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_object_key
        text; v_asserted bigint;
    BEGIN
      SELECT p_relation, p_action, s.text, o.text, o.datatype, o.lang, coalesce(CASE
          WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text), 'UTF8')),
          'hex') ELSE o.object_key END, ''), p_asserted FROM ontodb_node s
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = p_spelling OFFSET 0) o
          WHERE s.id = p_subject LIMIT 1
        INTO v_relation, v_action, v_subject, v_object, v_datatype, v_lang, v_object_key, v_asserted;
      IF FOUND THEN
        vars := ontodb_delete_row(vars, v_relation, v_action, v_subject, v_object, v_datatype, v_lang, v_object_key,
            v_asserted);
      END IF;
    END;
  END IF;
  RETURN vars;
END
$$;

-- Inserts the new facts of a relation into its table.
CREATE FUNCTION ontodb_insert_rows(vars ontodb_state, p_relation bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_relation < 10 THEN
   IF p_relation < 6 THEN
    IF p_relation = 0 THEN
      -- label
      INSERT INTO "label" (subject, object, datatype, lang, object_key, asserted)
        SELECT s.text, o.text, o.datatype, o.lang, coalesce(CASE
            WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text),
            'UTF8')), 'hex') ELSE o.object_key END, ''), CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 0
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 2 THEN
      -- comment
      INSERT INTO "comment" (subject, object, datatype, lang, object_key, asserted)
        SELECT s.text, o.text, o.datatype, o.lang, coalesce(CASE
            WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text),
            'UTF8')), 'hex') ELSE o.object_key END, ''), CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 2
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 4 THEN
      -- Faculty
      INSERT INTO "faculty" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 4
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 5 THEN
      -- not Faculty
      INSERT INTO "_faculty" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 5
        ON CONFLICT DO NOTHING;
    END IF;
   ELSE
    IF p_relation = 6 THEN
      -- Person
      INSERT INTO "person" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 6
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 7 THEN
      -- not Person
      INSERT INTO "_person" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 7
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 8 THEN
      -- Professor
      INSERT INTO "professor" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 8
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 9 THEN
      -- not Professor
      INSERT INTO "_professor" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 9
        ON CONFLICT DO NOTHING;
    END IF;
   END IF;
  ELSE
   IF p_relation < 14 THEN
    IF p_relation = 10 THEN
      -- Student
      INSERT INTO "student" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 10
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 11 THEN
      -- not Student
      INSERT INTO "_student" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 11
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 12 THEN
      -- advises
      INSERT INTO "advises" (subject, object, asserted)
        SELECT s.text, o.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 12
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 13 THEN
      -- not advises
      INSERT INTO "_advises" (subject, object, asserted)
        SELECT s.text, o.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 13
        ON CONFLICT DO NOTHING;
    END IF;
   ELSE
    IF p_relation = 14 THEN
      -- firstname
      INSERT INTO "firstname" (subject, object, datatype, lang, object_key, asserted)
        SELECT s.text, o.text, o.datatype, o.lang, coalesce(CASE
            WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text),
            'UTF8')), 'hex') ELSE o.object_key END, ''), CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 14
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 15 THEN
      -- not firstname
      INSERT INTO "_firstname" (subject, object, datatype, lang, object_key, asserted)
        SELECT s.text, o.text, o.datatype, o.lang, coalesce(CASE
            WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text),
            'UTF8')), 'hex') ELSE o.object_key END, ''), CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 15
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 16 THEN
      -- lastname
      INSERT INTO "lastname" (subject, object, datatype, lang, object_key, asserted)
        SELECT s.text, o.text, o.datatype, o.lang, coalesce(CASE
            WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text),
            'UTF8')), 'hex') ELSE o.object_key END, ''), CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 16
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 17 THEN
      -- not lastname
      INSERT INTO "_lastname" (subject, object, datatype, lang, object_key, asserted)
        SELECT s.text, o.text, o.datatype, o.lang, coalesce(CASE
            WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text),
            'UTF8')), 'hex') ELSE o.object_key END, ''), CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 17
        ON CONFLICT DO NOTHING;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Sets the variable told_key to the key of a literal.
CREATE FUNCTION ontodb_find_key(vars ontodb_state, p_text text, p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.told_key := encode(sha256(convert_to(coalesce(CASE
      WHEN p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND p_text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' THEN ('#' || CASE
      WHEN length(rtrim(ltrim((CAST(replace(replace(p_text, '-', ''), '+', '') AS text) || CASE
      WHEN strpos(p_text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) > 16
      AND p_datatype NOT IN ('xsd:double', 'xsd:float')
      AND p_text !~ '[^0-9.+-]' THEN replace((CAST(CASE WHEN substr(p_text, 1, 1) = '-' THEN '-'
      ELSE '' END AS text) || CASE WHEN strpos(rtrim(ltrim((CAST(replace(replace(p_text, '-', ''), '+',
      '') AS text) || CASE WHEN strpos(p_text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(p_text, '-', ''), '+', '') AS text) || CASE
      WHEN strpos(p_text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')), '.', ',') ELSE CASE WHEN CASE
      WHEN p_text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (p_text)::text::numeric BETWEEN -9223372036854775808
      AND 9223372036854775807 ELSE FALSE END THEN CAST((p_text)::text::bigint AS text)
      ELSE (SELECT CASE WHEN abs(n_) < 9e18 AND n_ = trunc(n_) THEN CAST(CAST(n_ AS bigint) AS text)
      ELSE 'x' || encode(float8send(n_), 'hex') END
      FROM (SELECT CASE WHEN length(p_text) < 200
      AND p_text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (p_text)::text::float8
      WHEN p_text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
      AND substr(p_text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(p_text, 6000),
      '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
      1.797693134862315807e308]) WHEN 0 THEN 0
      WHEN 1 THEN (p_text)::text::float8 END END AS n_ OFFSET 0) AS named_) END END) END,
      coalesce((replace(p_datatype, 'Stamp', '') || '#' || (CASE
      WHEN p_datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
      AND p_text ~ '^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?$'
      AND (p_datatype = 'xsd:time') = (strpos(p_text,
      ':') = 3) THEN lpad(CAST(CAST(CAST(CASE WHEN strpos(p_text, ':') = 3 THEN '2000-01-01'
      ELSE left(p_text, 10) END AS date) - DATE '0001-01-01' + 366 AS bigint) * 86400 + CAST(substr(p_text,
      strpos(p_text, ':') - 2, 2) AS integer) * 3600 + CAST(substr(p_text, strpos(p_text, ':') + 1,
      2) AS integer) * 60 + CAST(substr(p_text, strpos(p_text, ':') + 4, 2) AS integer) - CASE
      WHEN reverse(substr(reverse(p_text), 3, 1)) = ':'
      AND reverse(substr(reverse(p_text), 6, 1)) IN ('+',
      '-') THEN (numeric_smaller(CAST('0' || substring(left(reverse(substr(reverse(p_text), 4, 2)), 250)
      FROM '^[0-9]*[.]?[0-9]*') AS numeric),
      9e18) * 60 + numeric_smaller(CAST('0' || substring(left(right(p_text, 2), 250)
      FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18)) * CASE reverse(substr(reverse(p_text), 6, 1)) WHEN '+' THEN 60
      ELSE -60 END ELSE 0 END AS text), 12, '0') || coalesce(substring(p_text
      FROM '[.][0-9]*[1-9]'), '') END COLLATE "C") || CASE WHEN right(p_text, 1) = 'Z'
      OR reverse(substr(reverse(p_text), 6, 1)) IN ('+', '-') THEN 'Z'
      ELSE '' END), (p_datatype || '@' || p_lang || ':' || CASE
      WHEN p_datatype = 'xsd:date' THEN replace(replace(p_text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN p_datatype <> 'xsd:boolean' THEN p_text WHEN p_text = '1' THEN 'true' WHEN p_text = '0' THEN 'false'
      ELSE p_text END END))), 'UTF8')), 'hex');
  RETURN vars;
END
$$;

-- Completes a client's INSERT, whose rows are in their table.
CREATE FUNCTION ontodb_accept_staged(vars ontodb_state, p_relation bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_assert_staged(vars);
  vars := ontodb_infer(vars);
  IF EXISTS (SELECT 1 FROM ontodb_work w WHERE w.change_no = vars.change_no AND w.relation = p_relation
      AND w.rule IS NOT NULL OFFSET 0) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30006 not direct: use ontodb_tell and ontodb_untell instead: this row leads to another of the same table');
  END IF;
  DECLARE v_relation bigint;
  BEGIN
    FOR v_relation IN SELECT w.relation
        FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no) w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d
        WHERE w.relation <> p_relation ORDER BY d.depth
    LOOP
      vars := ontodb_insert_rows(vars, v_relation);
    END LOOP;
  END;
  DELETE FROM ontodb_work WHERE change_no = vars.change_no;
  vars := ontodb_leave(vars);
  RETURN vars;
END
$$;

-- Records that a client asserts a row which is there.
CREATE FUNCTION ontodb_mark_asserted(vars ontodb_state, p_relation bigint, p_subject text, p_object text,
    p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_begin(vars);
  PERFORM set_config('ontodb.depth', pg_trigger_depth()::text, true);
  vars := ontodb_number(vars, p_subject, p_object, p_datatype, p_lang);
  IF vars.object_node = 0 THEN
    UPDATE ontodb_member SET asserted = 1 WHERE ontodb_member.relation = p_relation
        AND ontodb_member.subject = vars.subject_node;
  END IF;
  IF vars.object_node <> 0 THEN
    UPDATE ontodb_link SET asserted = 1 WHERE ontodb_link.relation = p_relation
        AND ontodb_link.subject = vars.subject_node AND ontodb_link.object = vars.object_node;
  END IF;
  vars := ontodb_record(vars, p_relation, vars.subject_node, vars.object_node, vars.object_spelling);
  vars := ontodb_leave(vars);
  RETURN vars;
END
$$;

-- Takes a client's UPDATE that leaves the value as it is.
CREATE FUNCTION ontodb_before_update(vars ontodb_state, p_relation bigint, p_subject text, p_object text,
    p_datatype text, p_lang text, p_was_asserted bigint, p_asserted bigint, p_differs bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF (p_differs = 1 OR (p_asserted IS DISTINCT FROM p_was_asserted) AND (p_asserted IS DISTINCT FROM 1)
      OR p_object IS NULL AND p_asserted <> 0) THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: an UPDATE can only assert a row, or replace a direct table''s value; use ontodb_untell and ontodb_tell');
  END IF;
  IF p_asserted = 1 THEN
    vars := ontodb_mark_asserted(vars, p_relation, p_subject, p_object, p_datatype, p_lang);
  END IF;
  RETURN vars;
END
$$;

-- Withdraws a link from every source, and asserts it with another value.
CREATE FUNCTION ontodb_replace(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint, p_new_object bigint, p_new_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_object <> p_new_object THEN
    IF EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = p_subject
        AND f.object = p_new_object OFFSET 0) THEN
      vars := ontodb_refuse(vars, '23001',
          'ontodb 30007 still needed: the subject has this value already; use ontodb_untell and ontodb_tell');
    END IF;
    vars := ontodb_hold(vars, p_relation, p_subject, p_object, p_spelling);
    vars := ontodb_unassert(vars, p_relation, p_subject, p_object, p_spelling);
    vars := ontodb_overdelete(vars);
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      VALUES (vars.change_no, vars.this_round, p_relation, p_subject, p_new_object, p_new_spelling, NULL)
      ON CONFLICT DO NOTHING;
    vars := ontodb_rederive(vars);
    vars := ontodb_infer(vars);
    SELECT w.subject INTO vars.found FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0
        AND w.needed = 1 ORDER BY w.subject LIMIT 1;
    IF EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.stated = 1
        AND w.state <> 0 OFFSET 0) THEN
      vars := ontodb_refuse(vars, '23001',
          'ontodb 30007 still needed: the old value follows from other facts; use ontodb_untell and ontodb_tell');
    END IF;
    IF vars.found IS NOT NULL THEN
      vars := ontodb_refuse(vars, '23001',
          'ontodb 30007 still needed: a foreign key needs what follows from the old value; use ontodb_untell and ontodb_tell');
    END IF;
    IF (EXISTS (SELECT 1 FROM ontodb_work w WHERE w.change_no = vars.change_no AND w.relation = p_relation
        AND w.rule IS NOT NULL OFFSET 0)
        OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.relation = p_relation
        AND w.stated = 0 AND w.state = 0 OFFSET 0)) THEN
      vars := ontodb_refuse(vars, '23000',
          'ontodb 30006 not direct: use ontodb_tell and ontodb_untell instead: this row leads to another of the same table');
    END IF;
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
      VALUES (vars.change_no, 'untell', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program
          FROM ontodb_lock OFFSET 0))
      ON CONFLICT DO NOTHING;
    vars := ontodb_strike(vars, p_relation, p_subject, p_object, p_spelling);
    vars := ontodb_record(vars, p_relation, p_subject, p_new_object, p_new_spelling);
    vars := ontodb_settle(vars);
    DECLARE v_relation bigint;
    BEGIN
      FOR v_relation IN SELECT w.relation
          FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no) w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d
          WHERE d.depth < (SELECT depth FROM ontodb_depth WHERE relation = p_relation OFFSET 0) ORDER BY d.depth
      LOOP
        vars := ontodb_insert_rows(vars, v_relation);
      END LOOP;
    END;
  END IF;
  RETURN vars;
END
$$;

-- Takes a client's UPDATE of a value.
CREATE FUNCTION ontodb_before_value(vars ontodb_state, p_relation bigint, p_subject text, p_object text, p_datatype text,
    p_lang text, p_was_asserted bigint, p_asserted bigint, p_differs bigint, p_new_object text, p_new_datatype text,
    p_new_lang text, p_takes_individuals bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF (p_differs = 1 OR (p_asserted IS DISTINCT FROM p_was_asserted)) THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: an UPDATE can only assert a row, or replace a direct table''s value; use ontodb_untell and ontodb_tell');
  END IF;
  IF p_asserted = 0 THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: this row is only inferred; use ontodb_untell and ontodb_tell');
  END IF;
  vars := ontodb_begin(vars);
  vars := ontodb_enter(vars, p_relation, p_subject, p_new_object, p_new_datatype, p_new_lang);
  IF (p_new_datatype <> '' OR length(p_new_object) > 0) THEN
    SELECT coalesce(CASE WHEN o.object_key = '' THEN
        encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text), 'UTF8')), 'hex')
        ELSE o.object_key END, '') INTO vars.told_key FROM ontodb_node o WHERE o.id = vars.told_spelling LIMIT 1;
  END IF;
  vars := ontodb_number(vars, p_subject, p_object, p_datatype, p_lang);
  vars.wave := 0; vars.scope := 2; vars.replaced_object := vars.object_node * p_takes_individuals;
  IF vars.object_node = (SELECT value_id FROM ontodb_node WHERE id = vars.told_spelling OFFSET 0) THEN
    UPDATE ontodb_link SET spelling = vars.told_spelling WHERE ontodb_link.relation = p_relation
        AND ontodb_link.subject = vars.subject_node AND ontodb_link.object = vars.object_node;
  END IF;
  vars := ontodb_replace(vars, p_relation, vars.subject_node, vars.object_node, vars.object_spelling, (SELECT value_id
      FROM ontodb_node WHERE id = vars.told_spelling OFFSET 0), vars.told_spelling);
  vars := ontodb_leave(vars);
  RETURN vars;
END
$$;

-- Completes a client's UPDATE of a value.
CREATE FUNCTION ontodb_after_value(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  PERFORM set_config('ontodb.depth', pg_trigger_depth()::text, true);
  DECLARE v_relation bigint;
  BEGIN
    FOR v_relation IN SELECT w.relation
        FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no) w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d
        WHERE d.depth >= (SELECT depth FROM ontodb_depth WHERE relation = vars.told_relation OFFSET 0)
        AND w.relation <> vars.told_relation ORDER BY d.depth
    LOOP
      vars := ontodb_insert_rows(vars, v_relation);
    END LOOP;
  END;
  DELETE FROM ontodb_work WHERE change_no = vars.change_no;
  DELETE FROM ontodb_doubt WHERE change_no = vars.change_no;
  vars.scope := 0;
  vars := ontodb_retry(vars);
  vars := ontodb_finish(vars);
  RETURN vars;
END
$$;

-- Deletes a fact with the hidden ones that rest on it, unless that would leave the inferences wrong.
CREATE FUNCTION ontodb_remove(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.wave := 0; vars.scope := 1;
  vars := ontodb_unassert(vars, p_relation, p_subject, p_object, p_spelling);
  vars := ontodb_overdelete(vars);
  vars := ontodb_rederive(vars);
  SELECT w.subject INTO vars.found FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0
      AND w.needed = 1 ORDER BY w.subject LIMIT 1;
  IF EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.stated = 1
      AND w.state <> 0 OFFSET 0) THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: this fact follows from other facts; use ontodb_untell');
  END IF;
  IF vars.found IS NOT NULL THEN
    vars := ontodb_refuse(vars, '23001', 'ontodb 30007 still needed: a foreign key needs this fact; use ontodb_untell');
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.relation = p_relation
      AND w.subject = p_subject AND w.object = -1 AND w.support IS NOT NULL OFFSET 0)
      AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = p_subject OFFSET 0) THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: this is the last value, and one is required; use ontodb_untell');
  END IF;
  RETURN vars;
END
$$;

-- Records a client's DELETE.
CREATE FUNCTION ontodb_withdraw(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_remove(vars, p_relation, p_subject, p_object, p_spelling);
  vars := ontodb_settle(vars);
  DELETE FROM ontodb_doubt WHERE change_no = vars.change_no;
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    VALUES (vars.change_no, 'delete', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program FROM ontodb_lock OFFSET 0))
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_assertion SET removed = vars.change_no WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL;
  UPDATE ontodb_evidence SET removed = vars.change_no WHERE negated = p_relation % 2 AND gene = p_subject
      AND term = p_relation - negated AND removed IS NULL;
  DELETE FROM ontodb_held WHERE ontodb_held.relation = p_relation AND ontodb_held.subject = p_subject
      AND ontodb_held.object = p_object;
  vars := ontodb_finish(vars);
  RETURN vars;
END
$$;

-- Completes a client's DELETE.
CREATE FUNCTION ontodb_after_delete(vars ontodb_state, p_relation bigint, p_subject text, p_object text, p_datatype text,
    p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_object IS NULL THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: a NULL row goes when a value comes, or its reason goes; use ontodb_untell');
  END IF;
  vars := ontodb_begin(vars);
  PERFORM set_config('ontodb.depth', pg_trigger_depth()::text, true);
  vars := ontodb_number(vars, p_subject, p_object, p_datatype, p_lang);
  vars := ontodb_withdraw(vars, p_relation, vars.subject_node, vars.object_node, vars.object_spelling);
  RETURN vars;
END
$$;

ALTER TABLE "faculty" ADD CONSTRAINT ontodb_rule_7
  FOREIGN KEY (id) REFERENCES "person" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "professor" ADD CONSTRAINT ontodb_rule_9
  FOREIGN KEY (id) REFERENCES "faculty" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "student" ADD CONSTRAINT ontodb_rule_11
  FOREIGN KEY (id) REFERENCES "person" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "advises" ADD CONSTRAINT ontodb_rule_17
  FOREIGN KEY (subject) REFERENCES "faculty" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "advises" ADD CONSTRAINT ontodb_rule_18
  FOREIGN KEY (object) REFERENCES "student" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "firstname" ADD CONSTRAINT ontodb_rule_13
  FOREIGN KEY (subject) REFERENCES "person" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "lastname" ADD CONSTRAINT ontodb_rule_15
  FOREIGN KEY (subject) REFERENCES "person" (id) DEFERRABLE INITIALLY DEFERRED;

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

INSERT INTO "ontodb_depth" (relation, depth) VALUES
(0,0),
(2,0),
(4,1),
(5,0),
(6,0),
(7,0),
(8,2),
(9,0),
(10,1),
(11,0),
(12,2),
(13,0),
(14,1),
(15,0),
(16,1),
(17,0);

