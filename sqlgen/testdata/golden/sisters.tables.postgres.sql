-- Female
--   Female SubClassOf Person  (sisters.ttl:13)
--   Male DisjointWith Female  (sisters.ttl:14)
CREATE TABLE "female" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_4_female_primary" PRIMARY KEY (id)
);

-- not Female
--   Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TABLE "_female" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_5_not_female_primary" PRIMARY KEY (id)
);

-- Male
--   Male SubClassOf Person  (sisters.ttl:14)
--   Male DisjointWith Female  (sisters.ttl:14)
CREATE TABLE "male" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_6_male_primary" PRIMARY KEY (id)
);

-- not Male
--   Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TABLE "_male" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_7_not_male_primary" PRIMARY KEY (id)
);

-- Person
--   Person SubClassOf Female or Male  (sisters.ttl:17)
--   Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TABLE "person" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_8_person_primary" PRIMARY KEY (id)
);

-- not Person
--   Female SubClassOf Person  (sisters.ttl:13)
--   Male SubClassOf Person  (sisters.ttl:14)
CREATE TABLE "_person" (
  id text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_9_not_person_primary" PRIMARY KEY (id)
);

-- hasSSN 'social security number'
--   hasSSN Domain Person  (sisters.ttl:24)
--   hasSSN Range xsd:string  (sisters.ttl:24)
--   Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TABLE "has_ssn" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C",
  datatype text COLLATE "C" NOT NULL DEFAULT 'xsd:string',
  lang text COLLATE "C" NOT NULL DEFAULT '',
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_10_has_ssn_primary" PRIMARY KEY (subject, object_key)
);

-- not hasSSN 'social security number'
CREATE TABLE "_has_ssn" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  datatype text COLLATE "C" NOT NULL DEFAULT 'xsd:string',
  lang text COLLATE "C" NOT NULL DEFAULT '',
  object_key text COLLATE "C" NOT NULL DEFAULT '',
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_11_not_has_ssn_primary" PRIMARY KEY (subject, object_key)
);

-- siblings
--   siblings Domain Person  (sisters.ttl:19)
--   siblings Range Person  (sisters.ttl:19)
CREATE TABLE "siblings" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_12_siblings_primary" PRIMARY KEY (subject, object)
);

-- not siblings
--   sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TABLE "_siblings" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_13_not_siblings_primary" PRIMARY KEY (subject, object)
);

-- sisters
--   sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TABLE "sisters" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_14_sisters_primary" PRIMARY KEY (subject, object)
);

-- not sisters
CREATE TABLE "_sisters" (
  subject text COLLATE "C" NOT NULL,
  object text COLLATE "C" NOT NULL,
  asserted integer NOT NULL DEFAULT 1,
  CONSTRAINT "ontodb_15_not_sisters_primary" PRIMARY KEY (subject, object)
);

CREATE OR REPLACE FUNCTION "ontodb_4_female_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
  SET CONSTRAINTS ontodb_rule_6 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_4_female_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_female_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "female"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_4_female_before_statement"();
ALTER TABLE "female" ENABLE ALWAYS TRIGGER "ontodb_4_female_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_4_female_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_4_female_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_female_before_insert" BEFORE INSERT ON "female"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_4_female_before_insert"();
ALTER TABLE "female" ENABLE ALWAYS TRIGGER "ontodb_4_female_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_4_female_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_4_female_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_female_after_insert" AFTER INSERT ON "female"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_4_female_after_insert"();
ALTER TABLE "female" ENABLE ALWAYS TRIGGER "ontodb_4_female_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_4_female_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_4_female_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_female_before_update" BEFORE UPDATE ON "female"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_4_female_before_update"();
ALTER TABLE "female" ENABLE ALWAYS TRIGGER "ontodb_4_female_before_update";

CREATE OR REPLACE FUNCTION "ontodb_4_female_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_4_female_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_4_female_after_delete" AFTER DELETE ON "female"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_4_female_after_delete"();
ALTER TABLE "female" ENABLE ALWAYS TRIGGER "ontodb_4_female_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_5_not_female_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_female_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_female_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_female"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_5_not_female_before_statement"();
ALTER TABLE "_female" ENABLE ALWAYS TRIGGER "ontodb_5_not_female_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_5_not_female_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_female_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_female_before_insert" BEFORE INSERT ON "_female"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_5_not_female_before_insert"();
ALTER TABLE "_female" ENABLE ALWAYS TRIGGER "ontodb_5_not_female_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_5_not_female_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_female_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_female_after_insert" AFTER INSERT ON "_female"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_5_not_female_after_insert"();
ALTER TABLE "_female" ENABLE ALWAYS TRIGGER "ontodb_5_not_female_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_5_not_female_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_female_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_female_before_update" BEFORE UPDATE ON "_female"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_5_not_female_before_update"();
ALTER TABLE "_female" ENABLE ALWAYS TRIGGER "ontodb_5_not_female_before_update";

CREATE OR REPLACE FUNCTION "ontodb_5_not_female_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_5_not_female_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_5_not_female_after_delete" AFTER DELETE ON "_female"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_5_not_female_after_delete"();
ALTER TABLE "_female" ENABLE ALWAYS TRIGGER "ontodb_5_not_female_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_6_male_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
  SET CONSTRAINTS ontodb_rule_8 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_6_male_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_male_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "male"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_6_male_before_statement"();
ALTER TABLE "male" ENABLE ALWAYS TRIGGER "ontodb_6_male_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_6_male_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_6_male_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_male_before_insert" BEFORE INSERT ON "male"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_6_male_before_insert"();
ALTER TABLE "male" ENABLE ALWAYS TRIGGER "ontodb_6_male_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_6_male_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_6_male_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_male_after_insert" AFTER INSERT ON "male"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_6_male_after_insert"();
ALTER TABLE "male" ENABLE ALWAYS TRIGGER "ontodb_6_male_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_6_male_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_6_male_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_male_before_update" BEFORE UPDATE ON "male"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_6_male_before_update"();
ALTER TABLE "male" ENABLE ALWAYS TRIGGER "ontodb_6_male_before_update";

CREATE OR REPLACE FUNCTION "ontodb_6_male_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_6_male_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_6_male_after_delete" AFTER DELETE ON "male"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_6_male_after_delete"();
ALTER TABLE "male" ENABLE ALWAYS TRIGGER "ontodb_6_male_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_7_not_male_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_male_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_male_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_male"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_7_not_male_before_statement"();
ALTER TABLE "_male" ENABLE ALWAYS TRIGGER "ontodb_7_not_male_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_7_not_male_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_male_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_male_before_insert" BEFORE INSERT ON "_male"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_7_not_male_before_insert"();
ALTER TABLE "_male" ENABLE ALWAYS TRIGGER "ontodb_7_not_male_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_7_not_male_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_male_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_male_after_insert" AFTER INSERT ON "_male"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_7_not_male_after_insert"();
ALTER TABLE "_male" ENABLE ALWAYS TRIGGER "ontodb_7_not_male_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_7_not_male_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_male_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_male_before_update" BEFORE UPDATE ON "_male"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_7_not_male_before_update"();
ALTER TABLE "_male" ENABLE ALWAYS TRIGGER "ontodb_7_not_male_before_update";

CREATE OR REPLACE FUNCTION "ontodb_7_not_male_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_7_not_male_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_7_not_male_after_delete" AFTER DELETE ON "_male"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_7_not_male_after_delete"();
ALTER TABLE "_male" ENABLE ALWAYS TRIGGER "ontodb_7_not_male_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_8_person_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_8_person_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_person_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "person"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_8_person_before_statement"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_8_person_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_8_person_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_8_person_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_person_before_insert" BEFORE INSERT ON "person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_8_person_before_insert"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_8_person_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_8_person_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_8_person_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_person_after_insert" AFTER INSERT ON "person"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_8_person_after_insert"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_8_person_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_8_person_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_8_person_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_person_before_update" BEFORE UPDATE ON "person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_8_person_before_update"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_8_person_before_update";

CREATE OR REPLACE FUNCTION "ontodb_8_person_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_8_person_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_8_person_after_delete" AFTER DELETE ON "person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_8_person_after_delete"();
ALTER TABLE "person" ENABLE ALWAYS TRIGGER "ontodb_8_person_after_delete";

CREATE OR REPLACE FUNCTION "ontodb_9_not_person_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_person_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_person_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_person"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_9_not_person_before_statement"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_9_not_person_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_9_not_person_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_person_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_person_before_insert" BEFORE INSERT ON "_person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.id IS NULL OR length(CAST(NEW.id AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_9_not_person_before_insert"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_9_not_person_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_9_not_person_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_person_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_person_after_insert" AFTER INSERT ON "_person"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_9_not_person_after_insert"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_9_not_person_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_9_not_person_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_person_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_person_before_update" BEFORE UPDATE ON "_person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_9_not_person_before_update"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_9_not_person_before_update";

CREATE OR REPLACE FUNCTION "ontodb_9_not_person_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_9_not_person_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_9_not_person_after_delete" AFTER DELETE ON "_person"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_9_not_person_after_delete"();
ALTER TABLE "_person" ENABLE ALWAYS TRIGGER "ontodb_9_not_person_after_delete";

CREATE INDEX "ontodb_10_has_ssn_index_1" ON "has_ssn" USING spgist (object);

CREATE OR REPLACE FUNCTION "ontodb_10_has_ssn_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
  IF TG_OP = 'INSERT' THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30006 not direct: insert into ontodb_tell instead: the rules of hasSSN write its own table');
  END IF;
  UPDATE ontodb_lock SET change_no = change_no WHERE id = 1;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_10_has_ssn_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_10_has_ssn_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "has_ssn"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_10_has_ssn_before_statement"();
ALTER TABLE "has_ssn" ENABLE ALWAYS TRIGGER "ontodb_10_has_ssn_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_10_has_ssn_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST(((NEW.subject IS DISTINCT FROM OLD.subject) OR (NEW.object IS DISTINCT FROM OLD.object)
      OR (NEW.datatype IS DISTINCT FROM OLD.datatype) OR (NEW.lang IS DISTINCT FROM OLD.lang)
      OR (NEW.object_key IS DISTINCT FROM OLD.object_key)) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_10_has_ssn_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_10_has_ssn_before_update" BEFORE UPDATE ON "has_ssn"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_10_has_ssn_before_update"();
ALTER TABLE "has_ssn" ENABLE ALWAYS TRIGGER "ontodb_10_has_ssn_before_update";

CREATE OR REPLACE FUNCTION "ontodb_10_has_ssn_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_10_has_ssn_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_10_has_ssn_after_delete" AFTER DELETE ON "has_ssn"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_10_has_ssn_after_delete"();
ALTER TABLE "has_ssn" ENABLE ALWAYS TRIGGER "ontodb_10_has_ssn_after_delete";

CREATE INDEX "ontodb_11_not_has_ssn_index_1" ON "_has_ssn" USING spgist (object);

CREATE OR REPLACE FUNCTION "ontodb_11_not_has_ssn_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_has_ssn_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_has_ssn_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_has_ssn"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_11_not_has_ssn_before_statement"();
ALTER TABLE "_has_ssn" ENABLE ALWAYS TRIGGER "ontodb_11_not_has_ssn_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_11_not_has_ssn_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
    vars := ontodb_enter(vars, 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  vars := ontodb_find_key(vars, NEW.object, NEW.datatype, NEW.lang);
  NEW.object_key = vars.told_key;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_has_ssn_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_has_ssn_before_insert" BEFORE INSERT ON "_has_ssn"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_11_not_has_ssn_before_insert"();
ALTER TABLE "_has_ssn" ENABLE ALWAYS TRIGGER "ontodb_11_not_has_ssn_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_11_not_has_ssn_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
      SELECT vars.change_no, row_number() OVER (), 11, t.subject, t.object, t.datatype, t.lang FROM new_rows t;
    vars := ontodb_accept_staged(vars, 11);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_has_ssn_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_has_ssn_after_insert" AFTER INSERT ON "_has_ssn"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_11_not_has_ssn_after_insert"();
ALTER TABLE "_has_ssn" ENABLE ALWAYS TRIGGER "ontodb_11_not_has_ssn_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_11_not_has_ssn_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_has_ssn_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_has_ssn_before_update" BEFORE UPDATE ON "_has_ssn"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT (((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang))))
  EXECUTE FUNCTION "ontodb_11_not_has_ssn_before_update"();
ALTER TABLE "_has_ssn" ENABLE ALWAYS TRIGGER "ontodb_11_not_has_ssn_before_update";

CREATE OR REPLACE FUNCTION "ontodb_11_not_has_ssn_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
  vars := ontodb_before_value(vars, 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, NEW.datatype, NEW.lang, 0);
  NEW.object_key = vars.told_key;
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_has_ssn_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_has_ssn_before_value" BEFORE UPDATE OF object, datatype, lang ON "_has_ssn"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND ((NEW.object IS DISTINCT FROM OLD.object) OR (NEW.datatype IS DISTINCT FROM OLD.datatype)
      OR (NEW.lang IS DISTINCT FROM OLD.lang)))
  EXECUTE FUNCTION "ontodb_11_not_has_ssn_before_value"();
ALTER TABLE "_has_ssn" ENABLE ALWAYS TRIGGER "ontodb_11_not_has_ssn_before_value";

CREATE OR REPLACE FUNCTION "ontodb_11_not_has_ssn_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_11_not_has_ssn_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_11_not_has_ssn_after_delete" AFTER DELETE ON "_has_ssn"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_11_not_has_ssn_after_delete"();
ALTER TABLE "_has_ssn" ENABLE ALWAYS TRIGGER "ontodb_11_not_has_ssn_after_delete";

CREATE INDEX "ontodb_12_siblings_index_1" ON "siblings" (object);

CREATE OR REPLACE FUNCTION "ontodb_12_siblings_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
  SET CONSTRAINTS ontodb_rule_13, ontodb_rule_14 DEFERRED;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_12_siblings_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_siblings_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "siblings"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_12_siblings_before_statement"();
ALTER TABLE "siblings" ENABLE ALWAYS TRIGGER "ontodb_12_siblings_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_12_siblings_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_12_siblings_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_siblings_before_insert" BEFORE INSERT ON "siblings"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL
      OR length(CAST(NEW.object AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_12_siblings_before_insert"();
ALTER TABLE "siblings" ENABLE ALWAYS TRIGGER "ontodb_12_siblings_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_12_siblings_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_12_siblings_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_siblings_after_insert" AFTER INSERT ON "siblings"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_12_siblings_after_insert"();
ALTER TABLE "siblings" ENABLE ALWAYS TRIGGER "ontodb_12_siblings_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_12_siblings_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_12_siblings_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_siblings_before_update" BEFORE UPDATE ON "siblings"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT ((NEW.object IS DISTINCT FROM OLD.object)))
  EXECUTE FUNCTION "ontodb_12_siblings_before_update"();
ALTER TABLE "siblings" ENABLE ALWAYS TRIGGER "ontodb_12_siblings_before_update";

CREATE OR REPLACE FUNCTION "ontodb_12_siblings_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_12_siblings_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_siblings_before_value" BEFORE UPDATE OF object ON "siblings"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.object IS DISTINCT FROM OLD.object))
  EXECUTE FUNCTION "ontodb_12_siblings_before_value"();
ALTER TABLE "siblings" ENABLE ALWAYS TRIGGER "ontodb_12_siblings_before_value";

CREATE OR REPLACE FUNCTION "ontodb_12_siblings_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_12_siblings_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_12_siblings_after_delete" AFTER DELETE ON "siblings"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_12_siblings_after_delete"();
ALTER TABLE "siblings" ENABLE ALWAYS TRIGGER "ontodb_12_siblings_after_delete";

CREATE INDEX "ontodb_13_not_siblings_index_1" ON "_siblings" (object);

CREATE OR REPLACE FUNCTION "ontodb_13_not_siblings_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_siblings_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_siblings_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_siblings"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_13_not_siblings_before_statement"();
ALTER TABLE "_siblings" ENABLE ALWAYS TRIGGER "ontodb_13_not_siblings_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_13_not_siblings_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_siblings_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_siblings_before_insert" BEFORE INSERT ON "_siblings"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL
      OR length(CAST(NEW.object AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_13_not_siblings_before_insert"();
ALTER TABLE "_siblings" ENABLE ALWAYS TRIGGER "ontodb_13_not_siblings_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_13_not_siblings_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_siblings_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_siblings_after_insert" AFTER INSERT ON "_siblings"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_13_not_siblings_after_insert"();
ALTER TABLE "_siblings" ENABLE ALWAYS TRIGGER "ontodb_13_not_siblings_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_13_not_siblings_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_siblings_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_siblings_before_update" BEFORE UPDATE ON "_siblings"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT ((NEW.object IS DISTINCT FROM OLD.object)))
  EXECUTE FUNCTION "ontodb_13_not_siblings_before_update"();
ALTER TABLE "_siblings" ENABLE ALWAYS TRIGGER "ontodb_13_not_siblings_before_update";

CREATE OR REPLACE FUNCTION "ontodb_13_not_siblings_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_siblings_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_siblings_before_value" BEFORE UPDATE OF object ON "_siblings"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.object IS DISTINCT FROM OLD.object))
  EXECUTE FUNCTION "ontodb_13_not_siblings_before_value"();
ALTER TABLE "_siblings" ENABLE ALWAYS TRIGGER "ontodb_13_not_siblings_before_value";

CREATE OR REPLACE FUNCTION "ontodb_13_not_siblings_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_13_not_siblings_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_13_not_siblings_after_delete" AFTER DELETE ON "_siblings"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_13_not_siblings_after_delete"();
ALTER TABLE "_siblings" ENABLE ALWAYS TRIGGER "ontodb_13_not_siblings_after_delete";

CREATE INDEX "ontodb_14_sisters_index_1" ON "sisters" (object);

CREATE OR REPLACE FUNCTION "ontodb_14_sisters_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_14_sisters_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_sisters_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "sisters"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_14_sisters_before_statement"();
ALTER TABLE "sisters" ENABLE ALWAYS TRIGGER "ontodb_14_sisters_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_14_sisters_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
    vars := ontodb_enter(vars, 14, NEW.subject, NEW.object, '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_sisters_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_sisters_before_insert" BEFORE INSERT ON "sisters"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL
      OR length(CAST(NEW.object AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_14_sisters_before_insert"();
ALTER TABLE "sisters" ENABLE ALWAYS TRIGGER "ontodb_14_sisters_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_14_sisters_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
      SELECT vars.change_no, row_number() OVER (), 14, t.subject, t.object, '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 14);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_sisters_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_sisters_after_insert" AFTER INSERT ON "sisters"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_14_sisters_after_insert"();
ALTER TABLE "sisters" ENABLE ALWAYS TRIGGER "ontodb_14_sisters_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_14_sisters_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 14, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_sisters_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_sisters_before_update" BEFORE UPDATE ON "sisters"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT ((NEW.object IS DISTINCT FROM OLD.object)))
  EXECUTE FUNCTION "ontodb_14_sisters_before_update"();
ALTER TABLE "sisters" ENABLE ALWAYS TRIGGER "ontodb_14_sisters_before_update";

CREATE OR REPLACE FUNCTION "ontodb_14_sisters_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_value(vars, 14, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, '', '', 1);
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_sisters_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_sisters_before_value" BEFORE UPDATE OF object ON "sisters"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.object IS DISTINCT FROM OLD.object))
  EXECUTE FUNCTION "ontodb_14_sisters_before_value"();
ALTER TABLE "sisters" ENABLE ALWAYS TRIGGER "ontodb_14_sisters_before_value";

CREATE OR REPLACE FUNCTION "ontodb_14_sisters_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 14, OLD.subject, OLD.object, '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_14_sisters_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_14_sisters_after_delete" AFTER DELETE ON "sisters"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_14_sisters_after_delete"();
ALTER TABLE "sisters" ENABLE ALWAYS TRIGGER "ontodb_14_sisters_after_delete";

CREATE INDEX "ontodb_15_not_sisters_index_1" ON "_sisters" (object);

CREATE OR REPLACE FUNCTION "ontodb_15_not_sisters_before_statement"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_sisters_before_statement"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_sisters_before_statement" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "_sisters"
  FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_15_not_sisters_before_statement"();
ALTER TABLE "_sisters" ENABLE ALWAYS TRIGGER "ontodb_15_not_sisters_before_statement";

CREATE OR REPLACE FUNCTION "ontodb_15_not_sisters_before_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
    vars := ontodb_enter(vars, 15, NEW.subject, NEW.object, '', '');
  END IF;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_sisters_before_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_sisters_before_insert" BEFORE INSERT ON "_sisters"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.subject IS NULL OR length(CAST(NEW.subject AS text)) > 380 OR NEW.object IS NULL
      OR length(CAST(NEW.object AS text)) > 380 OR (NEW.asserted IS DISTINCT FROM 1)))
  EXECUTE FUNCTION "ontodb_15_not_sisters_before_insert"();
ALTER TABLE "_sisters" ENABLE ALWAYS TRIGGER "ontodb_15_not_sisters_before_insert";

CREATE OR REPLACE FUNCTION "ontodb_15_not_sisters_after_insert"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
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
      SELECT vars.change_no, row_number() OVER (), 15, t.subject, t.object, '', '' FROM new_rows t;
    vars := ontodb_accept_staged(vars, 15);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_sisters_after_insert"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_sisters_after_insert" AFTER INSERT ON "_sisters"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_15_not_sisters_after_insert"();
ALTER TABLE "_sisters" ENABLE ALWAYS TRIGGER "ontodb_15_not_sisters_after_insert";

CREATE OR REPLACE FUNCTION "ontodb_15_not_sisters_before_update"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_update(vars, 15, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer));
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_sisters_before_update"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_sisters_before_update" BEFORE UPDATE ON "_sisters"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND NOT ((NEW.object IS DISTINCT FROM OLD.object)))
  EXECUTE FUNCTION "ontodb_15_not_sisters_before_update"();
ALTER TABLE "_sisters" ENABLE ALWAYS TRIGGER "ontodb_15_not_sisters_before_update";

CREATE OR REPLACE FUNCTION "ontodb_15_not_sisters_before_value"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_before_value(vars, 15, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted,
      CAST((NEW.subject IS DISTINCT FROM OLD.subject) AS integer), NEW.object, '', '', 1);
  vars := ontodb_after_value(vars);
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_sisters_before_value"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_sisters_before_value" BEFORE UPDATE OF object ON "_sisters"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text
      AND (NEW.object IS DISTINCT FROM OLD.object))
  EXECUTE FUNCTION "ontodb_15_not_sisters_before_value"();
ALTER TABLE "_sisters" ENABLE ALWAYS TRIGGER "ontodb_15_not_sisters_before_value";

CREATE OR REPLACE FUNCTION "ontodb_15_not_sisters_after_delete"() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET join_collapse_limit = 1 SET jit = off SET extra_float_digits = 1
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off
SET cpu_tuple_cost = 1 AS $$
DECLARE
  vars ontodb_state;
BEGIN
  vars := ontodb_after_delete(vars, 15, OLD.subject, OLD.object, '', '');
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION "ontodb_15_not_sisters_after_delete"() FROM PUBLIC;
CREATE TRIGGER "ontodb_15_not_sisters_after_delete" AFTER DELETE ON "_sisters"
  FOR EACH ROW
  WHEN (current_setting('ontodb.depth', true) IS DISTINCT FROM pg_trigger_depth()::text)
  EXECUTE FUNCTION "ontodb_15_not_sisters_after_delete"();
ALTER TABLE "_sisters" ENABLE ALWAYS TRIGGER "ontodb_15_not_sisters_after_delete";

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE FUNCTION ontodb_apply(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape = 5 THEN
    -- Rules like: Female SubClassOf Person  (sisters.ttl:13)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 5 OFFSET 0) u
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
          WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
          AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
          AND f.subject = w.subject OFFSET 0)
      ON CONFLICT DO NOTHING;
  ELSEIF p_shape = 6 THEN
    -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 6 OFFSET 0) u
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_member t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
          AND t2.subject = w.subject OFFSET 0) t2 WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round
          AND vars.this_round AND (vars.wanted_relations IS NULL
          OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
          AND f.subject = w.subject OFFSET 0)
      ON CONFLICT DO NOTHING;
  ELSEIF p_shape = 7 THEN
    -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 7 OFFSET 0) u
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
          AND t1.subject = w.subject OFFSET 0) t1 WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round
          AND vars.this_round AND (vars.wanted_relations IS NULL
          OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
          AND f.subject = w.subject OFFSET 0)
      ON CONFLICT DO NOTHING;
  ELSEIF p_shape = 10 THEN
    -- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, w.object, w.spelling, u.rule FROM ontodb_work w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 10 OFFSET 0) u
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
          WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
          AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.subject
          AND f.object = w.object OFFSET 0)
      ON CONFLICT DO NOTHING;
  END IF;
  RETURN vars;
END
$$;

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE FUNCTION ontodb_check(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < -9 THEN
   IF p_shape < -13 THEN
    IF p_shape = -15 THEN
      -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 2251799813685248 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
            0)) + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)), u.rule, 30003,
            ((SELECT ((CAST(CASE CAST(substr(u.others, 10, 8) AS bigint) % 2 WHEN 1 THEN 'not '
            ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
            ELSE text END FROM ontodb_node WHERE id = t2.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = t2.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = CAST(substr(u.others, 10, 8) AS bigint) - CAST(substr(u.others, 10,
            8) AS bigint) % 2 OFFSET 0) || ' and ' || (SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not '
            ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
            ELSE text END FROM ontodb_node WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' cannot both hold') FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -15 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
            WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2 WHERE w.change_no = vars.change_no
            AND w.round < vars.next_round AND (vars.wanted_relations IS NULL
            OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0) AND NOT (t2.object = w.object)
            ORDER BY 2251799813685248 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
            0)) + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1
          INTO v_badness, v_rule, v_code, v_detail;
        IF FOUND THEN
          vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
        END IF;
      END;
    ELSEIF p_shape = -14 THEN
      -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 2251799813685248 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
            0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)), u.rule, 30003,
            ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' and ' || (SELECT ((CAST(CASE CAST(substr(u.others,
            10, 8) AS bigint) % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = t3.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = t3.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = CAST(substr(u.others, 10, 8) AS bigint) - CAST(substr(u.others, 10,
            8) AS bigint) % 2 OFFSET 0) || ' cannot both hold') FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -14 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
            WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = w.subject OFFSET 0) t3 WHERE w.change_no = vars.change_no
            AND w.round < vars.next_round AND (vars.wanted_relations IS NULL
            OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0) AND NOT (w.object = t3.object)
            ORDER BY 2251799813685248 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
            0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)) LIMIT 1
          INTO v_badness, v_rule, v_code, v_detail;
        IF FOUND THEN
          vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
        END IF;
      END;
    END IF;
   ELSE
    IF p_shape = -13 THEN
      -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 2251799813685248 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step,
            0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)), u.rule, 30003,
            ((SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
            ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
            ELSE text END FROM ontodb_node WHERE id = t2.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = t2.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1,
            8) AS bigint) % 2 OFFSET 0) || ' and ' || (SELECT ((CAST(CASE CAST(substr(u.others, 10, 8) AS bigint) % 2
            WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = t3.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = t3.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = CAST(substr(u.others, 10, 8) AS bigint) - CAST(substr(u.others, 10,
            8) AS bigint) % 2 OFFSET 0) || ' cannot both hold') FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -13 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
            WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.object <> -1
            AND t2.subject = w.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = w.subject OFFSET 0) t3 WHERE w.change_no = vars.change_no
            AND w.round < vars.next_round AND (vars.wanted_relations IS NULL
            OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0) AND NOT (t2.object = t3.object)
            ORDER BY 2251799813685248 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step,
            0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)) LIMIT 1
          INTO v_badness, v_rule, v_code, v_detail;
        IF FOUND THEN
          vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
        END IF;
      END;
    ELSEIF p_shape = -12 THEN
      -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, -1, -1, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -12 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            WHERE w.change_no = vars.change_no AND w.round < vars.next_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion
            AND f.subject = w.subject OFFSET 0)
        ON CONFLICT DO NOTHING;
      INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
        SELECT w.relation, w.subject, -1, -1, 0 FROM ontodb_work w WHERE w.change_no = vars.change_no
            AND w.round = vars.next_round
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = -11 THEN
      -- Rules like: hasSSN Range xsd:string  (sisters.ttl:24)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 0 + w.round, u.rule, 30004,
            ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' is outside xsd:string') FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -11 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2
            WHERE n2.id = w.spelling OFFSET 0) n2 WHERE w.change_no = vars.change_no AND w.round < vars.next_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
            'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round LIMIT 1
          INTO v_badness, v_rule, v_code, v_detail;
        IF FOUND THEN
          vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
        END IF;
      END;
    END IF;
   END IF;
  ELSE
   IF p_shape < -3 THEN
    IF p_shape = -9 THEN
      -- Rules like: siblings Range Person  (sisters.ttl:19)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 3377699720527872 + w.round, u.rule, 30002,
            ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation OFFSET 0) || ' needs ' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = w.spelling OFFSET 0) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n
            WHERE n.id = r.conclusion OFFSET 0)) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -9 OFFSET 0) u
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
    ELSEIF p_shape = -8 THEN
      -- Rules like: siblings Domain Person  (sisters.ttl:19)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 3377699720527872 + w.round, u.rule, 30002,
            ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation OFFSET 0) || ' needs ' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = w.subject OFFSET 0) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n
            WHERE n.id = r.conclusion OFFSET 0)) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -8 OFFSET 0) u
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
    ELSEIF p_shape = -4 THEN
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
    END IF;
   ELSE
    IF p_shape = -3 THEN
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
  END IF;
  RETURN vars;
END
$$;

-- Gives a subject its NULL row, or takes it away.
CREATE FUNCTION ontodb_set_null_row(vars ontodb_state, p_relation bigint, p_subject bigint, p_wanted bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_wanted = 1 THEN
    INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
      VALUES (p_relation, p_subject, -1, -1, 0);
  END IF;
  IF p_wanted = 0 THEN
    DELETE FROM ontodb_link WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject
        AND ontodb_link.object = -1;
  END IF;
  vars := ontodb_copy(vars, p_relation, CASE WHEN p_wanted = 1 THEN 1 ELSE 3 END, p_subject, -1, 0);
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
    IF vars.added_links = 1 THEN
      DECLARE v_relation bigint; v_subject bigint; v_wanted bigint;
      BEGIN
        FOR v_relation, v_subject, v_wanted IN SELECT DISTINCT w.relation, w.subject, 0 FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
            AND f.object = -1 OFFSET 0) f WHERE w.change_no = vars.change_no AND w.round < vars.next_round
        LOOP
          vars := ontodb_set_null_row(vars, v_relation, v_subject, v_wanted);
        END LOOP;
      END;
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
    INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
      SELECT w.relation, w.subject, -1, -1, 0 FROM ontodb_work w WHERE w.change_no = vars.change_no AND w.object = -1;
    vars.first_round := 1; vars.this_round := 1;
  END IF;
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
      AND NOT ((substr(p_name, 1, 28) COLLATE "C") = '<http://example.org/sisters#'
      AND (NOT (strpos(substr(p_name, 29), ':') = 0) OR substr(p_name, 29) = '>')))) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >');
  END IF;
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
        AND NOT ((substr(g.subject, 1, 28) COLLATE "C") = '<http://example.org/sisters#'
        AND (NOT (strpos(substr(g.subject, 29), ':') = 0) OR substr(g.subject, 29) = '>')))) OR g.datatype = ''
        AND p.objects <> '' AND strpos(g.object, ':') > 0
        AND (strpos(g.object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
        WHERE iri = substr(g.object, 1, length(iri)) OFFSET 0)
        OR (substr(g.object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(g.object, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
        OR ((substr(g.object, 1, 8) COLLATE "C") = '<http://' OR (substr(g.object, 1, 9) COLLATE "C") = '<https://')
        AND NOT ((substr(g.object, 1, 28) COLLATE "C") = '<http://example.org/sisters#'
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
          WHERE w.change_no = vars.change_no AND u.shape IN (-8, -9) ORDER BY u.shape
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

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE FUNCTION ontodb_support(vars ontodb_state, p_shape bigint, p_plainly bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < 5 THEN
   IF p_shape = -12 THEN
     -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
     IF p_plainly = 0 THEN
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = -12 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
           WHERE t1.relation = u.relation AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           WHERE r.conclusion = ontodb_doubt.relation LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave = -1
           AND support IS NULL;
     END IF;
   ELSEIF p_shape = -9 THEN
     -- Rules like: siblings Range Person  (sisters.ttl:19)
     IF p_plainly = 0 THEN
       UPDATE ontodb_doubt SET needed = CAST(EXISTS (SELECT 1 FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = -9 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
           AND t1.object = ontodb_doubt.subject OFFSET 0) t1
           WHERE r.conclusion = ontodb_doubt.relation OFFSET 0) AS integer) WHERE change_no = vars.change_no
           AND state = 0 AND needed = 0;
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = -9 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
           AND t1.object = ontodb_doubt.subject OFFSET 0) t1 WHERE r.conclusion = ontodb_doubt.relation
           AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
           AND i.subject = ontodb_doubt.subject OFFSET 0) LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
           AND state = 0 AND needed = 1 AND support IS NULL;
     END IF;
   ELSEIF p_shape = -8 THEN
     -- Rules like: siblings Domain Person  (sisters.ttl:19)
     IF p_plainly = 0 THEN
       UPDATE ontodb_doubt SET needed = CAST(EXISTS (SELECT 1 FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
           AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           WHERE r.conclusion = ontodb_doubt.relation OFFSET 0) AS integer) WHERE change_no = vars.change_no
           AND state = 0 AND needed = 0;
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
           AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           WHERE r.conclusion = ontodb_doubt.relation
           AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
           AND i.subject = ontodb_doubt.subject OFFSET 0) LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
           AND state = 0 AND needed = 1 AND support IS NULL;
     END IF;
   END IF;
  ELSE
   IF p_shape = 5 THEN
     -- Rules like: Female SubClassOf Person  (sisters.ttl:13)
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
   ELSEIF p_shape = 6 THEN
     -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
     UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
         CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
         AND u.shape = 6 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
         AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
         CROSS JOIN LATERAL (SELECT * FROM ontodb_member t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
         AND t2.subject = ontodb_doubt.subject OFFSET 0) t2 WHERE r.conclusion = ontodb_doubt.relation
         AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
         AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0
         AND support IS NULL AND covered <= 1 - p_plainly;
     IF p_plainly = 1 THEN
       UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
     END IF;
   ELSEIF p_shape = 10 THEN
     -- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
     UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
         CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
         AND u.shape = 10 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
         AND t1.subject = ontodb_doubt.subject AND t1.object = ontodb_doubt.object OFFSET 0) t1
         WHERE r.conclusion = ontodb_doubt.relation AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0)
         WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
         AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
     IF p_plainly = 1 THEN
       UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
     END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Doubts what the rules of one shape have inferred from the latest wave.
CREATE FUNCTION ontodb_spread(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < 5 THEN
   IF p_shape = -12 THEN
     -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
       SELECT vars.change_no, r.conclusion, w.subject, -1, -1, -1, 4 FROM ontodb_doubt w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -12 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
       ON CONFLICT DO NOTHING;
   ELSEIF p_shape = -9 THEN
     -- Rules like: siblings Range Person  (sisters.ttl:19)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
           FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = -9 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
           AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion AND i.subject = w.object OFFSET 0)
           AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
           AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
           AND hidden = 1 OFFSET 0))
       ON CONFLICT DO NOTHING;
   ELSEIF p_shape = -8 THEN
     -- Rules like: siblings Domain Person  (sisters.ttl:19)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
           FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
           AND w.state = 0 AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
           AND i.subject = w.subject OFFSET 0) AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
           AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
           AND hidden = 1 OFFSET 0))
       ON CONFLICT DO NOTHING;
   END IF;
  ELSE
   IF p_shape = 5 THEN
     -- Rules like: Female SubClassOf Person  (sisters.ttl:13)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
           FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = 5 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
           AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
           AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
           AND hidden = 1 OFFSET 0))
       ON CONFLICT DO NOTHING;
   ELSEIF p_shape = 6 THEN
     -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
           FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = 6 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t2.subject = w.subject OFFSET 0) t2
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
           AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
           AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
           AND hidden = 1 OFFSET 0))
       ON CONFLICT DO NOTHING;
   ELSEIF p_shape = 7 THEN
     -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
           FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = 7 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t1.subject = w.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
           AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
           AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
           AND hidden = 1 OFFSET 0))
       ON CONFLICT DO NOTHING;
   ELSEIF p_shape = 10 THEN
     -- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
           FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = 10 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.subject
           AND f.object = w.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
           AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
           AND (vars.scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
           AND hidden = 1 OFFSET 0))
       ON CONFLICT DO NOTHING;
   END IF;
  END IF;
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
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
    SELECT vars.change_no, w.relation, w.subject, -1, -1, -1, 4 FROM ontodb_doubt w WHERE w.change_no = vars.change_no
        AND w.state = 0 AND w.object > 0
        AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = w.relation AND nullable = 1 OFFSET 0)
    ON CONFLICT DO NOTHING;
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
  DECLARE v_relation bigint; v_subject bigint; v_wanted bigint;
  BEGIN
    FOR v_relation, v_subject, v_wanted IN SELECT w.relation, w.subject, CAST(w.support IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object <> -1 OFFSET 0) AS integer) FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.wave = -1
        AND CAST(w.support IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation
        AND f.subject = w.subject AND f.object <> -1 OFFSET 0) AS integer) <> CAST(EXISTS (SELECT 1 FROM ontodb_link f
        WHERE f.relation = w.relation AND f.subject = w.subject AND f.object = -1 OFFSET 0) AS integer)
    LOOP
      vars := ontodb_set_null_row(vars, v_relation, v_subject, v_wanted);
    END LOOP;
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
    WHERE u.shape = -8 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -9 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -9 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -9 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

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
  vars := ontodb_enter(vars, p_relation, CASE WHEN (substr(p_subject, 1, 27) COLLATE "C") = 'http://example.org/sisters#'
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
    WHEN (substr(p_subject, 1, 27) COLLATE "C") = 'http://example.org/sisters#' THEN ('<' || p_subject || '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND length(p_object) > 0 THEN CASE
        WHEN (substr(p_object, 1, 27) COLLATE "C") = 'http://example.org/sisters#' AND length(substr(p_object, 28)) > 0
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
    WHEN (substr(p_object, 1, 27) COLLATE "C") = 'http://example.org/sisters#' THEN ('<' || p_object || '>')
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
  IF p_relation < 9 THEN
   IF p_relation < 5 THEN
    IF p_relation = 0 THEN
      INSERT INTO "label" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    ELSEIF p_relation = 2 THEN
      INSERT INTO "comment" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    ELSEIF p_relation = 4 THEN
      INSERT INTO "female" (id, asserted)
        VALUES (p_subject, p_asserted);
    END IF;
   ELSE
    IF p_relation = 5 THEN
      INSERT INTO "_female" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 6 THEN
      INSERT INTO "male" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 7 THEN
      INSERT INTO "_male" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 8 THEN
      INSERT INTO "person" (id, asserted)
        VALUES (p_subject, p_asserted);
    END IF;
   END IF;
  ELSE
   IF p_relation < 12 THEN
    IF p_relation = 9 THEN
      INSERT INTO "_person" (id, asserted)
        VALUES (p_subject, p_asserted);
    ELSEIF p_relation = 10 THEN
      INSERT INTO "has_ssn" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    ELSEIF p_relation = 11 THEN
      INSERT INTO "_has_ssn" (subject, object, datatype, lang, object_key, asserted)
        VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
    END IF;
   ELSE
    IF p_relation = 12 THEN
      INSERT INTO "siblings" (subject, object, asserted)
        VALUES (p_subject, p_object, p_asserted);
    ELSEIF p_relation = 13 THEN
      INSERT INTO "_siblings" (subject, object, asserted)
        VALUES (p_subject, p_object, p_asserted);
    ELSEIF p_relation = 14 THEN
      INSERT INTO "sisters" (subject, object, asserted)
        VALUES (p_subject, p_object, p_asserted);
    ELSEIF p_relation = 15 THEN
      INSERT INTO "_sisters" (subject, object, asserted)
        VALUES (p_subject, p_object, p_asserted);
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
  IF p_relation < 9 THEN
   IF p_relation < 5 THEN
    IF p_relation = 0 THEN
      UPDATE "label" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 2 THEN
      UPDATE "comment" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 4 THEN
      UPDATE "female" SET asserted = p_asserted WHERE id = p_subject;
    END IF;
   ELSE
    IF p_relation = 5 THEN
      UPDATE "_female" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 6 THEN
      UPDATE "male" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 7 THEN
      UPDATE "_male" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 8 THEN
      UPDATE "person" SET asserted = p_asserted WHERE id = p_subject;
    END IF;
   END IF;
  ELSE
   IF p_relation < 12 THEN
    IF p_relation = 9 THEN
      UPDATE "_person" SET asserted = p_asserted WHERE id = p_subject;
    ELSEIF p_relation = 10 THEN
      UPDATE "has_ssn" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 11 THEN
      UPDATE "_has_ssn" SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
    END IF;
   ELSE
    IF p_relation = 12 THEN
      UPDATE "siblings" SET asserted = p_asserted WHERE subject = p_subject AND object = p_object;
    ELSEIF p_relation = 13 THEN
      UPDATE "_siblings" SET asserted = p_asserted WHERE subject = p_subject AND object = p_object;
    ELSEIF p_relation = 14 THEN
      UPDATE "sisters" SET asserted = p_asserted WHERE subject = p_subject AND object = p_object;
    ELSEIF p_relation = 15 THEN
      UPDATE "_sisters" SET asserted = p_asserted WHERE subject = p_subject AND object = p_object;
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
  IF p_relation < 9 THEN
   IF p_relation < 5 THEN
    IF p_relation = 0 THEN
      DELETE FROM "label" WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 2 THEN
      DELETE FROM "comment" WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 4 THEN
      DELETE FROM "female" WHERE id = p_subject;
    END IF;
   ELSE
    IF p_relation = 5 THEN
      DELETE FROM "_female" WHERE id = p_subject;
    ELSEIF p_relation = 6 THEN
      DELETE FROM "male" WHERE id = p_subject;
    ELSEIF p_relation = 7 THEN
      DELETE FROM "_male" WHERE id = p_subject;
    ELSEIF p_relation = 8 THEN
      DELETE FROM "person" WHERE id = p_subject;
    END IF;
   END IF;
  ELSE
   IF p_relation < 12 THEN
    IF p_relation = 9 THEN
      DELETE FROM "_person" WHERE id = p_subject;
    ELSEIF p_relation = 10 THEN
      DELETE FROM "has_ssn" WHERE subject = p_subject AND object_key = p_object_key;
    ELSEIF p_relation = 11 THEN
      DELETE FROM "_has_ssn" WHERE subject = p_subject AND object_key = p_object_key;
    END IF;
   ELSE
    IF p_relation = 12 THEN
      DELETE FROM "siblings" WHERE subject = p_subject AND object = p_object;
    ELSEIF p_relation = 13 THEN
      DELETE FROM "_siblings" WHERE subject = p_subject AND object = p_object;
    ELSEIF p_relation = 14 THEN
      DELETE FROM "sisters" WHERE subject = p_subject AND object = p_object;
    ELSEIF p_relation = 15 THEN
      DELETE FROM "_sisters" WHERE subject = p_subject AND object = p_object;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Inserts the new facts of a relation into its table.
CREATE FUNCTION ontodb_insert_rows(vars ontodb_state, p_relation bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_relation < 9 THEN
   IF p_relation < 5 THEN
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
      -- Female
      INSERT INTO "female" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 4
        ON CONFLICT DO NOTHING;
    END IF;
   ELSE
    IF p_relation = 5 THEN
      -- not Female
      INSERT INTO "_female" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 5
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 6 THEN
      -- Male
      INSERT INTO "male" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 6
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 7 THEN
      -- not Male
      INSERT INTO "_male" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 7
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 8 THEN
      -- Person
      INSERT INTO "person" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 8
        ON CONFLICT DO NOTHING;
    END IF;
   END IF;
  ELSE
   IF p_relation < 12 THEN
    IF p_relation = 9 THEN
      -- not Person
      INSERT INTO "_person" (id, asserted)
        SELECT s.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            WHERE w.change_no = vars.change_no AND w.relation = 9
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 10 THEN
      -- hasSSN
      INSERT INTO "has_ssn" (subject, object, datatype, lang, object_key, asserted)
        SELECT s.text, o.text, o.datatype, o.lang, coalesce(CASE
            WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text),
            'UTF8')), 'hex') ELSE o.object_key END, ''), CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 10
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 11 THEN
      -- not hasSSN
      INSERT INTO "_has_ssn" (subject, object, datatype, lang, object_key, asserted)
        SELECT s.text, o.text, o.datatype, o.lang, coalesce(CASE
            WHEN o.object_key = '' THEN encode(sha256(convert_to((o.datatype || '@' || o.lang || ':' || o.text),
            'UTF8')), 'hex') ELSE o.object_key END, ''), CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 11
        ON CONFLICT DO NOTHING;
    END IF;
   ELSE
    IF p_relation = 12 THEN
      -- siblings
      INSERT INTO "siblings" (subject, object, asserted)
        SELECT s.text, o.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 12
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 13 THEN
      -- not siblings
      INSERT INTO "_siblings" (subject, object, asserted)
        SELECT s.text, o.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 13
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 14 THEN
      -- sisters
      INSERT INTO "sisters" (subject, object, asserted)
        SELECT s.text, o.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 14
        ON CONFLICT DO NOTHING;
    ELSEIF p_relation = 15 THEN
      -- not sisters
      INSERT INTO "_sisters" (subject, object, asserted)
        SELECT s.text, o.text, CAST(w.rule IS NULL AS integer) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = w.subject OFFSET 0) s
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = w.spelling OFFSET 0) o
            WHERE w.change_no = vars.change_no AND w.relation = 15
        ON CONFLICT DO NOTHING;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

ALTER TABLE "female" ADD CONSTRAINT ontodb_rule_6
  FOREIGN KEY (id) REFERENCES "person" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "male" ADD CONSTRAINT ontodb_rule_8
  FOREIGN KEY (id) REFERENCES "person" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "siblings" ADD CONSTRAINT ontodb_rule_13
  FOREIGN KEY (subject) REFERENCES "person" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "siblings" ADD CONSTRAINT ontodb_rule_14
  FOREIGN KEY (object) REFERENCES "person" (id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE "sisters" ADD CONSTRAINT ontodb_rule_15
  FOREIGN KEY (subject, object) REFERENCES "siblings" (subject, object) DEFERRABLE INITIALLY DEFERRED;

