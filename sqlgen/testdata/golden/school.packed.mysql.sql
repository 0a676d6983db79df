DELIMITER //

-- Checks the form of a client's row, and marks what follows as ontodb's own writes.
CREATE PROCEDURE ontodb_enter(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF (p_subject IS NULL OR CHAR_LENGTH(p_subject) = 0 OR CHAR_LENGTH(p_subject) > 380) THEN
    CALL ontodb_refuse(30008, 'bad row', 'the subject must be a name, of at most 380 characters on MySQL', NULL);
  END IF;
  IF (CHAR_LENGTH(p_object) > 0 OR p_datatype <> '') AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects = '' LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30008, 'bad row', 'a class takes no object', NULL);
  END IF;
  IF p_object IS NULL THEN
    CALL ontodb_refuse(30008, 'bad row', 'a property needs an object; NULL rows come and go by themselves', NULL);
  END IF;
  IF (CHAR_LENGTH(p_object) = 0 OR CHAR_LENGTH(p_object) > 380) AND p_datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects <> '' LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30008, 'bad row', 'the object must be a name, of at most 380 characters on MySQL', NULL);
  END IF;
  IF (CHAR_LENGTH(p_datatype) > 380 OR CHAR_LENGTH(p_lang) > 380) THEN
    CALL ontodb_refuse(30008, 'bad row', 'the datatype or the language is too long', NULL);
  END IF;
  IF ((instr(p_subject, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(p_subject, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE) OR CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$' OR (CAST(substr(p_subject, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_subject, 1, 9) AS BINARY) = '<https://') AND NOT (CAST(substr(p_subject, 1, 27) AS BINARY) = '<http://example.org/school#' AND (NOT (instr(substr(p_subject, 28), ':') = 0) OR substr(p_subject, 28) = '>')))) OR p_datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects <> '' LOCK IN SHARE MODE) AND (instr(p_object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(p_object, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE) OR CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$' OR (CAST(substr(p_object, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_object, 1, 9) AS BINARY) = '<https://') AND NOT (CAST(substr(p_object, 1, 27) AS BINARY) = '<http://example.org/school#' AND (NOT (instr(substr(p_object, 28), ':') = 0) OR substr(p_object, 28) = '>'))))) THEN
    CALL ontodb_refuse(30008, 'bad row', 'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
  IF p_relation % 2 = 1 AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND negatable = 0 LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'this predicate has no negative table', NULL);
  END IF;
  SET @ontodb_change = (SELECT change_no FROM ontodb_lock LOCK IN SHARE MODE), @ontodb_row = LEFT((SELECT CONCAT(CONCAT(CASE p_relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', p_subject, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(p_object, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = p_relation - p_relation % 2), 128);
  IF p_datatype <> '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects = 'individuals' LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30004, 'datatype', 'this property takes individuals, not literals', NULL);
  END IF;
  SET @ontodb_busy = NOW(6) + 0;
END//

CREATE TRIGGER `ontodb_member_after_insert` AFTER INSERT ON `ontodb_member` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- Rules like: nothing is both so and not so
  IF EXISTS (SELECT 1 FROM ontodb_premise u STRAIGHT_JOIN `ontodb_member` t2_ WHERE u.relation = NEW.relation AND u.shape = 0 AND t2_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) AND t2_.subject = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH('') > 24 THEN CONCAT('...', substr('', -21)) ELSE '' END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2), ' contradicts ', (SELECT CONCAT(CONCAT(CASE (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(t2_.subject) > 24 THEN CONCAT('...', substr(t2_.subject, -21)) ELSE t2_.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH('') > 24 THEN CONCAT('...', substr('', -21)) ELSE '' END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) - (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) % 2)) FROM ontodb_premise u STRAIGHT_JOIN `ontodb_member` t2_ WHERE u.relation = NEW.relation AND u.shape = 0 AND t2_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) AND t2_.subject = NEW.subject LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: nothing is both so and not so
  IF EXISTS (SELECT 1 FROM ontodb_premise u STRAIGHT_JOIN `ontodb_member` t1_ WHERE u.relation = NEW.relation AND u.shape = 1 AND t1_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) AND t1_.subject = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(t1_.subject) > 24 THEN CONCAT('...', substr(t1_.subject, -21)) ELSE t1_.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH('') > 24 THEN CONCAT('...', substr('', -21)) ELSE '' END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) - (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) % 2), ' contradicts ', (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH('') > 24 THEN CONCAT('...', substr('', -21)) ELSE '' END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_premise u STRAIGHT_JOIN `ontodb_member` t1_ WHERE u.relation = NEW.relation AND u.shape = 1 AND t1_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) AND t1_.subject = NEW.subject LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: Teacher SubClassOf Person  (school.ttl:12)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, r.conclusion, NEW.subject, '', '', '', u.rule, @ontodb_change FROM ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE u.relation = NEW.relation AND u.shape = 4 AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM `ontodb_member` WHERE `ontodb_member`.relation = r.conclusion AND `ontodb_member`.subject = NEW.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
END IF//

CREATE TRIGGER `ontodb_link_after_insert` AFTER INSERT ON `ontodb_link` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) AND NEW.object IS NOT NULL THEN
  -- Rules like: nothing is both so and not so
  IF EXISTS (SELECT 1 FROM ontodb_premise u STRAIGHT_JOIN `ontodb_link` t2_ WHERE u.relation = NEW.relation AND u.shape = 2 AND t2_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) AND t2_.subject = NEW.subject AND t2_.object_key = NEW.object_key AND t2_.object IS NOT NULL LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(NEW.object) > 24 THEN CONCAT('...', substr(NEW.object, -21)) ELSE NEW.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2), ' contradicts ', (SELECT CONCAT(CONCAT(CASE (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(t2_.subject) > 24 THEN CONCAT('...', substr(t2_.subject, -21)) ELSE t2_.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(t2_.object) > 24 THEN CONCAT('...', substr(t2_.object, -21)) ELSE t2_.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) - (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) % 2)) FROM ontodb_premise u STRAIGHT_JOIN `ontodb_link` t2_ WHERE u.relation = NEW.relation AND u.shape = 2 AND t2_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 1) AND t2_.subject = NEW.subject AND t2_.object_key = NEW.object_key AND t2_.object IS NOT NULL LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: nothing is both so and not so
  IF EXISTS (SELECT 1 FROM ontodb_premise u STRAIGHT_JOIN `ontodb_link` t1_ WHERE u.relation = NEW.relation AND u.shape = 3 AND t1_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) AND t1_.subject = NEW.subject AND t1_.object_key = NEW.object_key AND t1_.object IS NOT NULL LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(t1_.subject) > 24 THEN CONCAT('...', substr(t1_.subject, -21)) ELSE t1_.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(t1_.object) > 24 THEN CONCAT('...', substr(t1_.object, -21)) ELSE t1_.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) - (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) % 2), ' contradicts ', (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(NEW.object) > 24 THEN CONCAT('...', substr(NEW.object, -21)) ELSE NEW.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_premise u STRAIGHT_JOIN `ontodb_link` t1_ WHERE u.relation = NEW.relation AND u.shape = 3 AND t1_.relation = (SELECT relation FROM ontodb_premise WHERE rule = u.rule AND place = 0) AND t1_.subject = NEW.subject AND t1_.object_key = NEW.object_key AND t1_.object IS NOT NULL LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: fullname Range xsd:string  (school.ttl:15)
  IF EXISTS (SELECT 1 FROM ontodb_premise u WHERE u.relation = NEW.relation AND u.shape = 6 AND NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN')) LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30004, 'datatype', '', (SELECT CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', CASE WHEN CHAR_LENGTH(NEW.subject) > 24 THEN CONCAT('...', substr(NEW.subject, -21)) ELSE NEW.subject END, CASE WHEN n.objects = '' THEN ')' ELSE CONCAT(', ', substr(CASE WHEN CHAR_LENGTH(NEW.object) > 24 THEN CONCAT('...', substr(NEW.object, -21)) ELSE NEW.object END, 1, 200), ')') END) FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2), ' is outside xsd:string') FROM ontodb_premise u WHERE u.relation = NEW.relation AND u.shape = 6 AND NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN')) LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  -- Rules like: fullname Domain Person  (school.ttl:15)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 2, r.conclusion, NEW.subject, '', '', '', u.rule, @ontodb_change FROM ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE u.relation = NEW.relation AND u.shape = 5 AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM `ontodb_member` WHERE `ontodb_member`.relation = r.conclusion AND `ontodb_member`.subject = NEW.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
  -- Rules like: teaches Range Pupil  (school.ttl:16)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 2, r.conclusion, NEW.object, '', '', '', u.rule, @ontodb_change FROM ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE u.relation = NEW.relation AND u.shape = 7 AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM `ontodb_member` WHERE `ontodb_member`.relation = r.conclusion AND `ontodb_member`.subject = NEW.object AND NEW.datatype = '' LOCK IN SHARE MODE) LOCK IN SHARE MODE;
END IF//

-- Takes a message from an immediate bridge in another schema.
CREATE PROCEDURE ontodb_receive(p_bridge LONGTEXT CHARSET utf8mb4, p_holds BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_begin();
  IF EXISTS (SELECT 1 FROM ontodb_refusal WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
    DELETE FROM ontodb_refusal WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE) AND relation = p_relation AND subject = CASE WHEN CAST(substr(p_subject, 1, 1) AS BINARY) = ' ' AND CHAR_LENGTH(substr(p_subject, 2)) > 0 AND substr(p_subject, 2) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 2)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_subject, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 1) AS BINARY) = ' ' THEN CONCAT('<', p_subject, '>') ELSE p_subject END AND object = CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE WHEN CAST(substr(p_object, 1, 1) AS BINARY) = ' ' AND CHAR_LENGTH(substr(p_object, 2)) > 0 AND substr(p_object, 2) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 2)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_object, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 1) AS BINARY) = ' ' THEN CONCAT('<', p_object, '>') ELSE p_object END ELSE p_object END AND datatype = p_datatype AND lang = p_lang;
  END IF;
  CALL ontodb_take((SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, CASE WHEN CAST(substr(p_subject, 1, 26) AS BINARY) = 'http://example.org/school#' AND CHAR_LENGTH(substr(p_subject, 27)) > 0 AND substr(p_subject, 27) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 27)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' AND NOT (CAST(substr(p_subject, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_') AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_') AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') AND NOT (CAST(substr(p_subject, 1, 39) AS BINARY) = 'http://purl.obolibrary.org/obo/faculty_') THEN INSERT(substr(p_subject, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:', substr(p_subject, 38))
    WHEN CAST(substr(p_subject, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:', substr(p_subject, 34))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:', substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/faculty#' THEN CONCAT('faculty:', substr(p_subject, 28))
    WHEN CAST(substr(p_subject, 1, 26) AS BINARY) = 'http://example.org/school#' THEN CONCAT('<', p_subject, '>') ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE WHEN CAST(substr(p_object, 1, 26) AS BINARY) = 'http://example.org/school#' AND CHAR_LENGTH(substr(p_object, 27)) > 0 AND substr(p_object, 27) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 27)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' AND NOT (CAST(substr(p_object, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_') AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_') AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') AND NOT (CAST(substr(p_object, 1, 39) AS BINARY) = 'http://purl.obolibrary.org/obo/faculty_') THEN INSERT(substr(p_object, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:', substr(p_object, 38))
    WHEN CAST(substr(p_object, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:', substr(p_object, 34))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:', substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/faculty#' THEN CONCAT('faculty:', substr(p_object, 28))
    WHEN CAST(substr(p_object, 1, 26) AS BINARY) = 'http://example.org/school#' THEN CONCAT('<', p_object, '>') ELSE p_object END ELSE p_object END, p_datatype, p_lang);
END//

DELIMITER ;

