-- GO:0001820 'serotonin secretion'
--   GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
--   GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
CREATE TABLE "go_0001820" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "go_0046903" (id),
  FOREIGN KEY (id) REFERENCES "go_0007269" (id)
) WITHOUT ROWID;

-- not GO:0001820 'serotonin secretion'
CREATE TABLE "_go_0001820" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- GO:0007269 'neurotransmitter secretion'
--   GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
CREATE TABLE "go_0007269" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "go_0046903" (id)
) WITHOUT ROWID;

-- not GO:0007269 'neurotransmitter secretion'
--   GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
CREATE TABLE "_go_0007269" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- GO:0046903 'secretion'
CREATE TABLE "go_0046903" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- not GO:0046903 'secretion'
--   GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
--   GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
CREATE TABLE "_go_0046903" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

CREATE TRIGGER "ontodb_4_go_0001820_before_insert" BEFORE INSERT ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (4, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_4_go_0001820_after_insert" AFTER INSERT ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (4, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_4_go_0001820_before_update" BEFORE UPDATE ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (4, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_4_go_0001820_after_delete" AFTER DELETE ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (4, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_before_insert" BEFORE INSERT ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (5, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_after_insert" AFTER INSERT ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (5, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_before_update" BEFORE UPDATE ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (5, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_after_delete" AFTER DELETE ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (5, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_6_go_0007269_before_insert" BEFORE INSERT ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (6, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_6_go_0007269_after_insert" AFTER INSERT ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (6, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_6_go_0007269_before_update" BEFORE UPDATE ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (6, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_6_go_0007269_after_delete" AFTER DELETE ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (6, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_before_insert" BEFORE INSERT ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (7, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_after_insert" AFTER INSERT ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (7, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_before_update" BEFORE UPDATE ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (7, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_after_delete" AFTER DELETE ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (7, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_8_go_0046903_before_insert" BEFORE INSERT ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (8, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_8_go_0046903_after_insert" AFTER INSERT ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (8, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_8_go_0046903_before_update" BEFORE UPDATE ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (8, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_8_go_0046903_after_delete" AFTER DELETE ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (8, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_before_insert" BEFORE INSERT ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (9, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_after_insert" AFTER INSERT ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (9, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_before_update" BEFORE UPDATE ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (9, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_after_delete" AFTER DELETE ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (9, OLD.id, '', '', '');
END;

-- Rules like: GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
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

CREATE TRIGGER "ontodb_reject" INSTEAD OF INSERT ON "ontodb_reject" BEGIN
  SELECT CASE NEW.told
    WHEN 9 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0001820(x) contradicts not GO:0001820(x), on adding not GO:0046903')
    WHEN 7 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0001820(x) contradicts not GO:0001820(x), on adding not GO:0007269')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: GO:0001820(x) contradicts not GO:0001820(x)') END WHERE NEW.rule = 0;
  SELECT CASE NEW.told
    WHEN 4 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0007269(x) contradicts not GO:0007269(x), on adding GO:0001820')
    WHEN 9 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0007269(x) contradicts not GO:0007269(x), on adding not GO:0046903')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: GO:0007269(x) contradicts not GO:0007269(x)') END WHERE NEW.rule = 1;
  SELECT CASE NEW.told
    WHEN 6 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0046903(x) contradicts not GO:0046903(x), on adding GO:0007269')
    WHEN 4 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0046903(x) contradicts not GO:0046903(x), on adding GO:0001820')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: GO:0046903(x) contradicts not GO:0046903(x)') END WHERE NEW.rule = 2;
END;

CREATE TRIGGER "ontodb_check_name" INSTEAD OF INSERT ON "ontodb_check_name" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
      WHERE (instr(NEW.name, ':') > 0
      AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.name, 1, length(iri)))
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 46) = '<http://purl.obolibrary.org/obo/serotonin.owl#'
      AND (NOT (instr(substr(NEW.name, 47), ':') = 0) OR substr(NEW.name, 47) = '>'))));
END;

-- Rules like: GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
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

-- Rules like: GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
CREATE TRIGGER "ontodb_spread_case_5" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 5 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 5
        AND r.id = u.rule AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
        AND ((SELECT scope FROM ontodb_state) <> 1
        OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2 AND hidden = 1))
    ON CONFLICT DO NOTHING;
END;

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE VIEW "ontodb_held_statement" AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object,
  h.relation % 2 AS negated, o.datatype, o.lang, f.source,
  NULLIF(s.text, s.text) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

CREATE TRIGGER "ontodb_insert_row_case_0" INSTEAD OF INSERT ON "ontodb_insert_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  INSERT INTO "label" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 0;
  INSERT INTO "comment" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 2;
  INSERT INTO "go_0001820" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 4;
  INSERT INTO "_go_0001820" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 5;
  INSERT INTO "go_0007269" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 6;
  INSERT INTO "_go_0007269" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 7;
  INSERT INTO "go_0046903" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 8;
  INSERT INTO "_go_0046903" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 9;
END;

CREATE TRIGGER "ontodb_update_row_case_0" INSTEAD OF INSERT ON "ontodb_update_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  UPDATE "label" SET asserted = NEW.asserted WHERE NEW.relation = 0 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "comment" SET asserted = NEW.asserted WHERE NEW.relation = 2 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "go_0001820" SET asserted = NEW.asserted WHERE NEW.relation = 4 AND id = NEW.subject;
  UPDATE "_go_0001820" SET asserted = NEW.asserted WHERE NEW.relation = 5 AND id = NEW.subject;
  UPDATE "go_0007269" SET asserted = NEW.asserted WHERE NEW.relation = 6 AND id = NEW.subject;
  UPDATE "_go_0007269" SET asserted = NEW.asserted WHERE NEW.relation = 7 AND id = NEW.subject;
  UPDATE "go_0046903" SET asserted = NEW.asserted WHERE NEW.relation = 8 AND id = NEW.subject;
  UPDATE "_go_0046903" SET asserted = NEW.asserted WHERE NEW.relation = 9 AND id = NEW.subject;
END;

CREATE TRIGGER "ontodb_delete_row_case_0" INSTEAD OF INSERT ON "ontodb_delete_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  DELETE FROM "label" WHERE NEW.relation = 0 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "comment" WHERE NEW.relation = 2 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "go_0001820" WHERE NEW.relation = 4 AND id = NEW.subject;
  DELETE FROM "_go_0001820" WHERE NEW.relation = 5 AND id = NEW.subject;
  DELETE FROM "go_0007269" WHERE NEW.relation = 6 AND id = NEW.subject;
  DELETE FROM "_go_0007269" WHERE NEW.relation = 7 AND id = NEW.subject;
  DELETE FROM "go_0046903" WHERE NEW.relation = 8 AND id = NEW.subject;
  DELETE FROM "_go_0046903" WHERE NEW.relation = 9 AND id = NEW.subject;
END;

