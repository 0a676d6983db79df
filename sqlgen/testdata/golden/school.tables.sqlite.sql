-- Pupil
-- Foreign key: Pupil SubClassOf Person  (school.ttl:13)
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
-- Foreign key: Teacher SubClassOf Person  (school.ttl:12)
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
-- Foreign key: fullname Domain Person  (school.ttl:15)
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
-- Foreign key: teaches Domain Teacher  (school.ttl:16)
-- Foreign key: teaches Range Pupil  (school.ttl:16)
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
    WHERE ((instr(NEW.subject, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.subject, 1, length(iri))) OR substr(NEW.subject, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.subject, 32) GLOB '[A-Z]*_?*' AND substr(NEW.subject, 32) NOT GLOB '*[/#]*' AND substr(substr(NEW.subject, 32), 1, instr(substr(NEW.subject, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*' OR (substr(NEW.subject, 1, 8) = '<http://' OR substr(NEW.subject, 1, 9) = '<https://') AND NOT (substr(NEW.subject, 1, 27) = '<http://example.org/school#' AND (NOT (instr(substr(NEW.subject, 28), ':') = 0) OR substr(NEW.subject, 28) = '>')))) OR NEW.datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND objects <> '') AND (instr(NEW.object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.object, 1, length(iri))) OR substr(NEW.object, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.object, 32) GLOB '[A-Z]*_?*' AND substr(NEW.object, 32) NOT GLOB '*[/#]*' AND substr(substr(NEW.object, 32), 1, instr(substr(NEW.object, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*' OR (substr(NEW.object, 1, 8) = '<http://' OR substr(NEW.object, 1, 9) = '<https://') AND NOT (substr(NEW.object, 1, 27) = '<http://example.org/school#' AND (NOT (instr(substr(NEW.object, 28), ':') = 0) OR substr(NEW.object, 28) = '>')))));
  SELECT RAISE(ABORT, 'ontodb 30005 unknown predicate: this predicate has no negative table')
    WHERE NEW.relation % 2 = 1 AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND negatable = 0);
  UPDATE ontodb_lock SET told = NEW.relation;
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: this property takes individuals, not literals')
    WHERE NEW.datatype <> '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND objects = 'individuals');
  UPDATE ontodb_lock SET mode = 1;
END;

CREATE TRIGGER "ontodb_route_0" INSTEAD OF INSERT ON "ontodb_route_0" BEGIN
  INSERT INTO ontodb_note SELECT 0, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 0 AND NOT EXISTS (SELECT 1 FROM "label" WHERE "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "label" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 0 AND NOT EXISTS (SELECT 1 FROM "label" WHERE "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key);
  UPDATE "label" SET asserted = 1 WHERE NEW.relation = 0 AND NEW.rule IS NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 2, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 2 AND NOT EXISTS (SELECT 1 FROM "comment" WHERE "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "comment" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 2 AND NOT EXISTS (SELECT 1 FROM "comment" WHERE "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key);
  UPDATE "comment" SET asserted = 1 WHERE NEW.relation = 2 AND NEW.rule IS NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 4, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 4 AND NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "person" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 4 AND NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject);
  UPDATE "person" SET asserted = 1 WHERE NEW.relation = 4 AND NEW.rule IS NULL AND "person".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 5, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 5 AND NOT EXISTS (SELECT 1 FROM "_person" WHERE "_person".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_person" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 5 AND NOT EXISTS (SELECT 1 FROM "_person" WHERE "_person".id = NEW.subject);
  UPDATE "_person" SET asserted = 1 WHERE NEW.relation = 5 AND NEW.rule IS NULL AND "_person".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 6, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 6 AND NOT EXISTS (SELECT 1 FROM "pupil" WHERE "pupil".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "pupil" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 6 AND NOT EXISTS (SELECT 1 FROM "pupil" WHERE "pupil".id = NEW.subject);
  UPDATE "pupil" SET asserted = 1 WHERE NEW.relation = 6 AND NEW.rule IS NULL AND "pupil".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 7, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 7 AND NOT EXISTS (SELECT 1 FROM "_pupil" WHERE "_pupil".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_pupil" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 7 AND NOT EXISTS (SELECT 1 FROM "_pupil" WHERE "_pupil".id = NEW.subject);
  UPDATE "_pupil" SET asserted = 1 WHERE NEW.relation = 7 AND NEW.rule IS NULL AND "_pupil".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 8, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 8 AND NOT EXISTS (SELECT 1 FROM "teacher" WHERE "teacher".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "teacher" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 8 AND NOT EXISTS (SELECT 1 FROM "teacher" WHERE "teacher".id = NEW.subject);
  UPDATE "teacher" SET asserted = 1 WHERE NEW.relation = 8 AND NEW.rule IS NULL AND "teacher".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 9, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 9 AND NOT EXISTS (SELECT 1 FROM "_teacher" WHERE "_teacher".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_teacher" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 9 AND NOT EXISTS (SELECT 1 FROM "_teacher" WHERE "_teacher".id = NEW.subject);
  UPDATE "_teacher" SET asserted = 1 WHERE NEW.relation = 9 AND NEW.rule IS NULL AND "_teacher".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 10, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 10 AND NOT EXISTS (SELECT 1 FROM "fullname" WHERE "fullname".subject = NEW.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "fullname" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 10 AND NOT EXISTS (SELECT 1 FROM "fullname" WHERE "fullname".subject = NEW.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = NEW.object_key);
  UPDATE "fullname" SET asserted = 1 WHERE NEW.relation = 10 AND NEW.rule IS NULL AND "fullname".subject = NEW.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 11 AND NOT EXISTS (SELECT 1 FROM "_fullname" WHERE "_fullname".subject = NEW.subject AND CASE WHEN ("_fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_fullname".object AS NUMERIC) = "_fullname".object AND ("_fullname".object GLOB '*[.eE]*' OR typeof(CAST("_fullname".object AS NUMERIC)) = 'integer')) THEN CAST("_fullname".object AS NUMERIC) ELSE "_fullname".datatype || '@' || "_fullname".lang || ':' || CASE WHEN "_fullname".datatype <> 'xsd:boolean' THEN "_fullname".object WHEN "_fullname".object = '1' THEN 'true' WHEN "_fullname".object = '0' THEN 'false' ELSE "_fullname".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "_fullname" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 11 AND NOT EXISTS (SELECT 1 FROM "_fullname" WHERE "_fullname".subject = NEW.subject AND CASE WHEN ("_fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_fullname".object AS NUMERIC) = "_fullname".object AND ("_fullname".object GLOB '*[.eE]*' OR typeof(CAST("_fullname".object AS NUMERIC)) = 'integer')) THEN CAST("_fullname".object AS NUMERIC) ELSE "_fullname".datatype || '@' || "_fullname".lang || ':' || CASE WHEN "_fullname".datatype <> 'xsd:boolean' THEN "_fullname".object WHEN "_fullname".object = '1' THEN 'true' WHEN "_fullname".object = '0' THEN 'false' ELSE "_fullname".object END END = NEW.object_key);
  UPDATE "_fullname" SET asserted = 1 WHERE NEW.relation = 11 AND NEW.rule IS NULL AND "_fullname".subject = NEW.subject AND CASE WHEN ("_fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_fullname".object AS NUMERIC) = "_fullname".object AND ("_fullname".object GLOB '*[.eE]*' OR typeof(CAST("_fullname".object AS NUMERIC)) = 'integer')) THEN CAST("_fullname".object AS NUMERIC) ELSE "_fullname".datatype || '@' || "_fullname".lang || ':' || CASE WHEN "_fullname".datatype <> 'xsd:boolean' THEN "_fullname".object WHEN "_fullname".object = '1' THEN 'true' WHEN "_fullname".object = '0' THEN 'false' ELSE "_fullname".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 12, NEW.subject, NEW.object, '', '', NEW.rule WHERE NEW.relation = 12 AND NOT EXISTS (SELECT 1 FROM "teaches" WHERE "teaches".subject = NEW.subject AND "teaches".object = NEW.object) AND NEW.rule IS NOT NULL;
  INSERT INTO "teaches" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NEW.relation = 12 AND NOT EXISTS (SELECT 1 FROM "teaches" WHERE "teaches".subject = NEW.subject AND "teaches".object = NEW.object);
  UPDATE "teaches" SET asserted = 1 WHERE NEW.relation = 12 AND NEW.rule IS NULL AND "teaches".subject = NEW.subject AND "teaches".object = NEW.object;
  INSERT INTO ontodb_note SELECT 13, NEW.subject, NEW.object, '', '', NEW.rule WHERE NEW.relation = 13 AND NOT EXISTS (SELECT 1 FROM "_teaches" WHERE "_teaches".subject = NEW.subject AND "_teaches".object = NEW.object) AND NEW.rule IS NOT NULL;
  INSERT INTO "_teaches" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NEW.relation = 13 AND NOT EXISTS (SELECT 1 FROM "_teaches" WHERE "_teaches".subject = NEW.subject AND "_teaches".object = NEW.object);
  UPDATE "_teaches" SET asserted = 1 WHERE NEW.relation = 13 AND NEW.rule IS NULL AND "_teaches".subject = NEW.subject AND "_teaches".object = NEW.object;
END;

CREATE TRIGGER "ontodb_4_person_before_insert" BEFORE INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 4, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_4_person_after_insert" AFTER INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 8 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Teacher')
    WHEN 6 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Pupil')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x)') END
    WHERE EXISTS (SELECT 1 FROM "_person" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 4, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 4, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_4_person_before_update" BEFORE UPDATE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 4, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 4, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_4_person_before_delete" BEFORE DELETE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Teacher SubClassOf Person  (school.ttl:12)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Person follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "teacher" t1_ WHERE t1_.id = OLD.id);
  -- Pupil SubClassOf Person  (school.ttl:13)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Person follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "pupil" t1_ WHERE t1_.id = OLD.id);
  -- fullname Domain Person  (school.ttl:15)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: fullname needs Person; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "fullname" t1_ WHERE t1_.subject = OLD.id);
END;

CREATE TRIGGER "ontodb_4_person_after_delete" AFTER DELETE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 4, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 4, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_5_not_person_before_insert" BEFORE INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 5, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Teacher SubClassOf Person  (school.ttl:12)
  INSERT INTO ontodb_note SELECT 9, NEW.id, '', '', '', 6 WHERE NOT EXISTS (SELECT 1 FROM "_teacher" WHERE "_teacher".id = NEW.id);
  INSERT INTO "_teacher" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_teacher" WHERE "_teacher".id = NEW.id);
  -- Pupil SubClassOf Person  (school.ttl:13)
  INSERT INTO ontodb_note SELECT 7, NEW.id, '', '', '', 8 WHERE NOT EXISTS (SELECT 1 FROM "_pupil" WHERE "_pupil".id = NEW.id);
  INSERT INTO "_pupil" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_pupil" WHERE "_pupil".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_5_not_person_after_insert" AFTER INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x)')
    WHERE EXISTS (SELECT 1 FROM "person" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 5, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 5, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_5_not_person_before_update" BEFORE UPDATE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 5, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 5, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_5_not_person_before_delete" BEFORE DELETE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_5_not_person_after_delete" AFTER DELETE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 5, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 5, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_6_pupil_before_insert" BEFORE INSERT ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 6, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Pupil SubClassOf Person  (school.ttl:13)
  INSERT INTO ontodb_note SELECT 4, NEW.id, '', '', '', 7 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  INSERT INTO "person" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_6_pupil_after_insert" AFTER INSERT ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Pupil(x) contradicts not Pupil(x)')
    WHERE EXISTS (SELECT 1 FROM "_pupil" t2_ WHERE t2_.id = NEW.id);
  -- Pupil DisjointWith Teacher  (school.ttl:13)
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Pupil(x) contradicts Teacher(x)')
    WHERE EXISTS (SELECT 1 FROM "teacher" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 6, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 6, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_6_pupil_before_update" BEFORE UPDATE ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 6, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 6, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_6_pupil_before_delete" BEFORE DELETE ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- teaches Range Pupil  (school.ttl:16)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: teaches needs Pupil; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "teaches" t1_ WHERE t1_.object = OLD.id);
END;

CREATE TRIGGER "ontodb_6_pupil_after_delete" AFTER DELETE ON "pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 6, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 6, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_7_not_pupil_before_insert" BEFORE INSERT ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 7, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_7_not_pupil_after_insert" AFTER INSERT ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 5 THEN RAISE(ABORT, 'ontodb 30001 conflict: Pupil(x) contradicts not Pupil(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Pupil(x) contradicts not Pupil(x)') END
    WHERE EXISTS (SELECT 1 FROM "pupil" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 7, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 7, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_7_not_pupil_before_update" BEFORE UPDATE ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 7, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 7, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_7_not_pupil_before_delete" BEFORE DELETE ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Pupil SubClassOf Person  (school.ttl:13)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not Pupil follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_person" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_7_not_pupil_after_delete" AFTER DELETE ON "_pupil"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 7, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 7, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_8_teacher_before_insert" BEFORE INSERT ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 8, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Teacher SubClassOf Person  (school.ttl:12)
  INSERT INTO ontodb_note SELECT 4, NEW.id, '', '', '', 5 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  INSERT INTO "person" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_8_teacher_after_insert" AFTER INSERT ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Teacher(x) contradicts not Teacher(x)')
    WHERE EXISTS (SELECT 1 FROM "_teacher" t2_ WHERE t2_.id = NEW.id);
  -- Pupil DisjointWith Teacher  (school.ttl:13)
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Pupil(x) contradicts Teacher(x)')
    WHERE EXISTS (SELECT 1 FROM "pupil" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 8, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 8, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_8_teacher_before_update" BEFORE UPDATE ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 8, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 8, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_8_teacher_before_delete" BEFORE DELETE ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- teaches Domain Teacher  (school.ttl:16)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: teaches needs Teacher; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "teaches" t1_ WHERE t1_.subject = OLD.id);
END;

CREATE TRIGGER "ontodb_8_teacher_after_delete" AFTER DELETE ON "teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 8, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 8, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_9_not_teacher_before_insert" BEFORE INSERT ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 9, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_9_not_teacher_after_insert" AFTER INSERT ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 5 THEN RAISE(ABORT, 'ontodb 30001 conflict: Teacher(x) contradicts not Teacher(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Teacher(x) contradicts not Teacher(x)') END
    WHERE EXISTS (SELECT 1 FROM "teacher" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 9, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 9, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_9_not_teacher_before_update" BEFORE UPDATE ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 9, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 9, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_9_not_teacher_before_delete" BEFORE DELETE ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Teacher SubClassOf Person  (school.ttl:12)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not Teacher follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_person" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_9_not_teacher_after_delete" AFTER DELETE ON "_teacher"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 9, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 9, OLD.id, '', '', '';
END;

CREATE INDEX "ontodb_10_fullname_index_1" ON "fullname" (object);

CREATE TRIGGER "ontodb_10_fullname_forward" BEFORE INSERT ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "fullname" WHERE "fullname".subject = NEW.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 10, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_10_fullname_before_insert" BEFORE INSERT ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "fullname" WHERE "fullname".subject = NEW.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 10, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- fullname Domain Person  (school.ttl:15)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of fullname must be in Person')
    WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_10_fullname_after_insert" AFTER INSERT ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: fullname(x, y) contradicts not fullname(x, y)')
    WHERE EXISTS (SELECT 1 FROM "_fullname" t2_ WHERE t2_.subject = NEW.subject AND CASE WHEN (t2_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2_.object AS NUMERIC) = t2_.object AND (t2_.object GLOB '*[.eE]*' OR typeof(CAST(t2_.object AS NUMERIC)) = 'integer')) THEN CAST(t2_.object AS NUMERIC) ELSE t2_.datatype || '@' || t2_.lang || ':' || CASE WHEN t2_.datatype <> 'xsd:boolean' THEN t2_.object WHEN t2_.object = '1' THEN 'true' WHEN t2_.object = '0' THEN 'false' ELSE t2_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END);
  -- fullname Range xsd:string  (school.ttl:15)
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: fullname(x, y) is outside xsd:string')
    WHERE NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'));
  INSERT INTO ontodb_record SELECT 10, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 10, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_10_fullname_before_update" BEFORE UPDATE ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_10_fullname_before_delete" BEFORE DELETE ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_10_fullname_after_delete" AFTER DELETE ON "fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_11_not_fullname_index_1" ON "_fullname" (object);

CREATE TRIGGER "ontodb_11_not_fullname_forward" BEFORE INSERT ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "_fullname" WHERE "_fullname".subject = NEW.subject AND CASE WHEN ("_fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_fullname".object AS NUMERIC) = "_fullname".object AND ("_fullname".object GLOB '*[.eE]*' OR typeof(CAST("_fullname".object AS NUMERIC)) = 'integer')) THEN CAST("_fullname".object AS NUMERIC) ELSE "_fullname".datatype || '@' || "_fullname".lang || ':' || CASE WHEN "_fullname".datatype <> 'xsd:boolean' THEN "_fullname".object WHEN "_fullname".object = '1' THEN 'true' WHEN "_fullname".object = '0' THEN 'false' ELSE "_fullname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 11, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_11_not_fullname_before_insert" BEFORE INSERT ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "_fullname" WHERE "_fullname".subject = NEW.subject AND CASE WHEN ("_fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_fullname".object AS NUMERIC) = "_fullname".object AND ("_fullname".object GLOB '*[.eE]*' OR typeof(CAST("_fullname".object AS NUMERIC)) = 'integer')) THEN CAST("_fullname".object AS NUMERIC) ELSE "_fullname".datatype || '@' || "_fullname".lang || ':' || CASE WHEN "_fullname".datatype <> 'xsd:boolean' THEN "_fullname".object WHEN "_fullname".object = '1' THEN 'true' WHEN "_fullname".object = '0' THEN 'false' ELSE "_fullname".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_11_not_fullname_after_insert" AFTER INSERT ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: fullname(x, y) contradicts not fullname(x, y)')
    WHERE EXISTS (SELECT 1 FROM "fullname" t1_ WHERE t1_.subject = NEW.subject AND CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END);
  INSERT INTO ontodb_record SELECT 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_11_not_fullname_before_update" BEFORE UPDATE ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_11_not_fullname_before_delete" BEFORE DELETE ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_11_not_fullname_after_delete" AFTER DELETE ON "_fullname"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_12_teaches_index_1" ON "teaches" (object);

CREATE TRIGGER "ontodb_12_teaches_before_insert" BEFORE INSERT ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 12, NEW.subject, NEW.object, '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- teaches Domain Teacher  (school.ttl:16)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of teaches must be in Teacher')
    WHERE NOT EXISTS (SELECT 1 FROM "teacher" WHERE "teacher".id = NEW.subject);
  -- teaches Range Pupil  (school.ttl:16)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the object of teaches must be in Pupil')
    WHERE NOT EXISTS (SELECT 1 FROM "pupil" WHERE "pupil".id = NEW.object);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_12_teaches_after_insert" AFTER INSERT ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: teaches(x, y) contradicts not teaches(x, y)')
    WHERE EXISTS (SELECT 1 FROM "_teaches" t2_ WHERE t2_.subject = NEW.subject AND t2_.object = NEW.object);
  INSERT INTO ontodb_record SELECT 12, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 12, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_12_teaches_before_update" BEFORE UPDATE ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 12, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 12, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_12_teaches_before_delete" BEFORE DELETE ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_12_teaches_after_delete" AFTER DELETE ON "teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 12, OLD.subject, OLD.object, '', '';
  INSERT INTO ontodb_withdraw SELECT 12, OLD.subject, OLD.object, '', '';
END;

CREATE INDEX "ontodb_13_not_teaches_index_1" ON "_teaches" (object);

CREATE TRIGGER "ontodb_13_not_teaches_before_insert" BEFORE INSERT ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 13, NEW.subject, NEW.object, '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_13_not_teaches_after_insert" AFTER INSERT ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: teaches(x, y) contradicts not teaches(x, y)')
    WHERE EXISTS (SELECT 1 FROM "teaches" t1_ WHERE t1_.subject = NEW.subject AND t1_.object = NEW.object);
  INSERT INTO ontodb_record SELECT 13, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 13, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_13_not_teaches_before_update" BEFORE UPDATE ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 13, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 13, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_13_not_teaches_before_delete" BEFORE DELETE ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_13_not_teaches_after_delete" AFTER DELETE ON "_teaches"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 13, OLD.subject, OLD.object, '', '';
  INSERT INTO ontodb_withdraw SELECT 13, OLD.subject, OLD.object, '', '';
END;

CREATE TRIGGER "ontodb_spread" INSTEAD OF INSERT ON "ontodb_spread" BEGIN
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 0 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "label" WHERE d_.id = NEW.id AND "label".subject = d_.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 2 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "comment" WHERE d_.id = NEW.id AND "comment".subject = d_.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "person" WHERE d_.id = NEW.id AND "person".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 9, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 5 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 7, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 5 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 5 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "pupil" WHERE d_.id = NEW.id AND "pupil".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "pupil" WHERE d_.id = NEW.id AND "pupil".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 7 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_pupil" WHERE d_.id = NEW.id AND "_pupil".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "teacher" WHERE d_.id = NEW.id AND "teacher".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "teacher" WHERE d_.id = NEW.id AND "teacher".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 9 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_teacher" WHERE d_.id = NEW.id AND "_teacher".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 10 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "fullname" WHERE d_.id = NEW.id AND "fullname".subject = d_.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 4 AND ontodb_implied.subject = d_.subject);
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 10 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "fullname" WHERE d_.id = NEW.id AND "fullname".subject = d_.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 11 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_fullname" WHERE d_.id = NEW.id AND "_fullname".subject = d_.subject AND CASE WHEN ("_fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_fullname".object AS NUMERIC) = "_fullname".object AND ("_fullname".object GLOB '*[.eE]*' OR typeof(CAST("_fullname".object AS NUMERIC)) = 'integer')) THEN CAST("_fullname".object AS NUMERIC) ELSE "_fullname".datatype || '@' || "_fullname".lang || ':' || CASE WHEN "_fullname".datatype <> 'xsd:boolean' THEN "_fullname".object WHEN "_fullname".object = '1' THEN 'true' WHEN "_fullname".object = '0' THEN 'false' ELSE "_fullname".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "teaches" WHERE d_.id = NEW.id AND "teaches".subject = d_.subject AND "teaches".object = d_.object AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 8 AND ontodb_implied.subject = d_.subject);
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 6, d_.object, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "teaches" WHERE d_.id = NEW.id AND "teaches".subject = d_.subject AND "teaches".object = d_.object AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 6 AND ontodb_implied.subject = d_.object);
  UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "teaches" WHERE d_.id = NEW.id AND "teaches".subject = d_.subject AND "teaches".object = d_.object AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 13 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_teaches" WHERE d_.id = NEW.id AND "_teaches".subject = d_.subject AND "_teaches".object = d_.object AND asserted <= d_.stated) AND id = NEW.id;
END;

CREATE TRIGGER "ontodb_review" INSTEAD OF INSERT ON "ontodb_review" BEGIN
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 5 FROM ontodb_doubt d_ CROSS JOIN "teacher" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 8 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 4;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 7 FROM ontodb_doubt d_ CROSS JOIN "pupil" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 6 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 4;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "fullname" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 10 AND "ontodb_doubt".subject = t1_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 10 FROM ontodb_doubt d_ CROSS JOIN "fullname" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 10 AND "ontodb_doubt".subject = t1_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 4;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "teaches" t1_ WHERE d_.id = NEW.id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 13 FROM ontodb_doubt d_ CROSS JOIN "teaches" t1_ WHERE d_.id = NEW.id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 6;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 8 FROM ontodb_doubt d_ CROSS JOIN "_person" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 5 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 7;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "teaches" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 12 FROM ontodb_doubt d_ CROSS JOIN "teaches" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 8;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 6 FROM ontodb_doubt d_ CROSS JOIN "_person" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 5 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 9;
END;

CREATE TRIGGER "ontodb_erase" INSTEAD OF INSERT ON "ontodb_erase" BEGIN
  DELETE FROM "label" WHERE NEW.shelf = 0 AND NEW.rule IS NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  UPDATE "label" SET asserted = 0 WHERE NEW.shelf = 0 AND NEW.rule IS NOT NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  DELETE FROM "comment" WHERE NEW.shelf = 2 AND NEW.rule IS NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  UPDATE "comment" SET asserted = 0 WHERE NEW.shelf = 2 AND NEW.rule IS NOT NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  DELETE FROM "person" WHERE NEW.shelf = 4 AND NEW.rule IS NULL AND "person".id = NEW.subject;
  UPDATE "person" SET asserted = 0 WHERE NEW.shelf = 4 AND NEW.rule IS NOT NULL AND "person".id = NEW.subject;
  DELETE FROM "_person" WHERE NEW.shelf = 5 AND NEW.rule IS NULL AND "_person".id = NEW.subject;
  UPDATE "_person" SET asserted = 0 WHERE NEW.shelf = 5 AND NEW.rule IS NOT NULL AND "_person".id = NEW.subject;
  DELETE FROM "pupil" WHERE NEW.shelf = 6 AND NEW.rule IS NULL AND "pupil".id = NEW.subject;
  UPDATE "pupil" SET asserted = 0 WHERE NEW.shelf = 6 AND NEW.rule IS NOT NULL AND "pupil".id = NEW.subject;
  DELETE FROM "_pupil" WHERE NEW.shelf = 7 AND NEW.rule IS NULL AND "_pupil".id = NEW.subject;
  UPDATE "_pupil" SET asserted = 0 WHERE NEW.shelf = 7 AND NEW.rule IS NOT NULL AND "_pupil".id = NEW.subject;
  DELETE FROM "teacher" WHERE NEW.shelf = 8 AND NEW.rule IS NULL AND "teacher".id = NEW.subject;
  UPDATE "teacher" SET asserted = 0 WHERE NEW.shelf = 8 AND NEW.rule IS NOT NULL AND "teacher".id = NEW.subject;
  DELETE FROM "_teacher" WHERE NEW.shelf = 9 AND NEW.rule IS NULL AND "_teacher".id = NEW.subject;
  UPDATE "_teacher" SET asserted = 0 WHERE NEW.shelf = 9 AND NEW.rule IS NOT NULL AND "_teacher".id = NEW.subject;
  DELETE FROM "fullname" WHERE NEW.shelf = 10 AND NEW.rule IS NULL AND "fullname".subject = NEW.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = NEW.object_key;
  UPDATE "fullname" SET asserted = 0 WHERE NEW.shelf = 10 AND NEW.rule IS NOT NULL AND "fullname".subject = NEW.subject AND CASE WHEN ("fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("fullname".object AS NUMERIC) = "fullname".object AND ("fullname".object GLOB '*[.eE]*' OR typeof(CAST("fullname".object AS NUMERIC)) = 'integer')) THEN CAST("fullname".object AS NUMERIC) ELSE "fullname".datatype || '@' || "fullname".lang || ':' || CASE WHEN "fullname".datatype <> 'xsd:boolean' THEN "fullname".object WHEN "fullname".object = '1' THEN 'true' WHEN "fullname".object = '0' THEN 'false' ELSE "fullname".object END END = NEW.object_key;
  DELETE FROM "_fullname" WHERE NEW.shelf = 11 AND NEW.rule IS NULL AND "_fullname".subject = NEW.subject AND CASE WHEN ("_fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_fullname".object AS NUMERIC) = "_fullname".object AND ("_fullname".object GLOB '*[.eE]*' OR typeof(CAST("_fullname".object AS NUMERIC)) = 'integer')) THEN CAST("_fullname".object AS NUMERIC) ELSE "_fullname".datatype || '@' || "_fullname".lang || ':' || CASE WHEN "_fullname".datatype <> 'xsd:boolean' THEN "_fullname".object WHEN "_fullname".object = '1' THEN 'true' WHEN "_fullname".object = '0' THEN 'false' ELSE "_fullname".object END END = NEW.object_key;
  UPDATE "_fullname" SET asserted = 0 WHERE NEW.shelf = 11 AND NEW.rule IS NOT NULL AND "_fullname".subject = NEW.subject AND CASE WHEN ("_fullname".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_fullname".object AS NUMERIC) = "_fullname".object AND ("_fullname".object GLOB '*[.eE]*' OR typeof(CAST("_fullname".object AS NUMERIC)) = 'integer')) THEN CAST("_fullname".object AS NUMERIC) ELSE "_fullname".datatype || '@' || "_fullname".lang || ':' || CASE WHEN "_fullname".datatype <> 'xsd:boolean' THEN "_fullname".object WHEN "_fullname".object = '1' THEN 'true' WHEN "_fullname".object = '0' THEN 'false' ELSE "_fullname".object END END = NEW.object_key;
  DELETE FROM "teaches" WHERE NEW.shelf = 12 AND NEW.rule IS NULL AND "teaches".subject = NEW.subject AND "teaches".object = NEW.object;
  UPDATE "teaches" SET asserted = 0 WHERE NEW.shelf = 12 AND NEW.rule IS NOT NULL AND "teaches".subject = NEW.subject AND "teaches".object = NEW.object;
  DELETE FROM "_teaches" WHERE NEW.shelf = 13 AND NEW.rule IS NULL AND "_teaches".subject = NEW.subject AND "_teaches".object = NEW.object;
  UPDATE "_teaches" SET asserted = 0 WHERE NEW.shelf = 13 AND NEW.rule IS NOT NULL AND "_teaches".subject = NEW.subject AND "_teaches".object = NEW.object;
  DELETE FROM ontodb_implied WHERE NEW.rule IS NULL AND ontodb_implied.relation = NEW.relation AND ontodb_implied.subject = NEW.subject;
  UPDATE ontodb_held SET retry = 1 WHERE NEW.rule IS NULL AND companion = 0 AND individual IN (NEW.subject, NEW.object);
  INSERT INTO ontodb_forget SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  INSERT INTO ontodb_note SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.rule IS NOT NULL;
END;

