CREATE TRIGGER "ontodb_erase" INSTEAD OF INSERT ON "ontodb_erase" BEGIN
  DELETE FROM "ontodb_member" WHERE NEW.shelf = 0 AND NEW.rule IS NULL AND "ontodb_member".relation = NEW.relation AND "ontodb_member".subject = NEW.subject;
  UPDATE ontodb_lock SET step = step + 1 WHERE NEW.shelf = 0 AND NEW.rule IS NOT NULL AND id = 1;
  UPDATE "ontodb_member" SET asserted = 0, step = (SELECT step FROM ontodb_lock), rule = NEW.rule WHERE NEW.shelf = 0 AND NEW.rule IS NOT NULL AND "ontodb_member".relation = NEW.relation AND "ontodb_member".subject = NEW.subject;
  DELETE FROM "ontodb_link" WHERE NEW.shelf = 1 AND NEW.rule IS NULL AND "ontodb_link".relation = NEW.relation AND "ontodb_link".subject = NEW.subject AND CASE WHEN ("ontodb_link".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_link".object AS NUMERIC) = "ontodb_link".object AND ("ontodb_link".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_link".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_link".object AS NUMERIC) ELSE "ontodb_link".datatype || '@' || "ontodb_link".lang || ':' || CASE WHEN "ontodb_link".datatype <> 'xsd:boolean' THEN "ontodb_link".object WHEN "ontodb_link".object = '1' THEN 'true' WHEN "ontodb_link".object = '0' THEN 'false' ELSE "ontodb_link".object END END = NEW.object_key AND "ontodb_link".object IS NOT NULL;
  UPDATE ontodb_lock SET step = step + 1 WHERE NEW.shelf = 1 AND NEW.rule IS NOT NULL AND id = 1;
  UPDATE "ontodb_link" SET asserted = 0, step = (SELECT step FROM ontodb_lock), rule = NEW.rule WHERE NEW.shelf = 1 AND NEW.rule IS NOT NULL AND "ontodb_link".relation = NEW.relation AND "ontodb_link".subject = NEW.subject AND CASE WHEN ("ontodb_link".datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST("ontodb_link".object AS NUMERIC) = "ontodb_link".object AND ("ontodb_link".object GLOB '*[.eE]*' OR typeof(CAST("ontodb_link".object AS NUMERIC)) = 'integer')) THEN CAST("ontodb_link".object AS NUMERIC) ELSE "ontodb_link".datatype || '@' || "ontodb_link".lang || ':' || CASE WHEN "ontodb_link".datatype <> 'xsd:boolean' THEN "ontodb_link".object WHEN "ontodb_link".object = '1' THEN 'true' WHEN "ontodb_link".object = '0' THEN 'false' ELSE "ontodb_link".object END END = NEW.object_key AND "ontodb_link".object IS NOT NULL;
  DELETE FROM ontodb_implied WHERE NEW.rule IS NULL AND ontodb_implied.relation = NEW.relation AND ontodb_implied.subject = NEW.subject;
  UPDATE ontodb_held SET retry = 1 WHERE NEW.rule IS NULL AND companion = 0 AND individual IN (NEW.subject, NEW.object);
  UPDATE ontodb_lock SET step = step + 1 WHERE NEW.rule IS NULL AND NEW.relation BETWEEN 0 AND 0 AND id = 1;
  INSERT INTO ontodb_send SELECT 0, 0, NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.rule IS NULL AND NEW.relation BETWEEN 0 AND 0;
END;

-- Queues the coming or going of an outlet's fact.
CREATE VIEW ontodb_send (bridge, holds, relation, subject, object, datatype, lang) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_send" INSTEAD OF INSERT ON "ontodb_send" BEGIN
  INSERT INTO ontodb_queue (bridge, step, change_no, relation, subject, object, datatype, lang, holds)
    SELECT NEW.bridge, (SELECT step FROM ontodb_lock), (SELECT change_no FROM ontodb_lock), NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang, NEW.holds;
END;

CREATE TRIGGER "ontodb_member_send" AFTER INSERT ON "ontodb_member"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_send SELECT 0, 1, NEW.relation, NEW.subject, '', '', '' WHERE NEW.relation BETWEEN 0 AND 0;
END;

CREATE TRIGGER "ontodb_link_send" AFTER INSERT ON "ontodb_link"
WHEN (SELECT mode FROM ontodb_lock) IS NOT 2 BEGIN
  INSERT INTO ontodb_send SELECT 0, 1, NEW.relation, NEW.subject, NEW.object, NEW.datatype, NEW.lang WHERE NEW.relation BETWEEN 0 AND 0;
END;

