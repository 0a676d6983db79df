-- GO:0001820 'serotonin secretion'
-- Foreign key: GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
-- Foreign key: GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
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
-- Foreign key: GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
CREATE TABLE "go_0007269" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  FOREIGN KEY (id) REFERENCES "go_0046903" (id)
) WITHOUT ROWID;

-- not GO:0007269 'neurotransmitter secretion'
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
CREATE TABLE "_go_0046903" (
  id TEXT NOT NULL,
  asserted INTEGER NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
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
    WHERE ((instr(NEW.subject, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.subject, 1, length(iri))) OR substr(NEW.subject, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.subject, 32) GLOB '[A-Z]*_?*' AND substr(NEW.subject, 32) NOT GLOB '*[/#]*' AND substr(substr(NEW.subject, 32), 1, instr(substr(NEW.subject, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*' OR (substr(NEW.subject, 1, 8) = '<http://' OR substr(NEW.subject, 1, 9) = '<https://') AND NOT (substr(NEW.subject, 1, 46) = '<http://purl.obolibrary.org/obo/serotonin.owl#' AND (NOT (instr(substr(NEW.subject, 47), ':') = 0) OR substr(NEW.subject, 47) = '>')))) OR NEW.datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = NEW.relation - NEW.relation % 2 AND objects <> '') AND (instr(NEW.object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.object, 1, length(iri))) OR substr(NEW.object, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.object, 32) GLOB '[A-Z]*_?*' AND substr(NEW.object, 32) NOT GLOB '*[/#]*' AND substr(substr(NEW.object, 32), 1, instr(substr(NEW.object, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*' OR (substr(NEW.object, 1, 8) = '<http://' OR substr(NEW.object, 1, 9) = '<https://') AND NOT (substr(NEW.object, 1, 46) = '<http://purl.obolibrary.org/obo/serotonin.owl#' AND (NOT (instr(substr(NEW.object, 47), ':') = 0) OR substr(NEW.object, 47) = '>')))));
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
  INSERT INTO ontodb_note SELECT 4, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 4 AND NOT EXISTS (SELECT 1 FROM "go_0001820" WHERE "go_0001820".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "go_0001820" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 4 AND NOT EXISTS (SELECT 1 FROM "go_0001820" WHERE "go_0001820".id = NEW.subject);
  UPDATE "go_0001820" SET asserted = 1 WHERE NEW.relation = 4 AND NEW.rule IS NULL AND "go_0001820".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 5, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 5 AND NOT EXISTS (SELECT 1 FROM "_go_0001820" WHERE "_go_0001820".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_go_0001820" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 5 AND NOT EXISTS (SELECT 1 FROM "_go_0001820" WHERE "_go_0001820".id = NEW.subject);
  UPDATE "_go_0001820" SET asserted = 1 WHERE NEW.relation = 5 AND NEW.rule IS NULL AND "_go_0001820".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 6, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 6 AND NOT EXISTS (SELECT 1 FROM "go_0007269" WHERE "go_0007269".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "go_0007269" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 6 AND NOT EXISTS (SELECT 1 FROM "go_0007269" WHERE "go_0007269".id = NEW.subject);
  UPDATE "go_0007269" SET asserted = 1 WHERE NEW.relation = 6 AND NEW.rule IS NULL AND "go_0007269".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 7, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 7 AND NOT EXISTS (SELECT 1 FROM "_go_0007269" WHERE "_go_0007269".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_go_0007269" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 7 AND NOT EXISTS (SELECT 1 FROM "_go_0007269" WHERE "_go_0007269".id = NEW.subject);
  UPDATE "_go_0007269" SET asserted = 1 WHERE NEW.relation = 7 AND NEW.rule IS NULL AND "_go_0007269".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 8, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 8 AND NOT EXISTS (SELECT 1 FROM "go_0046903" WHERE "go_0046903".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "go_0046903" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 8 AND NOT EXISTS (SELECT 1 FROM "go_0046903" WHERE "go_0046903".id = NEW.subject);
  UPDATE "go_0046903" SET asserted = 1 WHERE NEW.relation = 8 AND NEW.rule IS NULL AND "go_0046903".id = NEW.subject;
  INSERT INTO ontodb_note SELECT 9, NEW.subject, '', '', '', NEW.rule WHERE NEW.relation = 9 AND NOT EXISTS (SELECT 1 FROM "_go_0046903" WHERE "_go_0046903".id = NEW.subject) AND NEW.rule IS NOT NULL;
  INSERT INTO "_go_0046903" (id, asserted)
    SELECT NEW.subject, 0 WHERE NEW.relation = 9 AND NOT EXISTS (SELECT 1 FROM "_go_0046903" WHERE "_go_0046903".id = NEW.subject);
  UPDATE "_go_0046903" SET asserted = 1 WHERE NEW.relation = 9 AND NEW.rule IS NULL AND "_go_0046903".id = NEW.subject;
END;

CREATE TRIGGER "ontodb_4_go_0001820_before_insert" BEFORE INSERT ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 4, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
  INSERT INTO ontodb_note SELECT 8, NEW.id, '', '', '', 5 WHERE NOT EXISTS (SELECT 1 FROM "go_0046903" WHERE "go_0046903".id = NEW.id);
  INSERT INTO "go_0046903" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "go_0046903" WHERE "go_0046903".id = NEW.id);
  -- GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
  INSERT INTO ontodb_note SELECT 6, NEW.id, '', '', '', 7 WHERE NOT EXISTS (SELECT 1 FROM "go_0007269" WHERE "go_0007269".id = NEW.id);
  INSERT INTO "go_0007269" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "go_0007269" WHERE "go_0007269".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_4_go_0001820_after_insert" AFTER INSERT ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: GO:0001820(x) contradicts not GO:0001820(x)')
    WHERE EXISTS (SELECT 1 FROM "_go_0001820" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 4, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 4, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_4_go_0001820_before_update" BEFORE UPDATE ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 4, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 4, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_4_go_0001820_before_delete" BEFORE DELETE ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_4_go_0001820_after_delete" AFTER DELETE ON "go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 4, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 4, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_before_insert" BEFORE INSERT ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 5, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_after_insert" AFTER INSERT ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 9 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0001820(x) contradicts not GO:0001820(x), on adding not GO:0046903')
    WHEN 7 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0001820(x) contradicts not GO:0001820(x), on adding not GO:0007269')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: GO:0001820(x) contradicts not GO:0001820(x)') END
    WHERE EXISTS (SELECT 1 FROM "go_0001820" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 5, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 5, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_before_update" BEFORE UPDATE ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 5, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 5, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_before_delete" BEFORE DELETE ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not GO:0001820 follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_go_0046903" t1_ WHERE t1_.id = OLD.id);
  -- GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not GO:0001820 follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_go_0007269" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_5_not_go_0001820_after_delete" AFTER DELETE ON "_go_0001820"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 5, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 5, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_6_go_0007269_before_insert" BEFORE INSERT ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 6, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
  INSERT INTO ontodb_note SELECT 8, NEW.id, '', '', '', 3 WHERE NOT EXISTS (SELECT 1 FROM "go_0046903" WHERE "go_0046903".id = NEW.id);
  INSERT INTO "go_0046903" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "go_0046903" WHERE "go_0046903".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_6_go_0007269_after_insert" AFTER INSERT ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 4 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0007269(x) contradicts not GO:0007269(x), on adding GO:0001820')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: GO:0007269(x) contradicts not GO:0007269(x)') END
    WHERE EXISTS (SELECT 1 FROM "_go_0007269" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 6, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 6, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_6_go_0007269_before_update" BEFORE UPDATE ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 6, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 6, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_6_go_0007269_before_delete" BEFORE DELETE ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: GO:0007269 follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "go_0001820" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_6_go_0007269_after_delete" AFTER DELETE ON "go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 6, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 6, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_before_insert" BEFORE INSERT ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 7, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
  INSERT INTO ontodb_note SELECT 5, NEW.id, '', '', '', 8 WHERE NOT EXISTS (SELECT 1 FROM "_go_0001820" WHERE "_go_0001820".id = NEW.id);
  INSERT INTO "_go_0001820" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_go_0001820" WHERE "_go_0001820".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_after_insert" AFTER INSERT ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 9 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0007269(x) contradicts not GO:0007269(x), on adding not GO:0046903')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: GO:0007269(x) contradicts not GO:0007269(x)') END
    WHERE EXISTS (SELECT 1 FROM "go_0007269" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 7, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 7, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_before_update" BEFORE UPDATE ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 7, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 7, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_before_delete" BEFORE DELETE ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: not GO:0007269 follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "_go_0046903" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_7_not_go_0007269_after_delete" AFTER DELETE ON "_go_0007269"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 7, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 7, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_8_go_0046903_before_insert" BEFORE INSERT ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 8, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_8_go_0046903_after_insert" AFTER INSERT ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT CASE (SELECT told FROM ontodb_lock)
    WHEN 6 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0046903(x) contradicts not GO:0046903(x), on adding GO:0007269')
    WHEN 4 THEN RAISE(ABORT, 'ontodb 30001 conflict: GO:0046903(x) contradicts not GO:0046903(x), on adding GO:0001820')
    ELSE RAISE(ABORT, 'ontodb 30001 conflict: GO:0046903(x) contradicts not GO:0046903(x)') END
    WHERE EXISTS (SELECT 1 FROM "_go_0046903" t2_ WHERE t2_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 8, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 8, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_8_go_0046903_before_update" BEFORE UPDATE ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 8, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 8, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_8_go_0046903_before_delete" BEFORE DELETE ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
  -- GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: GO:0046903 follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "go_0007269" t1_ WHERE t1_.id = OLD.id);
  -- GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: GO:0046903 follows from other facts; use ontodb_untell')
    WHERE EXISTS (SELECT 1 FROM "go_0001820" t1_ WHERE t1_.id = OLD.id);
END;

CREATE TRIGGER "ontodb_8_go_0046903_after_delete" AFTER DELETE ON "go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 8, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 8, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_before_insert" BEFORE INSERT ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: asserted must be 1; only rules infer')
    WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1)) AND NEW.asserted IS NOT 1;
  INSERT INTO ontodb_begin SELECT NULL WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  INSERT INTO ontodb_enter SELECT 9, NEW.id, '', '', '' WHERE (NEW.asserted <> 0 OR NOT ((SELECT mode FROM ontodb_lock) IS 1));
  -- GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
  INSERT INTO ontodb_note SELECT 7, NEW.id, '', '', '', 4 WHERE NOT EXISTS (SELECT 1 FROM "_go_0007269" WHERE "_go_0007269".id = NEW.id);
  INSERT INTO "_go_0007269" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_go_0007269" WHERE "_go_0007269".id = NEW.id);
  -- GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
  INSERT INTO ontodb_note SELECT 5, NEW.id, '', '', '', 6 WHERE NOT EXISTS (SELECT 1 FROM "_go_0001820" WHERE "_go_0001820".id = NEW.id);
  INSERT INTO "_go_0001820" (id, asserted)
    SELECT NEW.id, 0 WHERE NOT EXISTS (SELECT 1 FROM "_go_0001820" WHERE "_go_0001820".id = NEW.id);
  UPDATE ontodb_lock SET mode = 0 WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_after_insert" AFTER INSERT ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  -- nothing is both so and not so
  SELECT RAISE(ABORT, 'ontodb 30001 conflict: GO:0046903(x) contradicts not GO:0046903(x)')
    WHERE EXISTS (SELECT 1 FROM "go_0046903" t1_ WHERE t1_.id = NEW.id);
  INSERT INTO ontodb_record SELECT 9, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
  INSERT INTO ontodb_forget SELECT 9, NEW.id, '', '', '' WHERE NEW.asserted <> 0;
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_before_update" BEFORE UPDATE ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell')
    WHERE (NEW.asserted IS NOT OLD.asserted AND NEW.asserted IS NOT 1 OR NEW.id IS NOT OLD.id);
  INSERT INTO ontodb_begin SELECT NULL WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_record SELECT 9, OLD.id, '', '', '' WHERE NEW.asserted = 1 AND NOT ((SELECT mode FROM ontodb_lock) IS 1);
  INSERT INTO ontodb_forget SELECT 9, OLD.id, '', '', '' WHERE NEW.asserted = 1;
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_before_delete" BEFORE DELETE ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_begin SELECT NULL;
END;

CREATE TRIGGER "ontodb_9_not_go_0046903_after_delete" AFTER DELETE ON "_go_0046903"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_forget SELECT 9, OLD.id, '', '', '';
  INSERT INTO ontodb_withdraw SELECT 9, OLD.id, '', '', '';
END;

CREATE TRIGGER "ontodb_spread" INSTEAD OF INSERT ON "ontodb_spread" BEGIN
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 0 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "label" WHERE d_.id = NEW.id AND "label".subject = d_.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 2 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "comment" WHERE d_.id = NEW.id AND "comment".subject = d_.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = CASE WHEN (d_.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(d_.object AS NUMERIC) = d_.object AND (d_.object GLOB '*[.eE]*' OR typeof(CAST(d_.object AS NUMERIC)) = 'integer')) THEN CAST(d_.object AS NUMERIC) ELSE d_.datatype || '@' || d_.lang || ':' || CASE WHEN d_.datatype <> 'xsd:boolean' THEN d_.object WHEN d_.object = '1' THEN 'true' WHEN d_.object = '0' THEN 'false' ELSE d_.object END END AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "go_0001820" WHERE d_.id = NEW.id AND "go_0001820".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "go_0001820" WHERE d_.id = NEW.id AND "go_0001820".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE NEW.shelf = 4 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "go_0001820" WHERE d_.id = NEW.id AND "go_0001820".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 5 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_go_0001820" WHERE d_.id = NEW.id AND "_go_0001820".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "go_0007269" WHERE d_.id = NEW.id AND "go_0007269".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE NEW.shelf = 6 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "go_0007269" WHERE d_.id = NEW.id AND "go_0007269".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 5, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 7 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_go_0007269" WHERE d_.id = NEW.id AND "_go_0007269".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 7 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_go_0007269" WHERE d_.id = NEW.id AND "_go_0007269".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 8 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "go_0046903" WHERE d_.id = NEW.id AND "go_0046903".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 7, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 9 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_go_0046903" WHERE d_.id = NEW.id AND "_go_0046903".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
    SELECT 5, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE NEW.shelf = 9 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_go_0046903" WHERE d_.id = NEW.id AND "_go_0046903".id = d_.subject AND asserted <= d_.stated) AND d_.id = NEW.id;
  UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE NEW.shelf = 9 AND EXISTS (SELECT 1 FROM ontodb_doubt d_ CROSS JOIN "_go_0046903" WHERE d_.id = NEW.id AND "_go_0046903".id = d_.subject AND asserted <= d_.stated) AND id = NEW.id;
END;

CREATE TRIGGER "ontodb_review" INSTEAD OF INSERT ON "ontodb_review" BEGIN
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 6 FROM ontodb_doubt d_ CROSS JOIN "_go_0046903" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 9 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 5;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 8 FROM ontodb_doubt d_ CROSS JOIN "_go_0007269" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 7 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 5;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 7 FROM ontodb_doubt d_ CROSS JOIN "go_0001820" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 4 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 6;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 4 FROM ontodb_doubt d_ CROSS JOIN "_go_0046903" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 9 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 7;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 3 FROM ontodb_doubt d_ CROSS JOIN "go_0007269" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 6 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 8;
  INSERT INTO ontodb_save SELECT NEW.id, (SELECT 5 FROM ontodb_doubt d_ CROSS JOIN "go_0001820" t1_ WHERE d_.id = NEW.id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM "ontodb_doubt" WHERE "ontodb_doubt".relation = 4 AND "ontodb_doubt".subject = t1_.id AND ontodb_doubt.state = 1) LIMIT 1) WHERE NEW.shelf = 8;
END;

CREATE TRIGGER "ontodb_erase" INSTEAD OF INSERT ON "ontodb_erase" BEGIN
  DELETE FROM "label" WHERE NEW.shelf = 0 AND NEW.rule IS NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  UPDATE "label" SET asserted = 0 WHERE NEW.shelf = 0 AND NEW.rule IS NOT NULL AND "label".subject = NEW.subject AND CASE WHEN ("label".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("label".object AS NUMERIC) = "label".object AND ("label".object GLOB '*[.eE]*' OR typeof(CAST("label".object AS NUMERIC)) = 'integer')) THEN CAST("label".object AS NUMERIC) ELSE "label".datatype || '@' || "label".lang || ':' || CASE WHEN "label".datatype <> 'xsd:boolean' THEN "label".object WHEN "label".object = '1' THEN 'true' WHEN "label".object = '0' THEN 'false' ELSE "label".object END END = NEW.object_key;
  DELETE FROM "comment" WHERE NEW.shelf = 2 AND NEW.rule IS NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  UPDATE "comment" SET asserted = 0 WHERE NEW.shelf = 2 AND NEW.rule IS NOT NULL AND "comment".subject = NEW.subject AND CASE WHEN ("comment".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("comment".object AS NUMERIC) = "comment".object AND ("comment".object GLOB '*[.eE]*' OR typeof(CAST("comment".object AS NUMERIC)) = 'integer')) THEN CAST("comment".object AS NUMERIC) ELSE "comment".datatype || '@' || "comment".lang || ':' || CASE WHEN "comment".datatype <> 'xsd:boolean' THEN "comment".object WHEN "comment".object = '1' THEN 'true' WHEN "comment".object = '0' THEN 'false' ELSE "comment".object END END = NEW.object_key;
  DELETE FROM "go_0001820" WHERE NEW.shelf = 4 AND NEW.rule IS NULL AND "go_0001820".id = NEW.subject;
  UPDATE "go_0001820" SET asserted = 0 WHERE NEW.shelf = 4 AND NEW.rule IS NOT NULL AND "go_0001820".id = NEW.subject;
  DELETE FROM "_go_0001820" WHERE NEW.shelf = 5 AND NEW.rule IS NULL AND "_go_0001820".id = NEW.subject;
  UPDATE "_go_0001820" SET asserted = 0 WHERE NEW.shelf = 5 AND NEW.rule IS NOT NULL AND "_go_0001820".id = NEW.subject;
  DELETE FROM "go_0007269" WHERE NEW.shelf = 6 AND NEW.rule IS NULL AND "go_0007269".id = NEW.subject;
  UPDATE "go_0007269" SET asserted = 0 WHERE NEW.shelf = 6 AND NEW.rule IS NOT NULL AND "go_0007269".id = NEW.subject;
  DELETE FROM "_go_0007269" WHERE NEW.shelf = 7 AND NEW.rule IS NULL AND "_go_0007269".id = NEW.subject;
  UPDATE "_go_0007269" SET asserted = 0 WHERE NEW.shelf = 7 AND NEW.rule IS NOT NULL AND "_go_0007269".id = NEW.subject;
  DELETE FROM "go_0046903" WHERE NEW.shelf = 8 AND NEW.rule IS NULL AND "go_0046903".id = NEW.subject;
  UPDATE "go_0046903" SET asserted = 0 WHERE NEW.shelf = 8 AND NEW.rule IS NOT NULL AND "go_0046903".id = NEW.subject;
  DELETE FROM "_go_0046903" WHERE NEW.shelf = 9 AND NEW.rule IS NULL AND "_go_0046903".id = NEW.subject;
  UPDATE "_go_0046903" SET asserted = 0 WHERE NEW.shelf = 9 AND NEW.rule IS NOT NULL AND "_go_0046903".id = NEW.subject;
  DELETE FROM ontodb_implied WHERE NEW.rule IS NULL AND ontodb_implied.relation = NEW.relation AND ontodb_implied.subject = NEW.subject;
  UPDATE ontodb_held SET retry = 1 WHERE NEW.rule IS NULL AND companion = 0 AND individual IN (NEW.subject, NEW.object);
  INSERT INTO ontodb_forget SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang;
  INSERT INTO ontodb_note SELECT NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.rule WHERE NEW.rule IS NOT NULL;
END;

