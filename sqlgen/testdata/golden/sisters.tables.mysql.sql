-- Female
-- Foreign key: Female SubClassOf Person  (sisters.ttl:13)
CREATE TABLE `female` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_6 FOREIGN KEY (id) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not Female
CREATE TABLE `_female` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Male
-- Foreign key: Male SubClassOf Person  (sisters.ttl:14)
CREATE TABLE `male` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_8 FOREIGN KEY (id) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not Male
CREATE TABLE `_male` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- hasSSN 'social security number'
CREATE TABLE `has_ssn` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not hasSSN 'social security number'
CREATE TABLE `_has_ssn` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- siblings
-- Foreign key: siblings Domain Person  (sisters.ttl:19)
-- Foreign key: siblings Range Person  (sisters.ttl:19)
CREATE TABLE `siblings` (
  subject VARCHAR(381) NOT NULL,
  object VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  KEY (object),
  CONSTRAINT ontodb_rule_13 FOREIGN KEY (subject) REFERENCES `person` (id),
  CONSTRAINT ontodb_rule_14 FOREIGN KEY (object) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not siblings
CREATE TABLE `_siblings` (
  subject VARCHAR(381) NOT NULL,
  object VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  KEY (object)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- sisters
-- Foreign key: sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TABLE `sisters` (
  subject VARCHAR(381) NOT NULL,
  object VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  KEY (object),
  CONSTRAINT ontodb_rule_15 FOREIGN KEY (subject, object) REFERENCES `siblings` (subject, object)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not sisters
CREATE TABLE `_sisters` (
  subject VARCHAR(381) NOT NULL,
  object VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  KEY (object)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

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
  IF ((instr(p_subject, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(p_subject, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE) OR CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$' OR (CAST(substr(p_subject, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_subject, 1, 9) AS BINARY) = '<https://') AND NOT (CAST(substr(p_subject, 1, 28) AS BINARY) = '<http://example.org/sisters#' AND (NOT (instr(substr(p_subject, 29), ':') = 0) OR substr(p_subject, 29) = '>')))) OR p_datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects <> '' LOCK IN SHARE MODE) AND (instr(p_object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(p_object, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE) OR CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$' OR (CAST(substr(p_object, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_object, 1, 9) AS BINARY) = '<https://') AND NOT (CAST(substr(p_object, 1, 28) AS BINARY) = '<http://example.org/sisters#' AND (NOT (instr(substr(p_object, 29), ':') = 0) OR substr(p_object, 29) = '>'))))) THEN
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

-- A part of ontodb_route.
CREATE PROCEDURE ontodb_route_0(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_relation < 9 THEN
    IF p_relation < 5 THEN
      IF p_relation = 0 THEN
        IF NOT EXISTS (SELECT 1 FROM `label` WHERE `label`.subject = p_subject AND `label`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(0, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `label` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `label` SET asserted = 1 WHERE `label`.subject = p_subject AND `label`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_relation = 2 THEN
        IF NOT EXISTS (SELECT 1 FROM `comment` WHERE `comment`.subject = p_subject AND `comment`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(2, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `comment` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `comment` SET asserted = 1 WHERE `comment`.subject = p_subject AND `comment`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_relation = 4 THEN
        IF NOT EXISTS (SELECT 1 FROM `female` WHERE `female`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(4, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `female` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `female` SET asserted = 1 WHERE `female`.id = p_subject;
        END IF;
      END IF;
    END IF;
    IF p_relation >= 5 THEN
      IF p_relation = 5 THEN
        IF NOT EXISTS (SELECT 1 FROM `_female` WHERE `_female`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(5, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_female` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_female` SET asserted = 1 WHERE `_female`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 6 THEN
        IF NOT EXISTS (SELECT 1 FROM `male` WHERE `male`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(6, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `male` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `male` SET asserted = 1 WHERE `male`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 7 THEN
        IF NOT EXISTS (SELECT 1 FROM `_male` WHERE `_male`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(7, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_male` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_male` SET asserted = 1 WHERE `_male`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 8 THEN
        IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(8, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `person` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `person` SET asserted = 1 WHERE `person`.id = p_subject;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_relation >= 9 THEN
    IF p_relation < 12 THEN
      IF p_relation = 9 THEN
        IF NOT EXISTS (SELECT 1 FROM `_person` WHERE `_person`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(9, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_person` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_person` SET asserted = 1 WHERE `_person`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 10 THEN
        IF p_object IS NULL THEN
          IF NOT EXISTS (SELECT 1 FROM `has_ssn` WHERE `has_ssn`.subject = p_subject LOCK IN SHARE MODE) THEN
            INSERT INTO `has_ssn` (subject, object, asserted) VALUES (p_subject, NULL, 0);
          END IF;
        END IF;
        IF p_object IS NOT NULL THEN
          IF NOT EXISTS (SELECT 1 FROM `has_ssn` WHERE `has_ssn`.subject = p_subject AND `has_ssn`.object_key = p_object_key AND `has_ssn`.object IS NOT NULL LOCK IN SHARE MODE) THEN
            DELETE FROM `has_ssn` WHERE `has_ssn`.subject = p_subject AND object IS NULL;
            IF p_rule IS NOT NULL THEN
              CALL ontodb_note(10, p_subject, p_object, p_datatype, p_lang, p_rule);
            END IF;
            INSERT INTO `has_ssn` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
          END IF;
          IF p_rule IS NULL THEN
            UPDATE `has_ssn` SET asserted = 1 WHERE `has_ssn`.subject = p_subject AND `has_ssn`.object_key = p_object_key AND `has_ssn`.object IS NOT NULL;
          END IF;
        END IF;
      END IF;
      IF p_relation = 11 THEN
        IF NOT EXISTS (SELECT 1 FROM `_has_ssn` WHERE `_has_ssn`.subject = p_subject AND `_has_ssn`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(11, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `_has_ssn` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_has_ssn` SET asserted = 1 WHERE `_has_ssn`.subject = p_subject AND `_has_ssn`.object_key = p_object_key;
        END IF;
      END IF;
    END IF;
    IF p_relation >= 12 THEN
      IF p_relation = 12 THEN
        IF NOT EXISTS (SELECT 1 FROM `siblings` WHERE `siblings`.subject = p_subject AND `siblings`.object = p_object LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(12, p_subject, p_object, '', '', p_rule);
          END IF;
          INSERT INTO `siblings` (subject, object, asserted) VALUES (p_subject, p_object, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `siblings` SET asserted = 1 WHERE `siblings`.subject = p_subject AND `siblings`.object = p_object;
        END IF;
      END IF;
      IF p_relation = 13 THEN
        IF NOT EXISTS (SELECT 1 FROM `_siblings` WHERE `_siblings`.subject = p_subject AND `_siblings`.object = p_object LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(13, p_subject, p_object, '', '', p_rule);
          END IF;
          INSERT INTO `_siblings` (subject, object, asserted) VALUES (p_subject, p_object, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_siblings` SET asserted = 1 WHERE `_siblings`.subject = p_subject AND `_siblings`.object = p_object;
        END IF;
      END IF;
      IF p_relation = 14 THEN
        IF NOT EXISTS (SELECT 1 FROM `sisters` WHERE `sisters`.subject = p_subject AND `sisters`.object = p_object LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(14, p_subject, p_object, '', '', p_rule);
          END IF;
          INSERT INTO `sisters` (subject, object, asserted) VALUES (p_subject, p_object, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `sisters` SET asserted = 1 WHERE `sisters`.subject = p_subject AND `sisters`.object = p_object;
        END IF;
      END IF;
      IF p_relation = 15 THEN
        IF NOT EXISTS (SELECT 1 FROM `_sisters` WHERE `_sisters`.subject = p_subject AND `_sisters`.object = p_object LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(15, p_subject, p_object, '', '', p_rule);
          END IF;
          INSERT INTO `_sisters` (subject, object, asserted) VALUES (p_subject, p_object, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_sisters` SET asserted = 1 WHERE `_sisters`.subject = p_subject AND `_sisters`.object = p_object;
        END IF;
      END IF;
    END IF;
  END IF;
END//

CREATE TRIGGER `ontodb_4_female_before_insert` BEFORE INSERT ON `female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(4, NEW.id, '', '', '');
  END IF;
  -- Female SubClassOf Person  (sisters.ttl:13)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(8, NEW.id, '', '', '', 6);
    INSERT INTO `person` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_female_after_insert` AFTER INSERT ON `female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_female` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Female(x) contradicts not Female(x)', CONCAT('Female(', NEW.id, ') contradicts not Female(', NEW.id, ')'));
  END IF;
  -- Male DisjointWith Female  (sisters.ttl:14)
  IF EXISTS (SELECT 1 FROM `male` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Male(x) contradicts Female(x)', CONCAT('Male(', NEW.id, ') contradicts Female(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(4, NEW.id, '', '', '');
    CALL ontodb_forget(4, NEW.id, '', '', '');
    CALL ontodb_finish();
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_female_before_update` BEFORE UPDATE ON `female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(4, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(4, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_female_before_delete` BEFORE DELETE ON `female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  IF EXISTS (SELECT 1 FROM `person` t1_ STRAIGHT_JOIN `_male` t2_ WHERE t1_.id = OLD.id AND t2_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Female follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_female_after_delete` AFTER DELETE ON `female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(4, OLD.id, '', '', '');
  CALL ontodb_withdraw(4, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_5_not_female_before_insert` BEFORE INSERT ON `_female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(5, NEW.id, '', '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_female_after_insert` AFTER INSERT ON `_female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `female` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Female(x) contradicts not Female(x)', CONCAT('Female(', NEW.id, ') contradicts not Female(', NEW.id, ')'));
  END IF;
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, 6, NEW.id, '', '', '', 12, @ontodb_change FROM `person` t1_ WHERE t1_.id = NEW.id AND NOT EXISTS (SELECT 1 FROM `male` WHERE `male`.id = NEW.id LOCK IN SHARE MODE) LOCK IN SHARE MODE;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(5, NEW.id, '', '', '');
    CALL ontodb_forget(5, NEW.id, '', '', '');
    CALL ontodb_finish();
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_female_before_update` BEFORE UPDATE ON `_female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(5, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(5, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_female_before_delete` BEFORE DELETE ON `_female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Female SubClassOf Person  (sisters.ttl:13)
  IF EXISTS (SELECT 1 FROM `_person` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not Female follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_female_after_delete` AFTER DELETE ON `_female` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(5, OLD.id, '', '', '');
  CALL ontodb_withdraw(5, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_6_male_before_insert` BEFORE INSERT ON `male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(6, NEW.id, '', '', '');
  END IF;
  -- Male SubClassOf Person  (sisters.ttl:14)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(8, NEW.id, '', '', '', 8);
    INSERT INTO `person` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_male_after_insert` AFTER INSERT ON `male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_male` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Male(x) contradicts not Male(x)', CONCAT('Male(', NEW.id, ') contradicts not Male(', NEW.id, ')'));
  END IF;
  -- Male DisjointWith Female  (sisters.ttl:14)
  IF EXISTS (SELECT 1 FROM `female` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Male(x) contradicts Female(x)', CONCAT('Male(', NEW.id, ') contradicts Female(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(6, NEW.id, '', '', '');
    CALL ontodb_forget(6, NEW.id, '', '', '');
    CALL ontodb_finish();
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_male_before_update` BEFORE UPDATE ON `male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(6, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(6, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_male_before_delete` BEFORE DELETE ON `male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  IF EXISTS (SELECT 1 FROM `person` t1_ STRAIGHT_JOIN `_female` t2_ WHERE t1_.id = OLD.id AND t2_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Male follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_male_after_delete` AFTER DELETE ON `male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(6, OLD.id, '', '', '');
  CALL ontodb_withdraw(6, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_7_not_male_before_insert` BEFORE INSERT ON `_male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(7, NEW.id, '', '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_male_after_insert` AFTER INSERT ON `_male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `male` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Male(x) contradicts not Male(x)', CONCAT('Male(', NEW.id, ') contradicts not Male(', NEW.id, ')'));
  END IF;
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, 4, NEW.id, '', '', '', 11, @ontodb_change FROM `person` t1_ WHERE t1_.id = NEW.id AND NOT EXISTS (SELECT 1 FROM `female` WHERE `female`.id = NEW.id LOCK IN SHARE MODE) LOCK IN SHARE MODE;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(7, NEW.id, '', '', '');
    CALL ontodb_forget(7, NEW.id, '', '', '');
    CALL ontodb_finish();
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_male_before_update` BEFORE UPDATE ON `_male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(7, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(7, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_male_before_delete` BEFORE DELETE ON `_male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Male SubClassOf Person  (sisters.ttl:14)
  IF EXISTS (SELECT 1 FROM `_person` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not Male follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_male_after_delete` AFTER DELETE ON `_male` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(7, OLD.id, '', '', '');
  CALL ontodb_withdraw(7, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_8_person_before_insert` BEFORE INSERT ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(8, NEW.id, '', '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_person_after_insert` AFTER INSERT ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_joins_0(8, NEW.id, '');
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(8, NEW.id, '', '', '');
    CALL ontodb_forget(8, NEW.id, '', '', '');
    CALL ontodb_finish();
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_person_before_update` BEFORE UPDATE ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(8, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(8, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_person_before_delete` BEFORE DELETE ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Female SubClassOf Person  (sisters.ttl:13)
  IF EXISTS (SELECT 1 FROM `female` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Person follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- Male SubClassOf Person  (sisters.ttl:14)
  IF EXISTS (SELECT 1 FROM `male` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Person follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- siblings Domain Person  (sisters.ttl:19)
  IF EXISTS (SELECT 1 FROM `siblings` t1_ WHERE t1_.subject = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'siblings needs Person; use ontodb_untell', NULL);
  END IF;
  -- siblings Range Person  (sisters.ttl:19)
  IF EXISTS (SELECT 1 FROM `siblings` t1_ WHERE t1_.object = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'siblings needs Person; use ontodb_untell', NULL);
  END IF;
  -- hasSSN Domain Person  (sisters.ttl:24)
  IF EXISTS (SELECT 1 FROM `has_ssn` t1_ WHERE t1_.subject = OLD.id AND t1_.object IS NOT NULL LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'hasSSN needs Person; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_person_after_delete` AFTER DELETE ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(8, OLD.id, '', '', '');
  CALL ontodb_withdraw(8, OLD.id, '', '', '');
  SET @ontodb_busy = NOW(6) + 0;
  CALL ontodb_sweep0_0(21, OLD.id, '');
  SET @ontodb_busy = NULL;
END IF//

CREATE TRIGGER `ontodb_9_not_person_before_insert` BEFORE INSERT ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(9, NEW.id, '', '', '');
  END IF;
  -- Female SubClassOf Person  (sisters.ttl:13)
  IF NOT EXISTS (SELECT 1 FROM `_female` WHERE `_female`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(5, NEW.id, '', '', '', 7);
    INSERT INTO `_female` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  -- Male SubClassOf Person  (sisters.ttl:14)
  IF NOT EXISTS (SELECT 1 FROM `_male` WHERE `_male`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(7, NEW.id, '', '', '', 9);
    INSERT INTO `_male` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_person_after_insert` AFTER INSERT ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `person` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Person(x) contradicts not Person(x)', CONCAT('Person(', NEW.id, ') contradicts not Person(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(9, NEW.id, '', '', '');
    CALL ontodb_forget(9, NEW.id, '', '', '');
    CALL ontodb_finish();
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_person_before_update` BEFORE UPDATE ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.id <=> OLD.id)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(9, OLD.id, '', '', '');
    END IF;
    CALL ontodb_forget(9, OLD.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_person_before_delete` BEFORE DELETE ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_9_not_person_after_delete` AFTER DELETE ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(9, OLD.id, '', '', '');
  CALL ontodb_withdraw(9, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_10_has_ssn_before_insert` BEFORE INSERT ON `has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    CALL ontodb_refuse(30006, 'not direct', 'insert into ontodb_tell instead: the rules of hasSSN write its own table', NULL);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  IF NEW.object IS NOT NULL THEN
    -- hasSSN Domain Person  (sisters.ttl:24)
    IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.subject LOCK IN SHARE MODE) THEN
      CALL ontodb_refuse(30002, 'foreign key', 'the subject of hasSSN must be in Person', CONCAT('hasSSN needs ', NEW.subject, ' to be in Person'));
    END IF;
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_has_ssn_after_insert` AFTER INSERT ON `has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) AND NEW.object IS NOT NULL THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_has_ssn` t2_ WHERE t2_.subject = NEW.subject AND t2_.object_key = NEW.object_key LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'hasSSN(x, y) contradicts not hasSSN(x, y)', CONCAT('hasSSN(', NEW.subject, ', ', NEW.object, ') contradicts not hasSSN(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  -- hasSSN Range xsd:string  (sisters.ttl:24)
  IF NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN')) THEN
    CALL ontodb_refuse(30004, 'datatype', 'hasSSN(x, y) is outside xsd:string', CONCAT('hasSSN(', NEW.subject, ', ', NEW.object, ') is outside xsd:string'));
  END IF;
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  IF EXISTS (SELECT 1 FROM `person` t1_ STRAIGHT_JOIN `has_ssn` t3_ WHERE t1_.id = NEW.subject AND t3_.subject = NEW.subject AND t3_.object IS NOT NULL AND NOT (NEW.object_key = t3_.object_key) LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30003, 'key', 'hasSSN(x, y) and hasSSN(x, z) cannot both hold', CONCAT('hasSSN(', NEW.subject, ', ', NEW.object, ') and hasSSN(', NEW.subject, ', z) cannot both hold'));
  END IF;
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  IF EXISTS (SELECT 1 FROM `person` t1_ STRAIGHT_JOIN `has_ssn` t2_ WHERE t1_.id = NEW.subject AND t2_.subject = NEW.subject AND t2_.object IS NOT NULL AND NOT (t2_.object_key = NEW.object_key) LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30003, 'key', 'hasSSN(x, y) and hasSSN(x, z) cannot both hold', CONCAT('hasSSN(', NEW.subject, ', y) and hasSSN(', NEW.subject, ', ', NEW.object, ') cannot both hold'));
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_has_ssn_before_update` BEFORE UPDATE ON `has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key) OR OLD.object IS NULL AND NEW.asserted <> 0) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
    END IF;
    CALL ontodb_forget(10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_has_ssn_before_delete` BEFORE DELETE ON `has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF OLD.object IS NULL AND NOT (@ontodb_busy <=> NOW(6) + 0) THEN
    CALL ontodb_refuse(30007, 'still needed', 'a NULL row goes when a value comes, or its reason goes; use ontodb_untell', NULL);
  END IF;
  IF OLD.object IS NOT NULL THEN
    CALL ontodb_begin();
    -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
    IF EXISTS (SELECT 1 FROM `person` t1_ WHERE t1_.id = OLD.subject AND NOT EXISTS (SELECT 1 FROM `has_ssn` WHERE `has_ssn`.subject = OLD.subject AND NOT (`has_ssn`.object_key = OLD.object_key) LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
      CALL ontodb_refuse(30007, 'still needed', 'this is the last value of hasSSN, and one is required; use ontodb_untell', NULL);
    END IF;
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_has_ssn_after_delete` AFTER DELETE ON `has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) AND OLD.object IS NOT NULL THEN
  CALL ontodb_forget(10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_11_not_has_ssn_before_insert` BEFORE INSERT ON `_has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    SET NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, NEW.lang = lower(coalesce(NEW.lang, ''));
    CALL ontodb_begin();
    CALL ontodb_enter(11, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_11_not_has_ssn_after_insert` AFTER INSERT ON `_has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `has_ssn` t1_ WHERE t1_.subject = NEW.subject AND t1_.object_key = NEW.object_key AND t1_.object IS NOT NULL LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'hasSSN(x, y) contradicts not hasSSN(x, y)', CONCAT('hasSSN(', NEW.subject, ', ', NEW.object, ') contradicts not hasSSN(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(11, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(11, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_11_not_has_ssn_before_update` BEFORE UPDATE ON `_has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
    END IF;
    CALL ontodb_forget(11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_11_not_has_ssn_before_delete` BEFORE DELETE ON `_has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_11_not_has_ssn_after_delete` AFTER DELETE ON `_has_ssn` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_12_siblings_before_insert` BEFORE INSERT ON `siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(12, NEW.subject, NEW.object, '', '');
  END IF;
  -- siblings Domain Person  (sisters.ttl:19)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the subject of siblings must be in Person', CONCAT('siblings needs ', NEW.subject, ' to be in Person'));
  END IF;
  -- siblings Range Person  (sisters.ttl:19)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the object of siblings must be in Person', CONCAT('siblings needs ', NEW.object, ' to be in Person'));
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_siblings_after_insert` AFTER INSERT ON `siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_siblings` t2_ WHERE t2_.subject = NEW.subject AND t2_.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'siblings(x, y) contradicts not siblings(x, y)', CONCAT('siblings(', NEW.subject, ', ', NEW.object, ') contradicts not siblings(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(12, NEW.subject, NEW.object, '', '');
    CALL ontodb_forget(12, NEW.subject, NEW.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_siblings_before_update` BEFORE UPDATE ON `siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(12, OLD.subject, OLD.object, '', '');
    END IF;
    CALL ontodb_forget(12, OLD.subject, OLD.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_siblings_before_delete` BEFORE DELETE ON `siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- sisters SubPropertyOf siblings  (sisters.ttl:20)
  IF EXISTS (SELECT 1 FROM `sisters` t1_ WHERE t1_.subject = OLD.subject AND t1_.object = OLD.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'siblings follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_siblings_after_delete` AFTER DELETE ON `siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(12, OLD.subject, OLD.object, '', '');
  CALL ontodb_withdraw(12, OLD.subject, OLD.object, '', '');
END IF//

CREATE TRIGGER `ontodb_13_not_siblings_before_insert` BEFORE INSERT ON `_siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(13, NEW.subject, NEW.object, '', '');
  END IF;
  -- sisters SubPropertyOf siblings  (sisters.ttl:20)
  IF NOT EXISTS (SELECT 1 FROM `_sisters` WHERE `_sisters`.subject = NEW.subject AND `_sisters`.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_note(15, NEW.subject, NEW.object, '', '', 16);
    INSERT INTO `_sisters` (subject, object, asserted) VALUES (NEW.subject, NEW.object, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_13_not_siblings_after_insert` AFTER INSERT ON `_siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `siblings` t1_ WHERE t1_.subject = NEW.subject AND t1_.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'siblings(x, y) contradicts not siblings(x, y)', CONCAT('siblings(', NEW.subject, ', ', NEW.object, ') contradicts not siblings(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(13, NEW.subject, NEW.object, '', '');
    CALL ontodb_forget(13, NEW.subject, NEW.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_13_not_siblings_before_update` BEFORE UPDATE ON `_siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(13, OLD.subject, OLD.object, '', '');
    END IF;
    CALL ontodb_forget(13, OLD.subject, OLD.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_13_not_siblings_before_delete` BEFORE DELETE ON `_siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_13_not_siblings_after_delete` AFTER DELETE ON `_siblings` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(13, OLD.subject, OLD.object, '', '');
  CALL ontodb_withdraw(13, OLD.subject, OLD.object, '', '');
END IF//

CREATE TRIGGER `ontodb_14_sisters_before_insert` BEFORE INSERT ON `sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(14, NEW.subject, NEW.object, '', '');
  END IF;
  -- sisters SubPropertyOf siblings  (sisters.ttl:20)
  IF NOT EXISTS (SELECT 1 FROM `siblings` WHERE `siblings`.subject = NEW.subject AND `siblings`.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_note(12, NEW.subject, NEW.object, '', '', 15);
    INSERT INTO `siblings` (subject, object, asserted) VALUES (NEW.subject, NEW.object, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_14_sisters_after_insert` AFTER INSERT ON `sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_sisters` t2_ WHERE t2_.subject = NEW.subject AND t2_.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'sisters(x, y) contradicts not sisters(x, y)', CONCAT('sisters(', NEW.subject, ', ', NEW.object, ') contradicts not sisters(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(14, NEW.subject, NEW.object, '', '');
    CALL ontodb_forget(14, NEW.subject, NEW.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_14_sisters_before_update` BEFORE UPDATE ON `sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(14, OLD.subject, OLD.object, '', '');
    END IF;
    CALL ontodb_forget(14, OLD.subject, OLD.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_14_sisters_before_delete` BEFORE DELETE ON `sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_14_sisters_after_delete` AFTER DELETE ON `sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(14, OLD.subject, OLD.object, '', '');
  CALL ontodb_withdraw(14, OLD.subject, OLD.object, '', '');
END IF//

CREATE TRIGGER `ontodb_15_not_sisters_before_insert` BEFORE INSERT ON `_sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(15, NEW.subject, NEW.object, '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_15_not_sisters_after_insert` AFTER INSERT ON `_sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `sisters` t1_ WHERE t1_.subject = NEW.subject AND t1_.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'sisters(x, y) contradicts not sisters(x, y)', CONCAT('sisters(', NEW.subject, ', ', NEW.object, ') contradicts not sisters(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(15, NEW.subject, NEW.object, '', '');
    CALL ontodb_forget(15, NEW.subject, NEW.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_15_not_sisters_before_update` BEFORE UPDATE ON `_sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'an UPDATE can only set asserted to 1; use ontodb_untell and ontodb_tell', NULL);
  END IF;
  IF NEW.asserted = 1 THEN
    IF NOT (@ontodb_busy <=> NOW(6) + 0) THEN
      CALL ontodb_begin();
      CALL ontodb_record(15, OLD.subject, OLD.object, '', '');
    END IF;
    CALL ontodb_forget(15, OLD.subject, OLD.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_15_not_sisters_before_delete` BEFORE DELETE ON `_sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- sisters SubPropertyOf siblings  (sisters.ttl:20)
  IF EXISTS (SELECT 1 FROM `_siblings` t1_ WHERE t1_.subject = OLD.subject AND t1_.object = OLD.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not sisters follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_15_not_sisters_after_delete` AFTER DELETE ON `_sisters` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(15, OLD.subject, OLD.object, '', '');
  CALL ontodb_withdraw(15, OLD.subject, OLD.object, '', '');
END IF//

-- The constraints and rules that join with a new row. The part is its relation.
CREATE PROCEDURE ontodb_joins_0(p_part BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_person` t2_ WHERE t2_.id = p_subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Person(x) contradicts not Person(x)', CONCAT('Person(', p_subject, ') contradicts not Person(', p_subject, ')'));
  END IF;
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  IF EXISTS (SELECT 1 FROM `has_ssn` t2_ STRAIGHT_JOIN `has_ssn` t3_ WHERE t2_.subject = p_subject AND t2_.object IS NOT NULL AND t3_.subject = p_subject AND t3_.object IS NOT NULL AND NOT (t2_.object_key = t3_.object_key) LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30003, 'key', 'hasSSN(x, y) and hasSSN(x, z) cannot both hold', CONCAT('hasSSN(', p_subject, ', y) and hasSSN(', p_subject, ', z) cannot both hold'));
  END IF;
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, 4, p_subject, '', '', '', 11, @ontodb_change FROM `_male` t2_ WHERE t2_.id = p_subject AND NOT EXISTS (SELECT 1 FROM `female` WHERE `female`.id = p_subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
  -- Person SubClassOf Female or Male  (sisters.ttl:17)
  INSERT INTO ontodb_work (phase, relation, subject, object, datatype, lang, rule, change_no)
    SELECT 1, 6, p_subject, '', '', '', 12, @ontodb_change FROM `_female` t2_ WHERE t2_.id = p_subject AND NOT EXISTS (SELECT 1 FROM `male` WHERE `male`.id = p_subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
  -- Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
  CALL ontodb_enqueue(1, 10, p_subject, NULL, '', '', 19);
END//

-- Removes the rows that have lost their last reason.
CREATE PROCEDURE ontodb_sweep0_0(p_part BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  -- hasSSN
  IF EXISTS (SELECT 1 FROM `has_ssn` WHERE `has_ssn`.subject = p_subject AND `has_ssn`.object IS NULL AND NOT (EXISTS (SELECT 1 FROM `person` t1_ WHERE t1_.id = `has_ssn`.subject LOCK IN SHARE MODE)) LOCK IN SHARE MODE) THEN
    DELETE FROM `has_ssn` WHERE `has_ssn`.subject = p_subject AND `has_ssn`.object IS NULL AND NOT (EXISTS (SELECT 1 FROM `person` t1_ WHERE t1_.id = `has_ssn`.subject LOCK IN SHARE MODE)) LIMIT 9223372036854775807;
  END IF;
END//

-- Doubts a suspected fact unless it is still asserted, and suspects what follows from it.
CREATE PROCEDURE ontodb_spread(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 9 THEN
    IF p_shelf < 5 THEN
      IF p_shelf = 0 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `label` WHERE d_.id = p_id AND `label`.subject = d_.subject AND `label`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 2 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `comment` WHERE d_.id = p_id AND `comment`.subject = d_.subject AND `comment`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 4 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `female` WHERE d_.id = p_id AND `female`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 5 THEN
      IF p_shelf = 5 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_female` WHERE d_.id = p_id AND `_female`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 6 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `male` WHERE d_.id = p_id AND `male`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 7 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_male` WHERE d_.id = p_id AND `_male`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 8 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` WHERE d_.id = p_id AND `person`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ STRAIGHT_JOIN `_male` t2_ WHERE d_.id = p_id AND t2_.id = d_.subject LOCK IN SHARE MODE;
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ STRAIGHT_JOIN `_female` t2_ WHERE d_.id = p_id AND t2_.id = d_.subject LOCK IN SHARE MODE;
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 10, d_.subject, '', '', '', 4, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 9 THEN
    IF p_shelf < 12 THEN
      IF p_shelf = 9 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` WHERE d_.id = p_id AND `_person`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 5, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 7, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 10 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `has_ssn` WHERE d_.id = p_id AND `has_ssn`.subject = d_.subject AND `has_ssn`.object_key = d_.object_key AND `has_ssn`.object IS NOT NULL AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 8 AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 11 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_has_ssn` WHERE d_.id = p_id AND `_has_ssn`.subject = d_.subject AND `_has_ssn`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 12 THEN
      IF p_shelf = 12 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `siblings` WHERE d_.id = p_id AND `siblings`.subject = d_.subject AND `siblings`.object = d_.object AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 8 AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 8, d_.object, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 8 AND ontodb_implied.subject = d_.object LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 13 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_siblings` WHERE d_.id = p_id AND `_siblings`.subject = d_.subject AND `_siblings`.object = d_.object AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 15, d_.subject, d_.object, '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 14 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `sisters` WHERE d_.id = p_id AND `sisters`.subject = d_.subject AND `sisters`.object = d_.object AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 12, d_.subject, d_.object, '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 15 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_sisters` WHERE d_.id = p_id AND `_sisters`.subject = d_.subject AND `_sisters`.object = d_.object AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
  END IF;
END//

-- Saves a doubted fact that follows from undoubted ones, or notes that a foreign key needs it.
CREATE PROCEDURE ontodb_review(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 7 THEN
    IF p_shelf = 4 THEN
      CALL ontodb_save(p_id, (SELECT 11 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` t1_ STRAIGHT_JOIN `_male` t2_ WHERE d_.id = p_id AND t1_.id = d_.subject AND t2_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 8 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 7 AND `ontodb_doubt`.subject = t2_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 5 THEN
      CALL ontodb_save(p_id, (SELECT 7 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 9 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 6 THEN
      CALL ontodb_save(p_id, (SELECT 12 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` t1_ STRAIGHT_JOIN `_female` t2_ WHERE d_.id = p_id AND t1_.id = d_.subject AND t2_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 8 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 5 AND `ontodb_doubt`.subject = t2_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
  END IF;
  IF p_shelf >= 7 THEN
    IF p_shelf = 7 THEN
      CALL ontodb_save(p_id, (SELECT 9 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 9 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 8 THEN
      CALL ontodb_save(p_id, (SELECT 6 FROM ontodb_doubt d_ STRAIGHT_JOIN `female` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 4 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      CALL ontodb_save(p_id, (SELECT 8 FROM ontodb_doubt d_ STRAIGHT_JOIN `male` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 6 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `siblings` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 13 FROM ontodb_doubt d_ STRAIGHT_JOIN `siblings` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `siblings` t1_ WHERE d_.id = p_id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 14 FROM ontodb_doubt d_ STRAIGHT_JOIN `siblings` t1_ WHERE d_.id = p_id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `has_ssn` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND t1_.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 10 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 17 FROM ontodb_doubt d_ STRAIGHT_JOIN `has_ssn` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND t1_.object IS NOT NULL AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 10 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 12 THEN
      CALL ontodb_save(p_id, (SELECT 15 FROM ontodb_doubt d_ STRAIGHT_JOIN `sisters` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND t1_.object = d_.object AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 14 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 15 THEN
      CALL ontodb_save(p_id, (SELECT 16 FROM ontodb_doubt d_ STRAIGHT_JOIN `_siblings` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND t1_.object = d_.object AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 13 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
  END IF;
END//

-- Deletes a doubted fact, or if a rule saved it, marks it as inferred by that.
CREATE PROCEDURE ontodb_erase(p_shelf BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 9 THEN
    IF p_shelf < 5 THEN
      IF p_shelf = 0 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `label` WHERE `label`.subject = p_subject AND `label`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `label` SET asserted = 0 WHERE `label`.subject = p_subject AND `label`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 2 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `comment` WHERE `comment`.subject = p_subject AND `comment`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `comment` SET asserted = 0 WHERE `comment`.subject = p_subject AND `comment`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 4 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `female` WHERE `female`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `female` SET asserted = 0 WHERE `female`.id = p_subject;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 5 THEN
      IF p_shelf = 5 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_female` WHERE `_female`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_female` SET asserted = 0 WHERE `_female`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 6 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `male` WHERE `male`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `male` SET asserted = 0 WHERE `male`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 7 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_male` WHERE `_male`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_male` SET asserted = 0 WHERE `_male`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 8 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `person` WHERE `person`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `person` SET asserted = 0 WHERE `person`.id = p_subject;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 9 THEN
    IF p_shelf < 12 THEN
      IF p_shelf = 9 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_person` WHERE `_person`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_person` SET asserted = 0 WHERE `_person`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 10 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `has_ssn` WHERE `has_ssn`.subject = p_subject AND `has_ssn`.object_key = p_object_key AND `has_ssn`.object IS NOT NULL;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `has_ssn` SET asserted = 0 WHERE `has_ssn`.subject = p_subject AND `has_ssn`.object_key = p_object_key AND `has_ssn`.object IS NOT NULL;
        END IF;
      END IF;
      IF p_shelf = 11 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_has_ssn` WHERE `_has_ssn`.subject = p_subject AND `_has_ssn`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_has_ssn` SET asserted = 0 WHERE `_has_ssn`.subject = p_subject AND `_has_ssn`.object_key = p_object_key;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 12 THEN
      IF p_shelf = 12 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `siblings` WHERE `siblings`.subject = p_subject AND `siblings`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `siblings` SET asserted = 0 WHERE `siblings`.subject = p_subject AND `siblings`.object = p_object;
        END IF;
      END IF;
      IF p_shelf = 13 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_siblings` WHERE `_siblings`.subject = p_subject AND `_siblings`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_siblings` SET asserted = 0 WHERE `_siblings`.subject = p_subject AND `_siblings`.object = p_object;
        END IF;
      END IF;
      IF p_shelf = 14 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `sisters` WHERE `sisters`.subject = p_subject AND `sisters`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `sisters` SET asserted = 0 WHERE `sisters`.subject = p_subject AND `sisters`.object = p_object;
        END IF;
      END IF;
      IF p_shelf = 15 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_sisters` WHERE `_sisters`.subject = p_subject AND `_sisters`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_sisters` SET asserted = 0 WHERE `_sisters`.subject = p_subject AND `_sisters`.object = p_object;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_rule IS NULL THEN
    DELETE FROM ontodb_implied WHERE ontodb_implied.relation = p_relation AND ontodb_implied.subject = p_subject;
    UPDATE ontodb_held SET retry = 1 WHERE companion = 0 AND individual IN (p_subject, p_object) LIMIT 9223372036854775807;
  END IF;
  CALL ontodb_forget(p_relation, p_subject, p_object, p_datatype, p_lang);
  IF p_rule IS NOT NULL THEN
    CALL ontodb_note(p_relation, p_subject, p_object, p_datatype, p_lang, p_rule);
  END IF;
END//

-- Gives a subject its NULL row, or takes it away, as its classes now say.
CREATE PROCEDURE ontodb_refill(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_shelf = 10 THEN
    IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject LOCK IN SHARE MODE) THEN
      IF NOT EXISTS (SELECT 1 FROM `has_ssn` WHERE `has_ssn`.subject = p_subject LOCK IN SHARE MODE) THEN
        INSERT INTO `has_ssn` (subject, object, asserted) VALUES (p_subject, NULL, 0);
      END IF;
    END IF;
    IF NOT (EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject LOCK IN SHARE MODE)) THEN
      DELETE FROM `has_ssn` WHERE `has_ssn`.subject = p_subject AND object IS NULL;
    END IF;
  END IF;
END//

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
  CALL ontodb_take((SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, CASE WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/sisters#' AND CHAR_LENGTH(substr(p_subject, 28)) > 0 AND substr(p_subject, 28) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 28)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' AND NOT (CAST(substr(p_subject, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_') AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_') AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') THEN INSERT(substr(p_subject, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:', substr(p_subject, 38))
    WHEN CAST(substr(p_subject, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:', substr(p_subject, 34))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:', substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/sisters#' THEN CONCAT('<', p_subject, '>') ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/sisters#' AND CHAR_LENGTH(substr(p_object, 28)) > 0 AND substr(p_object, 28) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 28)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' AND NOT (CAST(substr(p_object, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_') AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_') AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') THEN INSERT(substr(p_object, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:', substr(p_object, 38))
    WHEN CAST(substr(p_object, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:', substr(p_object, 34))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:', substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/sisters#' THEN CONCAT('<', p_object, '>') ELSE p_object END ELSE p_object END, p_datatype, p_lang);
END//

DELIMITER ;

