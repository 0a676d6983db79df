-- Female
--   Female SubClassOf Person  (sisters.ttl:13)
--   Male DisjointWith Female  (sisters.ttl:14)
CREATE TABLE "female" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not Female
--   Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TABLE "_female" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Male
--   Male SubClassOf Person  (sisters.ttl:14)
--   Male DisjointWith Female  (sisters.ttl:14)
CREATE TABLE "male" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not Male
--   Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TABLE "_male" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Person
--   Person SubClassOf Female or Male  (sisters.ttl:17)
--   Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TABLE "person" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- not Person
--   Female SubClassOf Person  (sisters.ttl:13)
--   Male SubClassOf Person  (sisters.ttl:14)
CREATE TABLE "_person" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- hasSSN 'social security number'
--   hasSSN Domain Person  (sisters.ttl:24)
--   hasSSN Range xsd:string  (sisters.ttl:24)
--   Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TABLE "has_ssn" (
  subject TEXT NOT NULL,
  object TEXT,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang)
);

-- not hasSSN 'social security number'
CREATE TABLE "_has_ssn" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang)
) WITHOUT ROWID;

-- siblings
--   siblings Domain Person  (sisters.ttl:19)
--   siblings Range Person  (sisters.ttl:19)
CREATE TABLE "siblings" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  FOREIGN KEY (subject) REFERENCES "person" (id),
  FOREIGN KEY (object) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not siblings
--   sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TABLE "_siblings" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object)
) WITHOUT ROWID;

-- sisters
--   sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TABLE "sisters" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  FOREIGN KEY (subject, object) REFERENCES "siblings" (subject, object)
) WITHOUT ROWID;

-- not sisters
CREATE TABLE "_sisters" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object)
) WITHOUT ROWID;

CREATE TRIGGER "ontodb_4_female_before_insert" BEFORE INSERT ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (4, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_4_female_after_insert" AFTER INSERT ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (4, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_4_female_before_update" BEFORE UPDATE ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (4, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_4_female_after_delete" AFTER DELETE ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (4, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_5_not_female_before_insert" BEFORE INSERT ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (5, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_5_not_female_after_insert" AFTER INSERT ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (5, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_5_not_female_before_update" BEFORE UPDATE ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (5, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_5_not_female_after_delete" AFTER DELETE ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (5, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_6_male_before_insert" BEFORE INSERT ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (6, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_6_male_after_insert" AFTER INSERT ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (6, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_6_male_before_update" BEFORE UPDATE ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (6, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_6_male_after_delete" AFTER DELETE ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (6, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_7_not_male_before_insert" BEFORE INSERT ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (7, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_7_not_male_after_insert" AFTER INSERT ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (7, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_7_not_male_before_update" BEFORE UPDATE ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (7, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_7_not_male_after_delete" AFTER DELETE ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (7, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_8_person_before_insert" BEFORE INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (8, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_8_person_after_insert" AFTER INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (8, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_8_person_before_update" BEFORE UPDATE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (8, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_8_person_after_delete" AFTER DELETE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (8, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_9_not_person_before_insert" BEFORE INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (9, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_9_not_person_after_insert" AFTER INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (9, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_9_not_person_before_update" BEFORE UPDATE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (9, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_9_not_person_after_delete" AFTER DELETE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (9, OLD.id, '', '', '');
END;

CREATE INDEX "ontodb_10_has_ssn_index_1" ON "has_ssn" (object);

CREATE TRIGGER "ontodb_10_has_ssn_before_insert" BEFORE INSERT ON "has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30006 not direct: insert into ontodb_tell instead: the rules of hasSSN write its own table');
END;

CREATE TRIGGER "ontodb_10_has_ssn_before_update" BEFORE UPDATE ON "has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update
      VALUES (10, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      ((NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype
      OR NEW.lang IS NOT OLD.lang)));
END;

CREATE TRIGGER "ontodb_10_has_ssn_after_delete" AFTER DELETE ON "has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END;

CREATE INDEX "ontodb_11_not_has_ssn_index_1" ON "_has_ssn" (object);

CREATE TRIGGER "ontodb_11_not_has_ssn_before_insert" BEFORE INSERT ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_literal VALUES (11, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted);
  SELECT RAISE(IGNORE) WHERE (SELECT found FROM ontodb_state) = -1;
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_after_insert" AFTER INSERT ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (11, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_before_update" BEFORE UPDATE ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2
    AND NOT ((NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang)) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (11, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_before_value" BEFORE UPDATE OF object, datatype, lang ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2
    AND (NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: give the datatype and the language as they are stored')
      WHERE (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, ''))
      OR typeof(NEW.object) = 'blob');
  INSERT INTO ontodb_before_value
      VALUES (11, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      (NEW.subject IS NOT OLD.subject), NEW.object, NEW.datatype, NEW.lang, 0);
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_after_value" AFTER UPDATE OF object, datatype, lang ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2
    AND (NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang) BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_after_delete" AFTER DELETE ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END;

CREATE INDEX "ontodb_12_siblings_index_1" ON "siblings" (object);

CREATE TRIGGER "ontodb_12_siblings_before_insert" BEFORE INSERT ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (12, NEW.subject, NEW.object, '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_12_siblings_after_insert" AFTER INSERT ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (12, NEW.subject, NEW.object, '', '');
END;

CREATE TRIGGER "ontodb_12_siblings_before_update" BEFORE UPDATE ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.object IS NOT OLD.object) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (12, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_12_siblings_before_value" BEFORE UPDATE OF object ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_before_value
      VALUES (12, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject),
      NEW.object, '', '', 1);
END;

CREATE TRIGGER "ontodb_12_siblings_after_value" AFTER UPDATE OF object ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_12_siblings_after_delete" AFTER DELETE ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (12, OLD.subject, OLD.object, '', '');
END;

CREATE INDEX "ontodb_13_not_siblings_index_1" ON "_siblings" (object);

CREATE TRIGGER "ontodb_13_not_siblings_before_insert" BEFORE INSERT ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (13, NEW.subject, NEW.object, '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_13_not_siblings_after_insert" AFTER INSERT ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (13, NEW.subject, NEW.object, '', '');
END;

CREATE TRIGGER "ontodb_13_not_siblings_before_update" BEFORE UPDATE ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.object IS NOT OLD.object) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (13, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_13_not_siblings_before_value" BEFORE UPDATE OF object ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_before_value
      VALUES (13, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject),
      NEW.object, '', '', 1);
END;

CREATE TRIGGER "ontodb_13_not_siblings_after_value" AFTER UPDATE OF object ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_13_not_siblings_after_delete" AFTER DELETE ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (13, OLD.subject, OLD.object, '', '');
END;

CREATE INDEX "ontodb_14_sisters_index_1" ON "sisters" (object);

CREATE TRIGGER "ontodb_14_sisters_before_insert" BEFORE INSERT ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (14, NEW.subject, NEW.object, '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_14_sisters_after_insert" AFTER INSERT ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (14, NEW.subject, NEW.object, '', '');
END;

CREATE TRIGGER "ontodb_14_sisters_before_update" BEFORE UPDATE ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.object IS NOT OLD.object) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (14, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_14_sisters_before_value" BEFORE UPDATE OF object ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_before_value
      VALUES (14, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject),
      NEW.object, '', '', 1);
END;

CREATE TRIGGER "ontodb_14_sisters_after_value" AFTER UPDATE OF object ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_14_sisters_after_delete" AFTER DELETE ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (14, OLD.subject, OLD.object, '', '');
END;

CREATE INDEX "ontodb_15_not_sisters_index_1" ON "_sisters" (object);

CREATE TRIGGER "ontodb_15_not_sisters_before_insert" BEFORE INSERT ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (15, NEW.subject, NEW.object, '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_15_not_sisters_after_insert" AFTER INSERT ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (15, NEW.subject, NEW.object, '', '');
END;

CREATE TRIGGER "ontodb_15_not_sisters_before_update" BEFORE UPDATE ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.object IS NOT OLD.object) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (15, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_15_not_sisters_before_value" BEFORE UPDATE OF object ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_before_value
      VALUES (15, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject),
      NEW.object, '', '', 1);
END;

CREATE TRIGGER "ontodb_15_not_sisters_after_value" AFTER UPDATE OF object ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_15_not_sisters_after_delete" AFTER DELETE ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (15, OLD.subject, OLD.object, '', '');
END;

-- Rules like: Female SubClassOf Person  (sisters.ttl:13)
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

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_apply_case_6" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 6 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 6 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = w.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_apply_case_7" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 7 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 7 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TRIGGER "ontodb_apply_case_10" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 10 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, w.object, w.spelling, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.subject
        AND f.object = w.object)
    ON CONFLICT DO NOTHING;
END;

CREATE TRIGGER "ontodb_reject" INSTEAD OF INSERT ON "ontodb_reject" BEGIN
  SELECT CASE NEW.told
    WHEN 9 THEN RAISE(ABORT, 'ontodb 30001 conflict: Female(x) contradicts not Female(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Female(x) contradicts not Female(x)') END WHERE NEW.rule = 0;
  SELECT CASE NEW.told
    WHEN 9 THEN RAISE(ABORT, 'ontodb 30001 conflict: Male(x) contradicts not Male(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Male(x) contradicts not Male(x)') END WHERE NEW.rule = 1;
  SELECT CASE NEW.told
    WHEN 4 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Female')
    WHEN 6 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Male')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x)') END WHERE NEW.rule = 2;
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: hasSSN(x, y) contradicts not hasSSN(x, y)') WHERE NEW.rule = 3;
  SELECT CASE NEW.told
    WHEN 14 THEN RAISE(ABORT, 'ontodb 30001 conflict: siblings(x, y) contradicts not siblings(x, y), on adding sisters')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: siblings(x, y) contradicts not siblings(x, y)') END WHERE NEW.rule = 4;
  SELECT CASE NEW.told
    WHEN 13 THEN RAISE(ABORT, 'ontodb 30001 conflict: sisters(x, y) contradicts not sisters(x, y), on adding not siblings')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: sisters(x, y) contradicts not sisters(x, y)') END WHERE NEW.rule = 5;
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Male(x) contradicts Female(x)') WHERE NEW.rule = 10;
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of siblings must be in Person') WHERE NEW.rule = 13;
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the object of siblings must be in Person') WHERE NEW.rule = 14;
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of hasSSN must be in Person') WHERE NEW.rule = 17;
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: hasSSN(x, y) is outside xsd:string') WHERE NEW.rule = 18;
  SELECT RAISE(ABORT, 'ontodb 30003 key: hasSSN(x, y) and hasSSN(x, z) cannot both hold') WHERE NEW.rule = 20;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_15" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -15 BEGIN
  INSERT INTO ontodb_breach
    SELECT 2251799813685248 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
        0)) + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)), u.rule, 30003, NULL FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -15 AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
        AND t1.subject = w.subject AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND NOT (t2.object = w.object)
        ORDER BY 2251799813685248 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
        0)) + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_14" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -14 BEGIN
  INSERT INTO ontodb_breach
    SELECT 2251799813685248 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
        0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)), u.rule, 30003, NULL FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t3
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -14 AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
        AND t1.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1
        AND t3.subject = w.subject AND NOT (w.object = t3.object)
        ORDER BY 2251799813685248 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
        0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)) LIMIT 1;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_13" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -13 BEGIN
  INSERT INTO ontodb_breach
    SELECT 2251799813685248 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step,
        0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)), u.rule, 30003, NULL FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -13 AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
        AND t2.object <> -1 AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER)
        AND t3.object <> -1 AND t3.subject = w.subject AND NOT (t2.object = t3.object)
        ORDER BY 2251799813685248 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step,
        0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)) LIMIT 1;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_12" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -12 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, -1, -1, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -12
        AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion
        AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
    SELECT w.relation, w.subject, -1, -1, 0 FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round = (SELECT next_round FROM ontodb_state)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: hasSSN Range xsd:string  (sisters.ttl:24)
CREATE TRIGGER "ontodb_check_case_minus_11" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -11 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round, u.rule, 30004, NULL FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -11 AND n2.id = w.spelling
        AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
        'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round LIMIT 1;
END;

-- Rules like: siblings Range Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_check_case_minus_9" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -9 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round, u.rule, 30002, NULL FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -9
        AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
        AND f.subject = w.object) ORDER BY 3377699720527872 + w.round LIMIT 1;
END;

-- Rules like: siblings Domain Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_check_case_minus_8" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round, u.rule, 30002, NULL FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -8
        AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
        AND f.subject = w.subject) ORDER BY 3377699720527872 + w.round LIMIT 1;
END;

-- Gives a subject its NULL row, or takes it away.
CREATE VIEW ontodb_set_null_row (relation, subject, wanted) AS SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_set_null_row" INSTEAD OF INSERT ON "ontodb_set_null_row" BEGIN
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
    SELECT NEW.relation, NEW.subject, -1, -1, 0 WHERE NEW.wanted = 1;
  DELETE FROM ontodb_link WHERE NEW.wanted = 0 AND ontodb_link.relation = NEW.relation
      AND ontodb_link.subject = NEW.subject AND ontodb_link.object = -1;
  INSERT INTO ontodb_copy VALUES (NEW.relation, CASE WHEN NEW.wanted = 1 THEN 1 ELSE 3 END, NEW.subject, -1, 0);
END;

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
  INSERT INTO ontodb_set_null_row
    SELECT DISTINCT w.relation, w.subject, 0 FROM ontodb_work w CROSS JOIN ontodb_link f
        WHERE (SELECT added_links FROM ontodb_state) = 1 AND w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND f.relation = w.relation AND f.subject = w.subject
        AND f.object = -1;
END;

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
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
    SELECT w.relation, w.subject, -1, -1, 0 FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.object = -1;
  UPDATE ontodb_state SET first_round = 1, this_round = 1;
END;

CREATE TRIGGER "ontodb_check_name" INSTEAD OF INSERT ON "ontodb_check_name" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
      WHERE (instr(NEW.name, ':') > 0
      AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.name, 1, length(iri)))
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 28) = '<http://example.org/sisters#'
      AND (NOT (instr(substr(NEW.name, 29), ':') = 0) OR substr(NEW.name, 29) = '>'))));
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_support_case_minus_12" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -12 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -12 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND wave = -1 AND support IS NULL;
END;

-- Rules like: siblings Range Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_support_case_minus_9" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -9 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -9 AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject)) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -9
      AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: siblings Domain Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_support_case_minus_8" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -8 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -8 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject))
      WHERE NEW.plainly = 0 AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -8
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: Female SubClassOf Person  (sisters.ttl:13)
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

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_support_case_6" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 6 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t2 WHERE r.conclusion = ontodb_doubt.relation
      AND u.rule = r.id AND u.place = 0 AND u.shape = 6 AND t1.relation = u.relation
      AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
      AND t2.subject = ontodb_doubt.subject AND t1.asserted >= NEW.plainly AND t2.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TRIGGER "ontodb_support_case_10" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 10 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 10
      AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject AND t1.object = ontodb_doubt.object
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_spread_case_minus_12" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -12 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), r.conclusion, w.subject, -1, -1, -1, 4 FROM ontodb_doubt w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -12
        AND r.id = u.rule
    ON CONFLICT DO NOTHING;
END;

-- Rules like: siblings Range Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_spread_case_minus_9" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -9 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -9
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.object) AND f.relation = r.conclusion AND f.subject = w.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
        AND ((SELECT scope FROM ontodb_state) <> 1
        OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2 AND hidden = 1))
    ON CONFLICT DO NOTHING;
END;

-- Rules like: siblings Domain Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_spread_case_minus_8" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -8
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.subject) AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
        AND ((SELECT scope FROM ontodb_state) <> 1
        OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2 AND hidden = 1))
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Female SubClassOf Person  (sisters.ttl:13)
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

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_spread_case_6" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 6 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member t2 CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 6
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = w.subject
        AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
        AND ((SELECT scope FROM ontodb_state) <> 1
        OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2 AND hidden = 1))
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_spread_case_7" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 7 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 7
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
        AND ((SELECT scope FROM ontodb_state) <> 1
        OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2 AND hidden = 1))
    ON CONFLICT DO NOTHING;
END;

-- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TRIGGER "ontodb_spread_case_10" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 10 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 10
        AND r.id = u.rule AND f.relation = r.conclusion AND f.subject = w.subject AND f.object = w.object
        AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        AND ((SELECT scope FROM ontodb_state) <> 1
        OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2 AND hidden = 1))
    ON CONFLICT DO NOTHING;
END;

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
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), w.relation, w.subject, -1, -1, -1, 4 FROM ontodb_doubt w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.object > 0
        AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = w.relation AND nullable = 1)
    ON CONFLICT DO NOTHING;
END;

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
  INSERT INTO ontodb_copy
    SELECT w.relation, 3, w.subject, w.spelling, 0 FROM ontodb_doubt w CROSS JOIN ontodb_depth d
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0
        AND ((SELECT scope FROM ontodb_state) = 0 OR w.stated = 0) AND d.relation = w.relation ORDER BY d.depth DESC;
  INSERT INTO ontodb_set_null_row
    SELECT w.relation, w.subject, (w.support IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object <> -1)) FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = -1
        AND (w.support IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation
        AND f.subject = w.subject AND f.object <> -1)) <> (EXISTS (SELECT 1 FROM ontodb_link f
        WHERE f.relation = w.relation AND f.subject = w.subject AND f.object = -1));
END;

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE VIEW "ontodb_held_statement" AS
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

CREATE TRIGGER "ontodb_insert_row_case_0" INSTEAD OF INSERT ON "ontodb_insert_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  INSERT INTO "label" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 0;
  INSERT INTO "comment" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 2;
  INSERT INTO "female" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 4;
  INSERT INTO "_female" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 5;
  INSERT INTO "male" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 6;
  INSERT INTO "_male" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 7;
  INSERT INTO "person" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 8;
  INSERT INTO "_person" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 9;
END;

CREATE TRIGGER "ontodb_insert_row_case_10" INSTEAD OF INSERT ON "ontodb_insert_row"
WHEN NEW.relation BETWEEN 10 AND 15 BEGIN
  INSERT INTO "has_ssn" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 10;
  INSERT INTO "_has_ssn" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 11;
  INSERT INTO "siblings" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, NEW.asserted WHERE NEW.relation = 12;
  INSERT INTO "_siblings" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, NEW.asserted WHERE NEW.relation = 13;
  INSERT INTO "sisters" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, NEW.asserted WHERE NEW.relation = 14;
  INSERT INTO "_sisters" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, NEW.asserted WHERE NEW.relation = 15;
END;

CREATE TRIGGER "ontodb_update_row_case_0" INSTEAD OF INSERT ON "ontodb_update_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  UPDATE "label" SET asserted = NEW.asserted WHERE NEW.relation = 0 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "comment" SET asserted = NEW.asserted WHERE NEW.relation = 2 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "female" SET asserted = NEW.asserted WHERE NEW.relation = 4 AND id = NEW.subject;
  UPDATE "_female" SET asserted = NEW.asserted WHERE NEW.relation = 5 AND id = NEW.subject;
  UPDATE "male" SET asserted = NEW.asserted WHERE NEW.relation = 6 AND id = NEW.subject;
  UPDATE "_male" SET asserted = NEW.asserted WHERE NEW.relation = 7 AND id = NEW.subject;
  UPDATE "person" SET asserted = NEW.asserted WHERE NEW.relation = 8 AND id = NEW.subject;
  UPDATE "_person" SET asserted = NEW.asserted WHERE NEW.relation = 9 AND id = NEW.subject;
END;

CREATE TRIGGER "ontodb_update_row_case_10" INSTEAD OF INSERT ON "ontodb_update_row"
WHEN NEW.relation BETWEEN 10 AND 15 BEGIN
  UPDATE "has_ssn" SET asserted = NEW.asserted WHERE NEW.relation = 10 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "_has_ssn" SET asserted = NEW.asserted WHERE NEW.relation = 11 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "siblings" SET asserted = NEW.asserted WHERE NEW.relation = 12 AND subject = NEW.subject
      AND object = NEW.object;
  UPDATE "_siblings" SET asserted = NEW.asserted WHERE NEW.relation = 13 AND subject = NEW.subject
      AND object = NEW.object;
  UPDATE "sisters" SET asserted = NEW.asserted WHERE NEW.relation = 14 AND subject = NEW.subject AND object = NEW.object;
  UPDATE "_sisters" SET asserted = NEW.asserted WHERE NEW.relation = 15 AND subject = NEW.subject
      AND object = NEW.object;
END;

CREATE TRIGGER "ontodb_delete_row_case_0" INSTEAD OF INSERT ON "ontodb_delete_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  DELETE FROM "label" WHERE NEW.relation = 0 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "comment" WHERE NEW.relation = 2 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "female" WHERE NEW.relation = 4 AND id = NEW.subject;
  DELETE FROM "_female" WHERE NEW.relation = 5 AND id = NEW.subject;
  DELETE FROM "male" WHERE NEW.relation = 6 AND id = NEW.subject;
  DELETE FROM "_male" WHERE NEW.relation = 7 AND id = NEW.subject;
  DELETE FROM "person" WHERE NEW.relation = 8 AND id = NEW.subject;
  DELETE FROM "_person" WHERE NEW.relation = 9 AND id = NEW.subject;
END;

CREATE TRIGGER "ontodb_delete_row_case_10" INSTEAD OF INSERT ON "ontodb_delete_row"
WHEN NEW.relation BETWEEN 10 AND 15 BEGIN
  DELETE FROM "has_ssn" WHERE NEW.relation = 10 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "_has_ssn" WHERE NEW.relation = 11 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "siblings" WHERE NEW.relation = 12 AND subject = NEW.subject AND object = NEW.object;
  DELETE FROM "_siblings" WHERE NEW.relation = 13 AND subject = NEW.subject AND object = NEW.object;
  DELETE FROM "sisters" WHERE NEW.relation = 14 AND subject = NEW.subject AND object = NEW.object;
  DELETE FROM "_sisters" WHERE NEW.relation = 15 AND subject = NEW.subject AND object = NEW.object;
END;

