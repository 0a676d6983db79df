-- Female
-- Foreign key: Female SubClassOf Person  (sisters.ttl:13)
CREATE TABLE "female" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not Female
CREATE TABLE "_female" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- Male
-- Foreign key: Male SubClassOf Person  (sisters.ttl:14)
CREATE TABLE "male" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not Male
CREATE TABLE "_male" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) WITHOUT ROWID;

-- hasSSN 'social security number'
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
-- Foreign key: siblings Domain Person  (sisters.ttl:19)
-- Foreign key: siblings Range Person  (sisters.ttl:19)
CREATE TABLE "siblings" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  FOREIGN KEY (subject) REFERENCES "person" (id),
  FOREIGN KEY (object) REFERENCES "person" (id)
) WITHOUT ROWID;

-- not siblings
CREATE TABLE "_siblings" (
  subject TEXT NOT NULL,
  object TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object)
) WITHOUT ROWID;

-- sisters
-- Foreign key: sisters SubPropertyOf siblings  (sisters.ttl:20)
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
    WHERE ((instr(NEW.subject, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.subject, 1, length(iri))) OR substr(NEW.subject, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.subject, 32) GLOB '[A-Z]*_?*' AND substr(NEW.subject, 32) NOT GLOB '*[/#]*' AND substr(substr(NEW.subject, 32), 1, instr(substr(NEW.subject, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*' OR (substr(NEW.subject, 1, 8) = '<http://' OR substr(NEW.subject, 1, 9) = '<https://') AND NOT (substr(NEW.subject, 1, 28) = '<http://example.org/sisters#' AND (NOT (instr(substr(NEW.subject, 29), ':') = 0) OR substr(NEW.subject, 29) = '>')))) OR NEW.datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND objects <> '') AND (instr(NEW.object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.object, 1, length(iri))) OR substr(NEW.object, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.object, 32) GLOB '[A-Z]*_?*' AND substr(NEW.object, 32) NOT GLOB '*[/#]*' AND substr(substr(NEW.object, 32), 1, instr(substr(NEW.object, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*' OR (substr(NEW.object, 1, 8) = '<http://' OR substr(NEW.object, 1, 9) = '<https://') AND NOT (substr(NEW.object, 1, 28) = '<http://example.org/sisters#' AND (NOT (instr(substr(NEW.object, 29), ':') = 0) OR substr(NEW.object, 29) = '>')))));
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
  INSERT INTO ontodb_note SELECT 4, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 4 AND NOT EXISTS (SELECT 1 FROM "female" WHERE "female".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "female" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 4 AND NOT EXISTS (SELECT 1 FROM "female" WHERE "female".id = NEW.subject);
  UPDATE "female" SET asserted = 1 WHERE NEW.relation = 4 AND NEW.rule IS NULL AND "female".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 5, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 5 AND NOT EXISTS (SELECT 1 FROM "_female" WHERE "_female".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_female" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 5 AND NOT EXISTS (SELECT 1 FROM "_female" WHERE "_female".id = NEW.subject);
  UPDATE "_female" SET asserted = 1 WHERE NEW.relation = 5 AND NEW.rule IS NULL AND "_female".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 6, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 6 AND NOT EXISTS (SELECT 1 FROM "male" WHERE "male".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "male" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 6 AND NOT EXISTS (SELECT 1 FROM "male" WHERE "male".id = NEW.subject);
  UPDATE "male" SET asserted = 1 WHERE NEW.relation = 6 AND NEW.rule IS NULL AND "male".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 7, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 7 AND NOT EXISTS (SELECT 1 FROM "_male" WHERE "_male".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_male" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 7 AND NOT EXISTS (SELECT 1 FROM "_male" WHERE "_male".id = NEW.subject);
  UPDATE "_male" SET asserted = 1 WHERE NEW.relation = 7 AND NEW.rule IS NULL AND "_male".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 8, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 8 AND NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "person" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 8 AND NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject);
  UPDATE "person" SET asserted = 1 WHERE NEW.relation = 8 AND NEW.rule IS NULL AND "person".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 9, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 9 AND NOT EXISTS (SELECT 1 FROM "_person" WHERE "_person".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_person" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 9 AND NOT EXISTS (SELECT 1 FROM "_person" WHERE "_person".id = NEW.subject);
  UPDATE "_person" SET asserted = 1 WHERE NEW.relation = 9 AND NEW.rule IS NULL AND "_person".id = NEW.subject;
  INSERT INTO "has_ssn" (subject, object, asserted)
    SELECT NEW.subject, NULL, 0 WHERE NEW.relation = 10 AND NEW.object IS NULL AND NOT EXISTS (SELECT 1 FROM "has_ssn" WHERE "has_ssn".subject = NEW.subject);
  DELETE FROM "has_ssn" WHERE NEW.relation = 10 AND NEW.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM "has_ssn" WHERE "has_ssn".subject = NEW.subject AND CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = NEW.object_key AND "has_ssn".object IS NOT NULL) AND "has_ssn".subject = NEW.subject AND object IS NULL;
  INSERT INTO ontodb_note SELECT 10, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 10 AND NEW.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM "has_ssn" WHERE "has_ssn".subject = NEW.subject AND CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = NEW.object_key AND "has_ssn".object IS NOT NULL) AND NEW.rule IS NOT NULL;
  INSERT INTO "has_ssn" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 10 AND NEW.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM "has_ssn" WHERE "has_ssn".subject = NEW.subject AND CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = NEW.object_key AND "has_ssn".object IS NOT NULL);
  UPDATE "has_ssn" SET asserted = 1 WHERE NEW.relation = 10 AND NEW.object IS NOT NULL AND NEW.rule IS NULL AND "has_ssn".subject = NEW.subject AND CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = NEW.object_key AND "has_ssn".object IS NOT NULL;
  INSERT INTO ontodb_note SELECT 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.relation = 11 AND NOT EXISTS (SELECT 1 FROM "_has_ssn" WHERE "_has_ssn".subject = NEW.subject AND CASE WHEN ("_has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_has_ssn".object AS NUMERIC) = "_has_ssn".object AND ("_has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("_has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("_has_ssn".object AS NUMERIC) ELSE "_has_ssn".datatype || '@' || "_has_ssn".lang || ':' || CASE WHEN "_has_ssn".datatype <> 'xsd:boolean' THEN "_has_ssn".object WHEN "_has_ssn".object = '1' THEN 'true' WHEN "_has_ssn".object = '0' THEN 'false' ELSE "_has_ssn".object END END = NEW.object_key) AND NEW.rule IS NOT NULL;
  INSERT INTO "_has_ssn" (subject, object, datatype, lang, asserted)
    SELECT NEW.subject, NEW.object, NEW.datatype, NEW.lang, 0 WHERE NEW.relation = 11 AND NOT EXISTS (SELECT 1 FROM "_has_ssn" WHERE "_has_ssn".subject = NEW.subject AND CASE WHEN ("_has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_has_ssn".object AS NUMERIC) = "_has_ssn".object AND ("_has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("_has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("_has_ssn".object AS NUMERIC) ELSE "_has_ssn".datatype || '@' || "_has_ssn".lang || ':' || CASE WHEN "_has_ssn".datatype <> 'xsd:boolean' THEN "_has_ssn".object WHEN "_has_ssn".object = '1' THEN 'true' WHEN "_has_ssn".object = '0' THEN 'false' ELSE "_has_ssn".object END END = NEW.object_key);
  UPDATE "_has_ssn" SET asserted = 1 WHERE NEW.relation = 11 AND NEW.rule IS NULL AND "_has_ssn".subject = NEW.subject AND CASE WHEN ("_has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_has_ssn".object AS NUMERIC) = "_has_ssn".object AND ("_has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("_has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("_has_ssn".object AS NUMERIC) ELSE "_has_ssn".datatype || '@' || "_has_ssn".lang || ':' || CASE WHEN "_has_ssn".datatype <> 'xsd:boolean' THEN "_has_ssn".object WHEN "_has_ssn".object = '1' THEN 'true' WHEN "_has_ssn".object = '0' THEN 'false' ELSE "_has_ssn".object END END = NEW.object_key;
  INSERT INTO ontodb_note SELECT 12, NEW.subject, NEW.object, '', '', NEW.rule WHERE NEW.relation = 12 AND NOT EXISTS (SELECT 1 FROM "siblings" WHERE "siblings".subject = NEW.subject AND "siblings".object = NEW.object) AND NEW.rule IS NOT NULL;
  INSERT INTO "siblings" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NEW.relation = 12 AND NOT EXISTS (SELECT 1 FROM "siblings" WHERE "siblings".subject = NEW.subject AND "siblings".object = NEW.object);
  UPDATE "siblings" SET asserted = 1 WHERE NEW.relation = 12 AND NEW.rule IS NULL AND "siblings".subject = NEW.subject AND "siblings".object = NEW.object;
  INSERT INTO ontodb_note SELECT 13, NEW.subject, NEW.object, '', '', NEW.rule WHERE NEW.relation = 13 AND NOT EXISTS (SELECT 1 FROM "_siblings" WHERE "_siblings".subject = NEW.subject AND "_siblings".object = NEW.object) AND NEW.rule IS NOT NULL;
  INSERT INTO "_siblings" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NEW.relation = 13 AND NOT EXISTS (SELECT 1 FROM "_siblings" WHERE "_siblings".subject = NEW.subject AND "_siblings".object = NEW.object);
  UPDATE "_siblings" SET asserted = 1 WHERE NEW.relation = 13 AND NEW.rule IS NULL AND "_siblings".subject = NEW.subject AND "_siblings".object = NEW.object;
  INSERT INTO ontodb_note SELECT 14, NEW.subject, NEW.object, '', '', NEW.rule WHERE NEW.relation = 14 AND NOT EXISTS (SELECT 1 FROM "sisters" WHERE "sisters".subject = NEW.subject AND "sisters".object = NEW.object) AND NEW.rule IS NOT NULL;
  INSERT INTO "sisters" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NEW.relation = 14 AND NOT EXISTS (SELECT 1 FROM "sisters" WHERE "sisters".subject = NEW.subject AND "sisters".object = NEW.object);
  UPDATE "sisters" SET asserted = 1 WHERE NEW.relation = 14 AND NEW.rule IS NULL AND "sisters".subject = NEW.subject AND "sisters".object = NEW.object;
  INSERT INTO ontodb_note SELECT 15, NEW.subject, NEW.object, '', '', NEW.rule WHERE NEW.relation = 15 AND NOT EXISTS (SELECT 1 FROM "_sisters" WHERE "_sisters".subject = NEW.subject AND "_sisters".object = NEW.object) AND NEW.rule IS NOT NULL;
  INSERT INTO "_sisters" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NEW.relation = 15 AND NOT EXISTS (SELECT 1 FROM "_sisters" WHERE "_sisters".subject = NEW.subject AND "_sisters".object = NEW.object);
  UPDATE "_sisters" SET asserted = 1 WHERE NEW.relation = 15 AND NEW.rule IS NULL AND "_sisters".subject = NEW.subject AND "_sisters".object = NEW.object;
END;

CREATE TRIGGER "ontodb_4_female_before_insert" BEFORE INSERT ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 4, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Female SubClassOf Person  (sisters.ttl:13)
  INSERT INTO ontodb_note SELECT 8, NEW.id, '', '', '', 6 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  INSERT INTO "person" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_4_female_after_insert" AFTER INSERT ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Female(x) contradicts not Female(x)')
    WHERE EXISTS (SELECT 1 FROM "_female" t2_ WHERE t2_.id = NEW.id);
  -- Male DisjointWith Female  (sisters.ttl:14)
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Male(x) contradicts Female(x)')
    WHERE EXISTS (SELECT 1 FROM "male" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 4, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 4, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_finish SELECT NULL WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_4_female_before_update" BEFORE UPDATE ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 4, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 4, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_4_female_before_delete" BEFORE DELETE ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Female follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "person" t1_ CROSS JOIN "_male" t2_ WHERE t1_.id = OLD.id AND t2_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_4_female_after_delete" AFTER DELETE ON "female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 4, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 4, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_5_not_female_before_insert" BEFORE INSERT ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 5, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_5_not_female_after_insert" AFTER INSERT ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 9 THEN RAISE(ABORT, 'ontodb 30001 conflict: Female(x) contradicts not Female(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Female(x) contradicts not Female(x)') END
    WHERE EXISTS (SELECT 1 FROM "female" t1_ WHERE t1_.id = NEW.id);
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, 6, NEW.id, '', '', '', 12, (SELECT change_no FROM ontodb_lock) FROM "person" t1_ WHERE t1_.id = NEW.id AND NOT EXISTS (SELECT 1 FROM "male" WHERE "male".id = NEW.id);
  INSERT INTO ontodb_record SELECT 5, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 5, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_finish SELECT NULL WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_5_not_female_before_update" BEFORE UPDATE ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 5, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 5, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_5_not_female_before_delete" BEFORE DELETE ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Female SubClassOf Person  (sisters.ttl:13)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not Female follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_person" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_5_not_female_after_delete" AFTER DELETE ON "_female"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 5, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 5, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_6_male_before_insert" BEFORE INSERT ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 6, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Male SubClassOf Person  (sisters.ttl:14)
  INSERT INTO ontodb_note SELECT 8, NEW.id, '', '', '', 8 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  INSERT INTO "person" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_6_male_after_insert" AFTER INSERT ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Male(x) contradicts not Male(x)')
    WHERE EXISTS (SELECT 1 FROM "_male" t2_ WHERE t2_.id = NEW.id);
  -- Male DisjointWith Female  (sisters.ttl:14)
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Male(x) contradicts Female(x)')
    WHERE EXISTS (SELECT 1 FROM "female" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 6, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 6, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_finish SELECT NULL WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_6_male_before_update" BEFORE UPDATE ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 6, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 6, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_6_male_before_delete" BEFORE DELETE ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Male follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "person" t1_ CROSS JOIN "_female" t2_ WHERE t1_.id = OLD.id AND t2_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_6_male_after_delete" AFTER DELETE ON "male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 6, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 6, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_7_not_male_before_insert" BEFORE INSERT ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 7, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_7_not_male_after_insert" AFTER INSERT ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 9 THEN RAISE(ABORT, 'ontodb 30001 conflict: Male(x) contradicts not Male(x), on adding not Person')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Male(x) contradicts not Male(x)') END
    WHERE EXISTS (SELECT 1 FROM "male" t1_ WHERE t1_.id = NEW.id);
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, 4, NEW.id, '', '', '', 11, (SELECT change_no FROM ontodb_lock) FROM "person" t1_ WHERE t1_.id = NEW.id AND NOT EXISTS (SELECT 1 FROM "female" WHERE "female".id = NEW.id);
  INSERT INTO ontodb_record SELECT 7, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 7, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_finish SELECT NULL WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_7_not_male_before_update" BEFORE UPDATE ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 7, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 7, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_7_not_male_before_delete" BEFORE DELETE ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Male SubClassOf Person  (sisters.ttl:14)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not Male follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_person" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_7_not_male_after_delete" AFTER DELETE ON "_male"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 7, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 7, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_8_person_before_insert" BEFORE INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 8, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_8_person_after_insert" AFTER INSERT ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_joins_8 SELECT 8, NEW.id, '';
  INSERT INTO ontodb_record SELECT 8, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 8, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_finish SELECT NULL WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_8_person_before_update" BEFORE UPDATE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 8, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 8, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_8_person_before_delete" BEFORE DELETE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- Female SubClassOf Person  (sisters.ttl:13)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Person follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "female" t1_ WHERE t1_.id = OLD.id);
  -- Male SubClassOf Person  (sisters.ttl:14)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: Person follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "male" t1_ WHERE t1_.id = OLD.id);
  -- siblings Domain Person  (sisters.ttl:19)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: siblings needs Person; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "siblings" t1_ WHERE t1_.subject = OLD.id);
  -- siblings Range Person  (sisters.ttl:19)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: siblings needs Person; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "siblings" t1_ WHERE t1_.object = OLD.id);
  -- hasSSN Domain Person  (sisters.ttl:24)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: hasSSN needs Person; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "has_ssn" t1_ WHERE t1_.subject = OLD.id AND t1_.object IS NOT NULL);
END;

CREATE TRIGGER "ontodb_8_person_after_delete" AFTER DELETE ON "person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 8, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 8, OLD.id, '', '', '';
  UPDATE ontodb_lock SET mode = 1;
  INSERT INTO ontodb_sweep0_21 SELECT 21, OLD.id, '';
  UPDATE ontodb_lock SET mode = 0;
END;

CREATE TRIGGER "ontodb_9_not_person_before_insert" BEFORE INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 9, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- Female SubClassOf Person  (sisters.ttl:13)
  INSERT INTO ontodb_note SELECT 5, NEW.id, '', '', '', 7 WHERE NOT EXISTS (SELECT 1 FROM "_female" WHERE "_female".id = NEW.id);
  INSERT INTO "_female" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_female" WHERE "_female".id = NEW.id);
  -- Male SubClassOf Person  (sisters.ttl:14)
  INSERT INTO ontodb_note SELECT 7, NEW.id, '', '', '', 9 WHERE NOT EXISTS (SELECT 1 FROM "_male" WHERE "_male".id = NEW.id);
  INSERT INTO "_male" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_male" WHERE "_male".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_9_not_person_after_insert" AFTER INSERT ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x)')
    WHERE EXISTS (SELECT 1 FROM "person" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 9, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 9, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_finish SELECT NULL WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_9_not_person_before_update" BEFORE UPDATE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 9, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 9, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_9_not_person_before_delete" BEFORE DELETE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_9_not_person_after_delete" AFTER DELETE ON "_person"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 9, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 9, OLD.id, '', '', '';
END;

CREATE INDEX "ontodb_10_has_ssn_index_1" ON "has_ssn" (object);

CREATE TRIGGER "ontodb_10_has_ssn_before_insert" BEFORE INSERT ON "has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30006 not direct: insert into ontodb_tell instead: the rules of hasSSN write its own table')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- hasSSN Domain Person  (sisters.ttl:24)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of hasSSN must be in Person')
    WHERE NEW.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject);
END;

CREATE TRIGGER "ontodb_10_has_ssn_after_insert" AFTER INSERT ON "has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.object IS NOT NULL BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: hasSSN(x, y) contradicts not hasSSN(x, y)')
    WHERE EXISTS (SELECT 1 FROM "_has_ssn" t2_ WHERE t2_.subject = NEW.subject AND CASE WHEN (t2_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2_.object AS NUMERIC) = t2_.object AND (t2_.object GLOB '*[.eE]*' OR typeof(CAST(t2_.object AS NUMERIC)) = 'integer')) THEN CAST(t2_.object AS NUMERIC) ELSE t2_.datatype || '@' || t2_.lang || ':' || CASE WHEN t2_.datatype <> 'xsd:boolean' THEN t2_.object WHEN t2_.object = '1' THEN 'true' WHEN t2_.object = '0' THEN 'false' ELSE t2_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END);
  -- hasSSN Range xsd:string  (sisters.ttl:24)
  SELECT RAISE(ABORT, 'ontodb 30004 datatype: hasSSN(x, y) is outside xsd:string')
    WHERE NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'));
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  SELECT RAISE(ABORT, 'ontodb 30003 key: hasSSN(x, y) and hasSSN(x, z) cannot both hold')
    WHERE EXISTS (SELECT 1 FROM "person" t1_ CROSS JOIN "has_ssn" t3_ WHERE t1_.id = NEW.subject AND t3_.subject = NEW.subject AND t3_.object IS NOT NULL AND NOT (CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END = CASE WHEN (t3_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t3_.object AS NUMERIC) = t3_.object AND (t3_.object GLOB '*[.eE]*' OR typeof(CAST(t3_.object AS NUMERIC)) = 'integer')) THEN CAST(t3_.object AS NUMERIC) ELSE t3_.datatype || '@' || t3_.lang || ':' || CASE WHEN t3_.datatype <> 'xsd:boolean' THEN t3_.object WHEN t3_.object = '1' THEN 'true' WHEN t3_.object = '0' THEN 'false' ELSE t3_.object END END));
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  SELECT RAISE(ABORT, 'ontodb 30003 key: hasSSN(x, y) and hasSSN(x, z) cannot both hold')
    WHERE EXISTS (SELECT 1 FROM "person" t1_ CROSS JOIN "has_ssn" t2_ WHERE t1_.id = NEW.subject AND t2_.subject = NEW.subject AND t2_.object IS NOT NULL AND NOT (CASE WHEN (t2_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2_.object AS NUMERIC) = t2_.object AND (t2_.object GLOB '*[.eE]*' OR typeof(CAST(t2_.object AS NUMERIC)) = 'integer')) THEN CAST(t2_.object AS NUMERIC) ELSE t2_.datatype || '@' || t2_.lang || ':' || CASE WHEN t2_.datatype <> 'xsd:boolean' THEN t2_.object WHEN t2_.object = '1' THEN 'true' WHEN t2_.object = '0' THEN 'false' ELSE t2_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END));
END;

CREATE TRIGGER "ontodb_10_has_ssn_before_update" BEFORE UPDATE ON "has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang OR OLD.object IS NULL AND NEW.asserted <> 0);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_10_has_ssn_before_delete" BEFORE DELETE ON "has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: a NULL row goes when a value comes, or its reason goes; use ontodb_untell')
    WHERE OLD.object IS NULL AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_begin SELECT NULL WHERE OLD.object IS NOT NULL;
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this is the last value of hasSSN, and one is required; use ontodb_untell')
    WHERE OLD.object IS NOT NULL AND EXISTS (SELECT 1 FROM "person" t1_ WHERE t1_.id = OLD.subject AND NOT EXISTS (SELECT 1 FROM "has_ssn" WHERE "has_ssn".subject = OLD.subject AND NOT (CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = CASE WHEN (OLD.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(OLD.object AS NUMERIC) = OLD.object AND (OLD.object GLOB '*[.eE]*' OR typeof(CAST(OLD.object AS NUMERIC)) = 'integer')) THEN CAST(OLD.object AS NUMERIC) ELSE OLD.datatype || '@' || OLD.lang || ':' || CASE WHEN OLD.datatype <> 'xsd:boolean' THEN OLD.object WHEN OLD.object = '1' THEN 'true' WHEN OLD.object = '0' THEN 'false' ELSE OLD.object END END)));
END;

CREATE TRIGGER "ontodb_10_has_ssn_after_delete" AFTER DELETE ON "has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND OLD.object IS NOT NULL BEGIN
  INSERT INTO ontodb_forget SELECT 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 10, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_11_not_has_ssn_index_1" ON "_has_ssn" (object);

CREATE TRIGGER "ontodb_11_not_has_ssn_forward" BEFORE INSERT ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "_has_ssn" WHERE "_has_ssn".subject = NEW.subject AND CASE WHEN ("_has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_has_ssn".object AS NUMERIC) = "_has_ssn".object AND ("_has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("_has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("_has_ssn".object AS NUMERIC) ELSE "_has_ssn".datatype || '@' || "_has_ssn".lang || ':' || CASE WHEN "_has_ssn".datatype <> 'xsd:boolean' THEN "_has_ssn".object WHEN "_has_ssn".object = '1' THEN 'true' WHEN "_has_ssn".object = '0' THEN 'false' ELSE "_has_ssn".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype))) BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  INSERT INTO ontodb_assert SELECT 11, NEW.subject, iif(typeof(NEW.object) = 'real', quote(NEW.object), CAST(NEW.object AS TEXT)), CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, lower(coalesce(NEW.lang, ''));
  SELECT RAISE(IGNORE);
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_before_insert" BEFORE INSERT ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 AND NOT (NEW.asserted IS 1 AND (NEW.datatype IS NOT CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END OR NEW.lang IS NOT lower(coalesce(NEW.lang, '')) OR typeof(NEW.object) = 'blob' OR EXISTS (SELECT 1 FROM "_has_ssn" WHERE "_has_ssn".subject = NEW.subject AND CASE WHEN ("_has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_has_ssn".object AS NUMERIC) = "_has_ssn".object AND ("_has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("_has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("_has_ssn".object AS NUMERIC) ELSE "_has_ssn".datatype || '@' || "_has_ssn".lang || ':' || CASE WHEN "_has_ssn".datatype <> 'xsd:boolean' THEN "_has_ssn".object WHEN "_has_ssn".object = '1' THEN 'true' WHEN "_has_ssn".object = '0' THEN 'false' ELSE "_has_ssn".object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND (object <> NEW.object OR datatype <> NEW.datatype)))) BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_after_insert" AFTER INSERT ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: hasSSN(x, y) contradicts not hasSSN(x, y)')
    WHERE EXISTS (SELECT 1 FROM "has_ssn" t1_ WHERE t1_.subject = NEW.subject AND CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END = CASE WHEN (NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(NEW.object AS NUMERIC) = NEW.object AND (NEW.object GLOB '*[.eE]*' OR typeof(CAST(NEW.object AS NUMERIC)) = 'integer')) THEN CAST(NEW.object AS NUMERIC) ELSE NEW.datatype || '@' || NEW.lang || ':' || CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END AND t1_.object IS NOT NULL);
  INSERT INTO ontodb_record SELECT 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 11, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_before_update" BEFORE UPDATE ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object OR NEW.datatype IS NOT OLD.datatype OR NEW.lang IS NOT OLD.lang);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_before_delete" BEFORE DELETE ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_11_not_has_ssn_after_delete" AFTER DELETE ON "_has_ssn"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
  INSERT INTO ontodb_withdraw SELECT 11, OLD.subject, OLD.object, OLD.datatype, OLD.lang;
END;

CREATE INDEX "ontodb_12_siblings_index_1" ON "siblings" (object);

CREATE TRIGGER "ontodb_12_siblings_before_insert" BEFORE INSERT ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 12, NEW.subject, NEW.object, '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- siblings Domain Person  (sisters.ttl:19)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the subject of siblings must be in Person')
    WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.subject);
  -- siblings Range Person  (sisters.ttl:19)
  SELECT RAISE(ABORT, 'ontodb 30002 foreign key: the object of siblings must be in Person')
    WHERE NOT EXISTS (SELECT 1 FROM "person" WHERE "person".id = NEW.object);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_12_siblings_after_insert" AFTER INSERT ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 14 THEN RAISE(ABORT, 'ontodb 30001 conflict: siblings(x, y) contradicts not siblings(x, y), on adding sisters')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: siblings(x, y) contradicts not siblings(x, y)') END
    WHERE EXISTS (SELECT 1 FROM "_siblings" t2_ WHERE t2_.subject = NEW.subject AND t2_.object = NEW.object);
  INSERT INTO ontodb_record SELECT 12, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 12, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_12_siblings_before_update" BEFORE UPDATE ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 12, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 12, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_12_siblings_before_delete" BEFORE DELETE ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- sisters SubPropertyOf siblings  (sisters.ttl:20)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: siblings follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "sisters" t1_ WHERE t1_.subject = OLD.subject AND t1_.object = OLD.object);
END;

CREATE TRIGGER "ontodb_12_siblings_after_delete" AFTER DELETE ON "siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 12, OLD.subject, OLD.object, '', '';
  INSERT INTO ontodb_withdraw SELECT 12, OLD.subject, OLD.object, '', '';
END;

CREATE INDEX "ontodb_13_not_siblings_index_1" ON "_siblings" (object);

CREATE TRIGGER "ontodb_13_not_siblings_before_insert" BEFORE INSERT ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 13, NEW.subject, NEW.object, '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- sisters SubPropertyOf siblings  (sisters.ttl:20)
  INSERT INTO ontodb_note SELECT 15, NEW.subject, NEW.object, '', '', 16 WHERE NOT EXISTS (SELECT 1 FROM "_sisters" WHERE "_sisters".subject = NEW.subject AND "_sisters".object = NEW.object);
  INSERT INTO "_sisters" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NOT EXISTS (SELECT 1 FROM "_sisters" WHERE "_sisters".subject = NEW.subject AND "_sisters".object = NEW.object);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_13_not_siblings_after_insert" AFTER INSERT ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: siblings(x, y) contradicts not siblings(x, y)')
    WHERE EXISTS (SELECT 1 FROM "siblings" t1_ WHERE t1_.subject = NEW.subject AND t1_.object = NEW.object);
  INSERT INTO ontodb_record SELECT 13, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 13, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_13_not_siblings_before_update" BEFORE UPDATE ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 13, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 13, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_13_not_siblings_before_delete" BEFORE DELETE ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_13_not_siblings_after_delete" AFTER DELETE ON "_siblings"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 13, OLD.subject, OLD.object, '', '';
  INSERT INTO ontodb_withdraw SELECT 13, OLD.subject, OLD.object, '', '';
END;

CREATE INDEX "ontodb_14_sisters_index_1" ON "sisters" (object);

CREATE TRIGGER "ontodb_14_sisters_before_insert" BEFORE INSERT ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 14, NEW.subject, NEW.object, '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- sisters SubPropertyOf siblings  (sisters.ttl:20)
  INSERT INTO ontodb_note SELECT 12, NEW.subject, NEW.object, '', '', 15 WHERE NOT EXISTS (SELECT 1 FROM "siblings" WHERE "siblings".subject = NEW.subject AND "siblings".object = NEW.object);
  INSERT INTO "siblings" (subject, object, asserted)
    SELECT NEW.subject, NEW.object, 0 WHERE NOT EXISTS (SELECT 1 FROM "siblings" WHERE "siblings".subject = NEW.subject AND "siblings".object = NEW.object);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_14_sisters_after_insert" AFTER INSERT ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: sisters(x, y) contradicts not sisters(x, y)')
    WHERE EXISTS (SELECT 1 FROM "_sisters" t2_ WHERE t2_.subject = NEW.subject AND t2_.object = NEW.object);
  INSERT INTO ontodb_record SELECT 14, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 14, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_14_sisters_before_update" BEFORE UPDATE ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 14, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 14, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_14_sisters_before_delete" BEFORE DELETE ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_14_sisters_after_delete" AFTER DELETE ON "sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 14, OLD.subject, OLD.object, '', '';
  INSERT INTO ontodb_withdraw SELECT 14, OLD.subject, OLD.object, '', '';
END;

CREATE INDEX "ontodb_15_not_sisters_index_1" ON "_sisters" (object);

CREATE TRIGGER "ontodb_15_not_sisters_before_insert" BEFORE INSERT ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 15, NEW.subject, NEW.object, '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_15_not_sisters_after_insert" AFTER INSERT ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 13 THEN RAISE(ABORT, 'ontodb 30001 conflict: sisters(x, y) contradicts not sisters(x, y), on adding not siblings')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: sisters(x, y) contradicts not sisters(x, y)') END
    WHERE EXISTS (SELECT 1 FROM "sisters" t1_ WHERE t1_.subject = NEW.subject AND t1_.object = NEW.object);
  INSERT INTO ontodb_record SELECT 15, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 15, NEW.subject, NEW.object, '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_15_not_sisters_before_update" BEFORE UPDATE ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.subject IS NOT OLD.subject OR NEW.object IS NOT OLD.object);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 15, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 15, OLD.subject, OLD.object, '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_15_not_sisters_before_delete" BEFORE DELETE ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- sisters SubPropertyOf siblings  (sisters.ttl:20)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not sisters follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_siblings" t1_ WHERE t1_.subject = OLD.subject AND t1_.object = OLD.object);
END;

CREATE TRIGGER "ontodb_15_not_sisters_after_delete" AFTER DELETE ON "_sisters"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 15, OLD.subject, OLD.object, '', '';
  INSERT INTO ontodb_withdraw SELECT 15, OLD.subject, OLD.object, '', '';
END;

-- The constraints and rules that join with a new row. The part is its relation.
CREATE VIEW ontodb_joins_8 (part, subject, object) AS SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_joins_8" INSTEAD OF INSERT ON "ontodb_joins_8" BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 4 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Female')
    WHEN 6 THEN RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x), on adding Male')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: Person(x) contradicts not Person(x)') END
    WHERE EXISTS (SELECT 1 FROM "_person" t2_ WHERE t2_.id = NEW.subject);
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  SELECT RAISE(ABORT, 'ontodb 30003 key: hasSSN(x, y) and hasSSN(x, z) cannot both hold')
    WHERE EXISTS (SELECT 1 FROM "has_ssn" t2_ CROSS JOIN "has_ssn" t3_ WHERE t2_.subject = NEW.subject AND t2_.object IS NOT NULL AND t3_.subject = NEW.subject AND t3_.object IS NOT NULL AND NOT (CASE WHEN (t2_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2_.object AS NUMERIC) = t2_.object AND (t2_.object GLOB '*[.eE]*' OR typeof(CAST(t2_.object AS NUMERIC)) = 'integer')) THEN CAST(t2_.object AS NUMERIC) ELSE t2_.datatype || '@' || t2_.lang || ':' || CASE WHEN t2_.datatype <> 'xsd:boolean' THEN t2_.object WHEN t2_.object = '1' THEN 'true' WHEN t2_.object = '0' THEN 'false' ELSE t2_.object END END = CASE WHEN (t3_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t3_.object AS NUMERIC) = t3_.object AND (t3_.object GLOB '*[.eE]*' OR typeof(CAST(t3_.object AS NUMERIC)) = 'integer')) THEN CAST(t3_.object AS NUMERIC) ELSE t3_.datatype || '@' || t3_.lang || ':' || CASE WHEN t3_.datatype <> 'xsd:boolean' THEN t3_.object WHEN t3_.object = '1' THEN 'true' WHEN t3_.object = '0' THEN 'false' ELSE t3_.object END END));
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, 4, NEW.subject, '', '', '', 11, (SELECT change_no FROM ontodb_lock) FROM "_male" t2_ WHERE t2_.id = NEW.subject AND NOT EXISTS (SELECT 1 FROM "female" WHERE "female".id = NEW.subject);
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, 6, NEW.subject, '', '', '', 12, (SELECT change_no FROM ontodb_lock) FROM "_female" t2_ WHERE t2_.id = NEW.subject AND NOT EXISTS (SELECT 1 FROM "male" WHERE "male".id = NEW.subject);
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  INSERT INTO ontodb_enqueue SELECT 1, 10, NEW.subject, NULL, '', '', 19;
END;

-- Removes the rows that have lost their last reason.
CREATE VIEW ontodb_sweep0_21 (part, subject, object) AS SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_sweep0_21" INSTEAD OF INSERT ON "ontodb_sweep0_21" BEGIN
  -- hasSSN
  DELETE FROM "has_ssn" WHERE EXISTS (SELECT 1 FROM "has_ssn" WHERE "has_ssn".subject = NEW.subject AND "has_ssn".object IS NULL AND NOT (EXISTS (SELECT 1 FROM "person" t1_ WHERE t1_.id = "has_ssn".subject))) AND "has_ssn".subject = NEW.subject AND "has_ssn".object IS NULL AND NOT (EXISTS (SELECT 1 FROM "person" t1_ WHERE t1_.id = "has_ssn".subject));
END;

CREATE TRIGGER "ontodb_spread" INSTEAD OF INSERT ON "ontodb_spread" BEGIN
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 0 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "label" WHERE d_.id = NEW.id AND "label".subject = d_.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 2 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "comment" WHERE d_.id = NEW.id AND "comment".subject = d_.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "female" WHERE d_.id = NEW.id AND "female".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "female" WHERE d_.id = NEW.id AND "female".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ CROSS JOIN "person" t1_ WHERE NEW.shelf = 5 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_female" WHERE d_.id = NEW.id AND "_female".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id AND t1_.id = d_.subject;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 5 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_female" WHERE d_.id = NEW.id AND "_female".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "male" WHERE d_.id = NEW.id AND "male".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "male" WHERE d_.id = NEW.id AND "male".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ CROSS JOIN "person" t1_ WHERE NEW.shelf = 7 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_male" WHERE d_.id = NEW.id AND "_male".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id AND t1_.id = d_.subject;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 7 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_male" WHERE d_.id = NEW.id AND "_male".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ CROSS JOIN "_male" t2_ WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "person" WHERE d_.id = NEW.id AND "person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id AND t2_.id = d_.subject;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ CROSS JOIN "_female" t2_ WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "person" WHERE d_.id = NEW.id AND "person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id AND t2_.id = d_.subject;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 10, d_.subject, '', '', '', 4, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "person" WHERE d_.id = NEW.id AND "person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "person" WHERE d_.id = NEW.id AND "person".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 5, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 9 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 7, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 9 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 9 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_person" WHERE d_.id = NEW.id AND "_person".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 10 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "has_ssn" WHERE d_.id = NEW.id AND "has_ssn".subject = d_.subject AND CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND "has_ssn".object IS NOT NULL AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 8 AND ontodb_implied.subject = d_.subject);
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 10 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "has_ssn" WHERE d_.id = NEW.id AND "has_ssn".subject = d_.subject AND CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND "has_ssn".object IS NOT NULL AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 11 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_has_ssn" WHERE d_.id = NEW.id AND "_has_ssn".subject = d_.subject AND CASE WHEN ("_has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_has_ssn".object AS NUMERIC) = "_has_ssn".object AND ("_has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("_has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("_has_ssn".object AS NUMERIC) ELSE "_has_ssn".datatype || '@' || "_has_ssn".lang || ':' || CASE WHEN "_has_ssn".datatype <> 'xsd:boolean' THEN "_has_ssn".object WHEN "_has_ssn".object = '1' THEN 'true' WHEN "_has_ssn".object = '0' THEN 'false' ELSE "_has_ssn".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "siblings" WHERE d_.id = NEW.id AND "siblings".subject = d_.subject AND "siblings".object = d_.object AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 8 AND ontodb_implied.subject = d_.subject);
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 8, d_.object, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "siblings" WHERE d_.id = NEW.id AND "siblings".subject = d_.subject AND "siblings".object = d_.object AND asserted <= d_.stated) AND d_.id = NEW.id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 8 AND ontodb_implied.subject = d_.object);
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 12 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "siblings" WHERE d_.id = NEW.id AND "siblings".subject = d_.subject AND "siblings".object = d_.object AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 15, d_.subject, d_.object, '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 13 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_siblings" WHERE d_.id = NEW.id AND "_siblings".subject = d_.subject AND "_siblings".object = d_.object AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 13 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_siblings" WHERE d_.id = NEW.id AND "_siblings".subject = d_.subject AND "_siblings".object = d_.object AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 12, d_.subject, d_.object, '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 14 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "sisters" WHERE d_.id = NEW.id AND "sisters".subject = d_.subject AND "sisters".object = d_.object AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE NEW.shelf = 14 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "sisters" WHERE d_.id = NEW.id AND "sisters".subject = d_.subject AND "sisters".object = d_.object AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 15 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_sisters" WHERE d_.id = NEW.id AND "_sisters".subject = d_.subject AND "_sisters".object = d_.object AND asserted <= d_.stated) AND id = NEW.id;
END;

CREATE TRIGGER "ontodb_review" INSTEAD OF INSERT ON "ontodb_review" BEGIN
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 11 FROM ontodb_doubt d_ CROSS JOIN "person" t1_ CROSS JOIN "_male" t2_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND t2_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 8 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 7 AND "ontodb_doubt".subject = t2_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 4;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 7 FROM ontodb_doubt d_ CROSS JOIN "_person" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 9 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 5;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 12 FROM ontodb_doubt d_ CROSS JOIN "person" t1_ CROSS JOIN "_female" t2_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND t2_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 8 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 5 AND "ontodb_doubt".subject = t2_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 6;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 9 FROM ontodb_doubt d_ CROSS JOIN "_person" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 9 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 7;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 6 FROM ontodb_doubt d_ CROSS JOIN "female" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 4 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 8;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 8 FROM ontodb_doubt d_ CROSS JOIN "male" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 6 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 8;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "siblings" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 13 FROM ontodb_doubt d_ CROSS JOIN "siblings" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 8;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "siblings" t1_ WHERE d_.id = NEW.id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 14 FROM ontodb_doubt d_ CROSS JOIN "siblings" t1_ WHERE d_.id = NEW.id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 12 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 8;
  UPDATE ontodb_doubt SET needed = 1 WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "has_ssn" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND t1_.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 10 AND "ontodb_doubt".subject = t1_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END AND ontodb_doubt.state = 1)) AND id = NEW.id AND state = 1;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 17 FROM ontodb_doubt d_ CROSS JOIN "has_ssn" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND t1_.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 10 AND "ontodb_doubt".subject = t1_.subject AND CASE WHEN ("ontodb_doubt".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_doubt".object AS NUMERIC) = "ontodb_doubt".object AND ("ontodb_doubt".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_doubt".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_doubt".object AS NUMERIC) ELSE "ontodb_doubt".datatype || '@' || "ontodb_doubt".lang || ':' || CASE WHEN "ontodb_doubt".datatype <> 'xsd:boolean' THEN "ontodb_doubt".object WHEN "ontodb_doubt".object = '1' THEN 'true' WHEN "ontodb_doubt".object = '0' THEN 'false' ELSE "ontodb_doubt".object END END = CASE WHEN (t1_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1_.object AS NUMERIC) = t1_.object AND (t1_.object GLOB '*[.eE]*' OR typeof(CAST(t1_.object AS NUMERIC)) = 'integer')) THEN CAST(t1_.object AS NUMERIC) ELSE t1_.datatype || '@' || t1_.lang || ':' || CASE WHEN t1_.datatype <> 'xsd:boolean' THEN t1_.object WHEN t1_.object = '1' THEN 'true' WHEN t1_.object = '0' THEN 'false' ELSE t1_.object END END AND ontodb_doubt.state = 1) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject) LIMIT 1) WHERE NEW.shelf = 8;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 15 FROM ontodb_doubt d_ CROSS JOIN "sisters" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND t1_.object = d_.object AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 14 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 12;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 16 FROM ontodb_doubt d_ CROSS JOIN "_siblings" t1_ WHERE d_.id = NEW.id AND t1_.subject = d_.subject AND t1_.object = d_.object AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 13 AND "ontodb_doubt".subject = t1_.subject AND "ontodb_doubt".object = t1_.object AND "ontodb_doubt".datatype = '' AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 15;
END;

CREATE TRIGGER "ontodb_erase" INSTEAD OF INSERT ON "ontodb_erase" BEGIN
  DELETE FROM "label" WHERE NEW.shelf = 0 AND NEW.rule IS NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  UPDATE "label" SET asserted = 0 WHERE NEW.shelf = 0 AND NEW.rule IS NOT NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  DELETE FROM "comment" WHERE NEW.shelf = 2 AND NEW.rule IS NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  UPDATE "comment" SET asserted = 0 WHERE NEW.shelf = 2 AND NEW.rule IS NOT NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  DELETE FROM "female" WHERE NEW.shelf = 4 AND NEW.rule IS NULL AND "female".id = NEW.subject;
  UPDATE "female" SET asserted = 0 WHERE NEW.shelf = 4 AND NEW.rule IS NOT NULL AND "female".id = NEW.subject;
  DELETE FROM "_female" WHERE NEW.shelf = 5 AND NEW.rule IS NULL AND "_female".id = NEW.subject;
  UPDATE "_female" SET asserted = 0 WHERE NEW.shelf = 5 AND NEW.rule IS NOT NULL AND "_female".id = NEW.subject;
  DELETE FROM "male" WHERE NEW.shelf = 6 AND NEW.rule IS NULL AND "male".id = NEW.subject;
  UPDATE "male" SET asserted = 0 WHERE NEW.shelf = 6 AND NEW.rule IS NOT NULL AND "male".id = NEW.subject;
  DELETE FROM "_male" WHERE NEW.shelf = 7 AND NEW.rule IS NULL AND "_male".id = NEW.subject;
  UPDATE "_male" SET asserted = 0 WHERE NEW.shelf = 7 AND NEW.rule IS NOT NULL AND "_male".id = NEW.subject;
  DELETE FROM "person" WHERE NEW.shelf = 8 AND NEW.rule IS NULL AND "person".id = NEW.subject;
  UPDATE "person" SET asserted = 0 WHERE NEW.shelf = 8 AND NEW.rule IS NOT NULL AND "person".id = NEW.subject;
  DELETE FROM "_person" WHERE NEW.shelf = 9 AND NEW.rule IS NULL AND "_person".id = NEW.subject;
  UPDATE "_person" SET asserted = 0 WHERE NEW.shelf = 9 AND NEW.rule IS NOT NULL AND "_person".id = NEW.subject;
  DELETE FROM "has_ssn" WHERE NEW.shelf = 10 AND NEW.rule IS NULL AND "has_ssn".subject = NEW.subject AND CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = NEW.object_key AND "has_ssn".object IS NOT NULL;
  UPDATE "has_ssn" SET asserted = 0 WHERE NEW.shelf = 10 AND NEW.rule IS NOT NULL AND "has_ssn".subject = NEW.subject AND CASE WHEN ("has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("has_ssn".object AS NUMERIC) = "has_ssn".object AND ("has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("has_ssn".object AS NUMERIC) ELSE "has_ssn".datatype || '@' || "has_ssn".lang || ':' || CASE WHEN "has_ssn".datatype <> 'xsd:boolean' THEN "has_ssn".object WHEN "has_ssn".object = '1' THEN 'true' WHEN "has_ssn".object = '0' THEN 'false' ELSE "has_ssn".object END END = NEW.object_key AND "has_ssn".object IS NOT NULL;
  DELETE FROM "_has_ssn" WHERE NEW.shelf = 11 AND NEW.rule IS NULL AND "_has_ssn".subject = NEW.subject AND CASE WHEN ("_has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_has_ssn".object AS NUMERIC) = "_has_ssn".object AND ("_has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("_has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("_has_ssn".object AS NUMERIC) ELSE "_has_ssn".datatype || '@' || "_has_ssn".lang || ':' || CASE WHEN "_has_ssn".datatype <> 'xsd:boolean' THEN "_has_ssn".object WHEN "_has_ssn".object = '1' THEN 'true' WHEN "_has_ssn".object = '0' THEN 'false' ELSE "_has_ssn".object END END = NEW.object_key;
  UPDATE "_has_ssn" SET asserted = 0 WHERE NEW.shelf = 11 AND NEW.rule IS NOT NULL AND "_has_ssn".subject = NEW.subject AND CASE WHEN ("_has_ssn".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("_has_ssn".object AS NUMERIC) = "_has_ssn".object AND ("_has_ssn".object GLOB '*[.eE]*' OR typeof(CAST("_has_ssn".object AS NUMERIC)) = 'integer')) THEN CAST("_has_ssn".object AS NUMERIC) ELSE "_has_ssn".datatype || '@' || "_has_ssn".lang || ':' || CASE WHEN "_has_ssn".datatype <> 'xsd:boolean' THEN "_has_ssn".object WHEN "_has_ssn".object = '1' THEN 'true' WHEN "_has_ssn".object = '0' THEN 'false' ELSE "_has_ssn".object END END = NEW.object_key;
  DELETE FROM "siblings" WHERE NEW.shelf = 12 AND NEW.rule IS NULL AND "siblings".subject = NEW.subject AND "siblings".object = NEW.object;
  UPDATE "siblings" SET asserted = 0 WHERE NEW.shelf = 12 AND NEW.rule IS NOT NULL AND "siblings".subject = NEW.subject AND "siblings".object = NEW.object;
  DELETE FROM "_siblings" WHERE NEW.shelf = 13 AND NEW.rule IS NULL AND "_siblings".subject = NEW.subject AND "_siblings".object = NEW.object;
  UPDATE "_siblings" SET asserted = 0 WHERE NEW.shelf = 13 AND NEW.rule IS NOT NULL AND "_siblings".subject = NEW.subject AND "_siblings".object = NEW.object;
  DELETE FROM "sisters" WHERE NEW.shelf = 14 AND NEW.rule IS NULL AND "sisters".subject = NEW.subject AND "sisters".object = NEW.object;
  UPDATE "sisters" SET asserted = 0 WHERE NEW.shelf = 14 AND NEW.rule IS NOT NULL AND "sisters".subject = NEW.subject AND "sisters".object = NEW.object;
  DELETE FROM "_sisters" WHERE NEW.shelf = 15 AND NEW.rule IS NULL AND "_sisters".subject = NEW.subject AND "_sisters".object = NEW.object;
  UPDATE "_sisters" SET asserted = 0 WHERE NEW.shelf = 15 AND NEW.rule IS NOT NULL AND "_sisters".subject = NEW.subject AND "_sisters".object = NEW.object;
  DELETE FROM ontodb_implied WHERE NEW.rule IS NULL AND ontodb_implied.relation = NEW.relation AND ontodb_implied.subject = NEW.subject;
  UPDATE ontodb_held SET retry = 1 WHERE NEW.rule IS NULL AND companion = 0 AND individual IN (NEW.subject, NEW.object);
  INSERT INTO ontodb_forget SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  INSERT INTO ontodb_note SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.rule IS NOT NULL;
END;

CREATE TRIGGER "ontodb_refill" INSTEAD OF INSERT ON "ontodb_refill" BEGIN
  INSERT INTO "has_ssn" (subject, object, asserted)
    SELECT NEW.subject, NULL, 0 WHERE NEW.shelf = 10 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "person" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject) AND NOT EXISTS (SELECT 1 FROM "has_ssn" WHERE "has_ssn".subject = NEW.subject);
  DELETE FROM "has_ssn" WHERE NEW.shelf = 10 AND NOT (EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "person" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject)) AND "has_ssn".subject = NEW.subject AND object IS NULL;
END;

