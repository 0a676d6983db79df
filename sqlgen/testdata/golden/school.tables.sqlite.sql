-- not Person
--   Teacher SubClassOf Person  (school.ttl:12)
--   Pupil SubClassOf Person  (school.ttl:13)
CREATE TABLE "_person" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Pupil
--   Pupil SubClassOf Person  (school.ttl:13)
--   Pupil DisjointWith Teacher  (school.ttl:13)
CREATE TABLE "pupil" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not Pupil
CREATE TABLE "_pupil" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Teacher
--   Teacher SubClassOf Person  (school.ttl:12)
--   Pupil DisjointWith Teacher  (school.ttl:13)
CREATE TABLE "teacher" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not Teacher
CREATE TABLE "_teacher" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- fullname
--   fullname Domain Person  (school.ttl:15)
--   fullname Range xsd:string  (school.ttl:15)
CREATE TABLE "fullname" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang),
  FOREIGN KEY (subject) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not fullname
CREATE TABLE "_fullname" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  datatype TEXT NOT NULL DEFAULT 'xsd:string',
  lang TEXT NOT NULL DEFAULT '',
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object, datatype, lang)
) WITHOUT ROWID;

-- teaches
--   teaches Domain Teacher  (school.ttl:16)
--   teaches Range Pupil  (school.ttl:16)
CREATE TABLE "teaches" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  FOREIGN KEY (subject) REFERENCES "teacher" (id),
  FOREIGN KEY (object) REFERENCES "pupil" (id)
) WITHOUT ROWID;

-- not teaches
CREATE TABLE "_teaches" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object)
) WITHOUT ROWID;

CREATE TRIGGER "ontodb_4_person_before_insert" BEFORE INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (4, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_4_person_after_insert" AFTER INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (4, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_4_person_before_update" BEFORE UPDATE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (4, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_4_person_after_delete" AFTER DELETE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (4, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_5_not_person_before_insert" BEFORE INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (5, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_5_not_person_after_insert" AFTER INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (5, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_5_not_person_before_update" BEFORE UPDATE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (5, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_5_not_person_after_delete" AFTER DELETE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (5, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_6_pupil_before_insert" BEFORE INSERT ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (6, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_6_pupil_after_insert" AFTER INSERT ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (6, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_6_pupil_before_update" BEFORE UPDATE ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (6, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_6_pupil_after_delete" AFTER DELETE ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (6, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_7_not_pupil_before_insert" BEFORE INSERT ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (7, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_7_not_pupil_after_insert" AFTER INSERT ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (7, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_7_not_pupil_before_update" BEFORE UPDATE ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (7, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_7_not_pupil_after_delete" AFTER DELETE ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (7, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_8_teacher_before_insert" BEFORE INSERT ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (8, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_8_teacher_after_insert" AFTER INSERT ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (8, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_8_teacher_before_update" BEFORE UPDATE ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (8, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_8_teacher_after_delete" AFTER DELETE ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (8, OLD.id, '', '', '');
END;

CREATE TRIGGER "ontodb_9_not_teacher_before_insert" BEFORE INSERT ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (9, NEW.id, '', '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_9_not_teacher_after_insert" AFTER INSERT ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (9, NEW.id, '', '', '');
END;

CREATE TRIGGER "ontodb_9_not_teacher_before_update" BEFORE UPDATE ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_update VALUES (9, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NEW.id IS NOT OLD.id));
END;

CREATE TRIGGER "ontodb_9_not_teacher_after_delete" AFTER DELETE ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (9, OLD.id, '', '', '');
END;

CREATE INDEX "ontodb_10_fullname_index_1" ON "fullname" (object);

CREATE TRIGGER "ontodb_10_fullname_before_insert" BEFORE INSERT ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_literal VALUES (10, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted);
  SELECT RAISE(IGNORE) WHERE (SELECT found FROM ontodb_state) = -1;
END;

CREATE TRIGGER "ontodb_10_fullname_after_insert" AFTER INSERT ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (10, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
END;

CREATE TRIGGER "ontodb_10_fullname_before_update" BEFORE UPDATE ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2
    AND NOT ((NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang)) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (10, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_10_fullname_before_value" BEFORE UPDATE OF object, datatype, lang ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2
    AND (NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: give the datatype and the language as they are stored')
      WHERE (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString'
      WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string'
      ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'),
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, ''))
      OR typeof(NEW.object) = 'blob');
  INSERT INTO ontodb_before_value
      VALUES (10, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      (NEW.subject IS NOT OLD.subject), NEW.object, NEW.datatype, NEW.lang, 0);
END;

CREATE TRIGGER "ontodb_10_fullname_after_value" AFTER UPDATE OF object, datatype, lang ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2
    AND (NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang) BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_10_fullname_after_delete" AFTER DELETE ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END;

CREATE INDEX "ontodb_11_not_fullname_index_1" ON "_fullname" (object);

CREATE TRIGGER "ontodb_11_not_fullname_before_insert" BEFORE INSERT ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_literal VALUES (11, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted);
  SELECT RAISE(IGNORE) WHERE (SELECT found FROM ontodb_state) = -1;
END;

CREATE TRIGGER "ontodb_11_not_fullname_after_insert" AFTER INSERT ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (11, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
END;

CREATE TRIGGER "ontodb_11_not_fullname_before_update" BEFORE UPDATE ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2
    AND NOT ((NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang)) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (11, OLD.subject, OLD.object, OLD.datatype, OLD.lang, OLD.asserted, NEW.asserted,
      (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_11_not_fullname_before_value" BEFORE UPDATE OF object, datatype, lang ON "_fullname"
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

CREATE TRIGGER "ontodb_11_not_fullname_after_value" AFTER UPDATE OF object, datatype, lang ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2
    AND (NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang) BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_11_not_fullname_after_delete" AFTER DELETE ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END;

CREATE INDEX "ontodb_12_teaches_index_1" ON "teaches" (object);

CREATE TRIGGER "ontodb_12_teaches_before_insert" BEFORE INSERT ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (12, NEW.subject, NEW.object, '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_12_teaches_after_insert" AFTER INSERT ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (12, NEW.subject, NEW.object, '', '');
END;

CREATE TRIGGER "ontodb_12_teaches_before_update" BEFORE UPDATE ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.object IS NOT OLD.object) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (12, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_12_teaches_before_value" BEFORE UPDATE OF object ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_before_value
      VALUES (12, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject),
      NEW.object, '', '', 1);
END;

CREATE TRIGGER "ontodb_12_teaches_after_value" AFTER UPDATE OF object ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_12_teaches_after_delete" AFTER DELETE ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (12, OLD.subject, OLD.object, '', '');
END;

CREATE INDEX "ontodb_13_not_teaches_index_1" ON "_teaches" (object);

CREATE TRIGGER "ontodb_13_not_teaches_before_insert" BEFORE INSERT ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_before_insert VALUES (13, NEW.subject, NEW.object, '', '', NEW.asserted);
END;

CREATE TRIGGER "ontodb_13_not_teaches_after_insert" AFTER INSERT ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_insert VALUES (13, NEW.subject, NEW.object, '', '');
END;

CREATE TRIGGER "ontodb_13_not_teaches_before_update" BEFORE UPDATE ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.object IS NOT OLD.object) BEGIN
  INSERT INTO ontodb_before_update
      VALUES (13, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject));
END;

CREATE TRIGGER "ontodb_13_not_teaches_before_value" BEFORE UPDATE OF object ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_before_value
      VALUES (13, OLD.subject, OLD.object, '', '', OLD.asserted, NEW.asserted, (NEW.subject IS NOT OLD.subject),
      NEW.object, '', '', 1);
END;

CREATE TRIGGER "ontodb_13_not_teaches_after_value" AFTER UPDATE OF object ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT OLD.object BEGIN
  INSERT INTO ontodb_after_value VALUES (NULL);
END;

CREATE TRIGGER "ontodb_13_not_teaches_after_delete" AFTER DELETE ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_after_delete VALUES (13, OLD.subject, OLD.object, '', '');
END;

-- Rules like: Teacher SubClassOf Person  (school.ttl:12)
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
    WHEN 8 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Teacher')
    WHEN 6 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Pupil')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x)') END WHERE NEW.rule = 0;
  SELECT CASE NEW.told
    WHEN 5 THEN RAISE(ABORT, 'ontodb 30001 conflict: Pupil(x) contradicts not Pupil(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Pupil(x) contradicts not Pupil(x)') END WHERE NEW.rule = 1;
  SELECT CASE NEW.told
    WHEN 5 THEN RAISE(ABORT, 'ontodb 30001 conflict: Teacher(x) contradicts not Teacher(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Teacher(x) contradicts not Teacher(x)') END WHERE NEW.rule = 2;
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: fullname(x, y) contradicts not fullname(x, y)') WHERE NEW.rule = 3;
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: teaches(x, y) contradicts not teaches(x, y)') WHERE NEW.rule = 4;
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Pupil(x) contradicts Teacher(x)') WHERE NEW.rule = 9;
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of fullname must be in Person') WHERE NEW.rule = 10;
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: fullname(x, y) is outside xsd:string') WHERE NEW.rule = 11;
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of teaches must be in Teacher') WHERE NEW.rule = 12;
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the object of teaches must be in Pupil') WHERE NEW.rule = 13;
END;

-- Rules like: teaches Range Pupil  (school.ttl:16)
CREATE TRIGGER "ontodb_check_case_minus_8" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round, u.rule, 30002, NULL FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -8
        AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
        AND f.subject = w.object) ORDER BY 3377699720527872 + w.round LIMIT 1;
END;

-- Rules like: fullname Range xsd:string  (school.ttl:15)
CREATE TRIGGER "ontodb_check_case_minus_7" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -7 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round, u.rule, 30004, NULL FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -7 AND n2.id = w.spelling
        AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
        'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round LIMIT 1;
END;

-- Rules like: fullname Domain Person  (school.ttl:15)
CREATE TRIGGER "ontodb_check_case_minus_6" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -6 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round, u.rule, 30002, NULL FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -6
        AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
        AND f.subject = w.subject) ORDER BY 3377699720527872 + w.round LIMIT 1;
END;

CREATE TRIGGER "ontodb_check_name" INSTEAD OF INSERT ON "ontodb_check_name" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
      WHERE (instr(NEW.name, ':') > 0
      AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.name, 1, length(iri)))
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 27) = '<http://example.org/school#'
      AND (NOT (instr(substr(NEW.name, 28), ':') = 0) OR substr(NEW.name, 28) = '>'))));
END;

-- Rules like: teaches Range Pupil  (school.ttl:16)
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

-- Rules like: fullname Domain Person  (school.ttl:15)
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

-- Rules like: Teacher SubClassOf Person  (school.ttl:12)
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

-- Rules like: teaches Range Pupil  (school.ttl:16)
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
        AND ((SELECT scope FROM ontodb_state) <> 1
        OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2 AND hidden = 1))
    ON CONFLICT DO NOTHING;
END;

-- Rules like: fullname Domain Person  (school.ttl:15)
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
        AND ((SELECT scope FROM ontodb_state) <> 1
        OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2 AND hidden = 1))
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Teacher SubClassOf Person  (school.ttl:12)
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

CREATE TRIGGER "ontodb_insert_row_case_0" INSTEAD OF INSERT ON "ontodb_insert_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  INSERT INTO "label" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 0;
  INSERT INTO "comment" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 2;
  INSERT INTO "person" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 4;
  INSERT INTO "_person" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 5;
  INSERT INTO "pupil" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 6;
  INSERT INTO "_pupil" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 7;
  INSERT INTO "teacher" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 8;
  INSERT INTO "_teacher" (id, asserted)
    SELECT NEW.subject, NEW.asserted WHERE NEW.relation = 9;
END;

CREATE TRIGGER "ontodb_insert_row_case_10" INSTEAD OF INSERT ON "ontodb_insert_row"
WHEN NEW.relation BETWEEN 10 AND 13 BEGIN
  INSERT INTO "fullname" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 10;
  INSERT INTO "_fullname" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.asserted WHERE NEW.relation = 11;
  INSERT INTO "teaches" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, NEW.asserted WHERE NEW.relation = 12;
  INSERT INTO "_teaches" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, NEW.asserted WHERE NEW.relation = 13;
END;

CREATE TRIGGER "ontodb_update_row_case_0" INSTEAD OF INSERT ON "ontodb_update_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  UPDATE "label" SET asserted = NEW.asserted WHERE NEW.relation = 0 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "comment" SET asserted = NEW.asserted WHERE NEW.relation = 2 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "person" SET asserted = NEW.asserted WHERE NEW.relation = 4 AND id = NEW.subject;
  UPDATE "_person" SET asserted = NEW.asserted WHERE NEW.relation = 5 AND id = NEW.subject;
  UPDATE "pupil" SET asserted = NEW.asserted WHERE NEW.relation = 6 AND id = NEW.subject;
  UPDATE "_pupil" SET asserted = NEW.asserted WHERE NEW.relation = 7 AND id = NEW.subject;
  UPDATE "teacher" SET asserted = NEW.asserted WHERE NEW.relation = 8 AND id = NEW.subject;
  UPDATE "_teacher" SET asserted = NEW.asserted WHERE NEW.relation = 9 AND id = NEW.subject;
END;

CREATE TRIGGER "ontodb_update_row_case_10" INSTEAD OF INSERT ON "ontodb_update_row"
WHEN NEW.relation BETWEEN 10 AND 13 BEGIN
  UPDATE "fullname" SET asserted = NEW.asserted WHERE NEW.relation = 10 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "_fullname" SET asserted = NEW.asserted WHERE NEW.relation = 11 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  UPDATE "teaches" SET asserted = NEW.asserted WHERE NEW.relation = 12 AND subject = NEW.subject AND object = NEW.object;
  UPDATE "_teaches" SET asserted = NEW.asserted WHERE NEW.relation = 13 AND subject = NEW.subject
      AND object = NEW.object;
END;

CREATE TRIGGER "ontodb_delete_row_case_0" INSTEAD OF INSERT ON "ontodb_delete_row"
WHEN NEW.relation BETWEEN 0 AND 9 BEGIN
  DELETE FROM "label" WHERE NEW.relation = 0 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "comment" WHERE NEW.relation = 2 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "person" WHERE NEW.relation = 4 AND id = NEW.subject;
  DELETE FROM "_person" WHERE NEW.relation = 5 AND id = NEW.subject;
  DELETE FROM "pupil" WHERE NEW.relation = 6 AND id = NEW.subject;
  DELETE FROM "_pupil" WHERE NEW.relation = 7 AND id = NEW.subject;
  DELETE FROM "teacher" WHERE NEW.relation = 8 AND id = NEW.subject;
  DELETE FROM "_teacher" WHERE NEW.relation = 9 AND id = NEW.subject;
END;

CREATE TRIGGER "ontodb_delete_row_case_10" INSTEAD OF INSERT ON "ontodb_delete_row"
WHEN NEW.relation BETWEEN 10 AND 13 BEGIN
  DELETE FROM "fullname" WHERE NEW.relation = 10 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "_fullname" WHERE NEW.relation = 11 AND subject = NEW.subject
      AND (object IS NULL AND NEW.object IS NULL OR object = NEW.object AND datatype = NEW.datatype AND lang = NEW.lang);
  DELETE FROM "teaches" WHERE NEW.relation = 12 AND subject = NEW.subject AND object = NEW.object;
  DELETE FROM "_teaches" WHERE NEW.relation = 13 AND subject = NEW.subject AND object = NEW.object;
END;

