-- Pupil
-- Foreign key: Pupil SubClassOf Person  (school.ttl:13)
CREATE TABLE `pupil` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_7 FOREIGN KEY (id) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not Pupil
CREATE TABLE `_pupil` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- Teacher
-- Foreign key: Teacher SubClassOf Person  (school.ttl:12)
CREATE TABLE `teacher` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_5 FOREIGN KEY (id) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not Teacher
CREATE TABLE `_teacher` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- fullname
-- Foreign key: fullname Domain Person  (school.ttl:15)
CREATE TABLE `fullname` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190)),
  CONSTRAINT ontodb_rule_10 FOREIGN KEY (subject) REFERENCES `person` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not fullname
CREATE TABLE `_fullname` (
  subject VARCHAR(381) NOT NULL,
  object LONGTEXT NOT NULL,
  datatype VARCHAR(381) NOT NULL DEFAULT 'xsd:string',
  lang VARCHAR(381) NOT NULL DEFAULT '',
  object_key VARCHAR(64) NOT NULL DEFAULT '' INVISIBLE,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object_key),
  KEY (object(190))
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- teaches
-- Foreign key: teaches Domain Teacher  (school.ttl:16)
-- Foreign key: teaches Range Pupil  (school.ttl:16)
CREATE TABLE `teaches` (
  subject VARCHAR(381) NOT NULL,
  object VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (subject, object),
  KEY (object),
  CONSTRAINT ontodb_rule_12 FOREIGN KEY (subject) REFERENCES `teacher` (id),
  CONSTRAINT ontodb_rule_13 FOREIGN KEY (object) REFERENCES `pupil` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not teaches
CREATE TABLE `_teaches` (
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

-- A part of ontodb_route.
CREATE PROCEDURE ontodb_route_0(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_relation < 8 THEN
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
        IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(4, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `person` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `person` SET asserted = 1 WHERE `person`.id = p_subject;
        END IF;
      END IF;
    END IF;
    IF p_relation >= 5 THEN
      IF p_relation = 5 THEN
        IF NOT EXISTS (SELECT 1 FROM `_person` WHERE `_person`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(5, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_person` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_person` SET asserted = 1 WHERE `_person`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 6 THEN
        IF NOT EXISTS (SELECT 1 FROM `pupil` WHERE `pupil`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(6, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `pupil` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `pupil` SET asserted = 1 WHERE `pupil`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 7 THEN
        IF NOT EXISTS (SELECT 1 FROM `_pupil` WHERE `_pupil`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(7, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_pupil` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_pupil` SET asserted = 1 WHERE `_pupil`.id = p_subject;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_relation >= 8 THEN
    IF p_relation < 11 THEN
      IF p_relation = 8 THEN
        IF NOT EXISTS (SELECT 1 FROM `teacher` WHERE `teacher`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(8, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `teacher` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `teacher` SET asserted = 1 WHERE `teacher`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 9 THEN
        IF NOT EXISTS (SELECT 1 FROM `_teacher` WHERE `_teacher`.id = p_subject LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(9, p_subject, '', '', '', p_rule);
          END IF;
          INSERT INTO `_teacher` (id, asserted) VALUES (p_subject, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_teacher` SET asserted = 1 WHERE `_teacher`.id = p_subject;
        END IF;
      END IF;
      IF p_relation = 10 THEN
        IF NOT EXISTS (SELECT 1 FROM `fullname` WHERE `fullname`.subject = p_subject AND `fullname`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(10, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `fullname` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `fullname` SET asserted = 1 WHERE `fullname`.subject = p_subject AND `fullname`.object_key = p_object_key;
        END IF;
      END IF;
    END IF;
    IF p_relation >= 11 THEN
      IF p_relation = 11 THEN
        IF NOT EXISTS (SELECT 1 FROM `_fullname` WHERE `_fullname`.subject = p_subject AND `_fullname`.object_key = p_object_key LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(11, p_subject, p_object, p_datatype, p_lang, p_rule);
          END IF;
          INSERT INTO `_fullname` (subject, object, datatype, lang, asserted) VALUES (p_subject, p_object, p_datatype, p_lang, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_fullname` SET asserted = 1 WHERE `_fullname`.subject = p_subject AND `_fullname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_relation = 12 THEN
        IF NOT EXISTS (SELECT 1 FROM `teaches` WHERE `teaches`.subject = p_subject AND `teaches`.object = p_object LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(12, p_subject, p_object, '', '', p_rule);
          END IF;
          INSERT INTO `teaches` (subject, object, asserted) VALUES (p_subject, p_object, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `teaches` SET asserted = 1 WHERE `teaches`.subject = p_subject AND `teaches`.object = p_object;
        END IF;
      END IF;
      IF p_relation = 13 THEN
        IF NOT EXISTS (SELECT 1 FROM `_teaches` WHERE `_teaches`.subject = p_subject AND `_teaches`.object = p_object LOCK IN SHARE MODE) THEN
          IF p_rule IS NOT NULL THEN
            CALL ontodb_note(13, p_subject, p_object, '', '', p_rule);
          END IF;
          INSERT INTO `_teaches` (subject, object, asserted) VALUES (p_subject, p_object, 0);
        END IF;
        IF p_rule IS NULL THEN
          UPDATE `_teaches` SET asserted = 1 WHERE `_teaches`.subject = p_subject AND `_teaches`.object = p_object;
        END IF;
      END IF;
    END IF;
  END IF;
END//

CREATE TRIGGER `ontodb_4_person_before_insert` BEFORE INSERT ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(4, NEW.id, '', '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_person_after_insert` AFTER INSERT ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_person` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Person(x) contradicts not Person(x)', CONCAT('Person(', NEW.id, ') contradicts not Person(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(4, NEW.id, '', '', '');
    CALL ontodb_forget(4, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_person_before_update` BEFORE UPDATE ON `person` FOR EACH ROW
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

CREATE TRIGGER `ontodb_4_person_before_delete` BEFORE DELETE ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Teacher SubClassOf Person  (school.ttl:12)
  IF EXISTS (SELECT 1 FROM `teacher` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Person follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- Pupil SubClassOf Person  (school.ttl:13)
  IF EXISTS (SELECT 1 FROM `pupil` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'Person follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- fullname Domain Person  (school.ttl:15)
  IF EXISTS (SELECT 1 FROM `fullname` t1_ WHERE t1_.subject = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'fullname needs Person; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_person_after_delete` AFTER DELETE ON `person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(4, OLD.id, '', '', '');
  CALL ontodb_withdraw(4, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_5_not_person_before_insert` BEFORE INSERT ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(5, NEW.id, '', '', '');
  END IF;
  -- Teacher SubClassOf Person  (school.ttl:12)
  IF NOT EXISTS (SELECT 1 FROM `_teacher` WHERE `_teacher`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(9, NEW.id, '', '', '', 6);
    INSERT INTO `_teacher` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  -- Pupil SubClassOf Person  (school.ttl:13)
  IF NOT EXISTS (SELECT 1 FROM `_pupil` WHERE `_pupil`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(7, NEW.id, '', '', '', 8);
    INSERT INTO `_pupil` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_person_after_insert` AFTER INSERT ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `person` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Person(x) contradicts not Person(x)', CONCAT('Person(', NEW.id, ') contradicts not Person(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(5, NEW.id, '', '', '');
    CALL ontodb_forget(5, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_person_before_update` BEFORE UPDATE ON `_person` FOR EACH ROW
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

CREATE TRIGGER `ontodb_5_not_person_before_delete` BEFORE DELETE ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_5_not_person_after_delete` AFTER DELETE ON `_person` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(5, OLD.id, '', '', '');
  CALL ontodb_withdraw(5, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_6_pupil_before_insert` BEFORE INSERT ON `pupil` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(6, NEW.id, '', '', '');
  END IF;
  -- Pupil SubClassOf Person  (school.ttl:13)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(4, NEW.id, '', '', '', 7);
    INSERT INTO `person` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_pupil_after_insert` AFTER INSERT ON `pupil` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_pupil` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Pupil(x) contradicts not Pupil(x)', CONCAT('Pupil(', NEW.id, ') contradicts not Pupil(', NEW.id, ')'));
  END IF;
  -- Pupil DisjointWith Teacher  (school.ttl:13)
  IF EXISTS (SELECT 1 FROM `teacher` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Pupil(x) contradicts Teacher(x)', CONCAT('Pupil(', NEW.id, ') contradicts Teacher(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(6, NEW.id, '', '', '');
    CALL ontodb_forget(6, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_pupil_before_update` BEFORE UPDATE ON `pupil` FOR EACH ROW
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

CREATE TRIGGER `ontodb_6_pupil_before_delete` BEFORE DELETE ON `pupil` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- teaches Range Pupil  (school.ttl:16)
  IF EXISTS (SELECT 1 FROM `teaches` t1_ WHERE t1_.object = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'teaches needs Pupil; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_pupil_after_delete` AFTER DELETE ON `pupil` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(6, OLD.id, '', '', '');
  CALL ontodb_withdraw(6, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_7_not_pupil_before_insert` BEFORE INSERT ON `_pupil` FOR EACH ROW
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

CREATE TRIGGER `ontodb_7_not_pupil_after_insert` AFTER INSERT ON `_pupil` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `pupil` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Pupil(x) contradicts not Pupil(x)', CONCAT('Pupil(', NEW.id, ') contradicts not Pupil(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(7, NEW.id, '', '', '');
    CALL ontodb_forget(7, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_pupil_before_update` BEFORE UPDATE ON `_pupil` FOR EACH ROW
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

CREATE TRIGGER `ontodb_7_not_pupil_before_delete` BEFORE DELETE ON `_pupil` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Pupil SubClassOf Person  (school.ttl:13)
  IF EXISTS (SELECT 1 FROM `_person` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not Pupil follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_pupil_after_delete` AFTER DELETE ON `_pupil` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(7, OLD.id, '', '', '');
  CALL ontodb_withdraw(7, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_8_teacher_before_insert` BEFORE INSERT ON `teacher` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(8, NEW.id, '', '', '');
  END IF;
  -- Teacher SubClassOf Person  (school.ttl:12)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(4, NEW.id, '', '', '', 5);
    INSERT INTO `person` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_teacher_after_insert` AFTER INSERT ON `teacher` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_teacher` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Teacher(x) contradicts not Teacher(x)', CONCAT('Teacher(', NEW.id, ') contradicts not Teacher(', NEW.id, ')'));
  END IF;
  -- Pupil DisjointWith Teacher  (school.ttl:13)
  IF EXISTS (SELECT 1 FROM `pupil` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Pupil(x) contradicts Teacher(x)', CONCAT('Pupil(', NEW.id, ') contradicts Teacher(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(8, NEW.id, '', '', '');
    CALL ontodb_forget(8, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_teacher_before_update` BEFORE UPDATE ON `teacher` FOR EACH ROW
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

CREATE TRIGGER `ontodb_8_teacher_before_delete` BEFORE DELETE ON `teacher` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- teaches Domain Teacher  (school.ttl:16)
  IF EXISTS (SELECT 1 FROM `teaches` t1_ WHERE t1_.subject = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'teaches needs Teacher; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_teacher_after_delete` AFTER DELETE ON `teacher` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(8, OLD.id, '', '', '');
  CALL ontodb_withdraw(8, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_9_not_teacher_before_insert` BEFORE INSERT ON `_teacher` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(9, NEW.id, '', '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_teacher_after_insert` AFTER INSERT ON `_teacher` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `teacher` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'Teacher(x) contradicts not Teacher(x)', CONCAT('Teacher(', NEW.id, ') contradicts not Teacher(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(9, NEW.id, '', '', '');
    CALL ontodb_forget(9, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_teacher_before_update` BEFORE UPDATE ON `_teacher` FOR EACH ROW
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

CREATE TRIGGER `ontodb_9_not_teacher_before_delete` BEFORE DELETE ON `_teacher` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- Teacher SubClassOf Person  (school.ttl:12)
  IF EXISTS (SELECT 1 FROM `_person` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not Teacher follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_teacher_after_delete` AFTER DELETE ON `_teacher` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(9, OLD.id, '', '', '');
  CALL ontodb_withdraw(9, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_10_fullname_before_insert` BEFORE INSERT ON `fullname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    SET NEW.datatype = CASE WHEN NEW.lang <> '' THEN 'rdf:langString' WHEN (NEW.datatype IS NULL OR NEW.datatype = '') THEN 'xsd:string' ELSE replace(replace(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#', 'xsd:'), 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf:') END, NEW.lang = lower(coalesce(NEW.lang, ''));
    CALL ontodb_begin();
    CALL ontodb_enter(10, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
  IF coalesce(NEW.datatype, '') IN ('', 'xsd:string') THEN
    SET NEW.object_key = coalesce(SHA2(CONCAT(NEW.datatype, '@', NEW.lang, ':', NEW.object), 256), '');
  END IF;
  IF NOT (coalesce(NEW.datatype, '') IN ('', 'xsd:string')) THEN
    SET NEW.object_key = coalesce(SHA2(IF((NEW.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END)))) > 16 AND NEW.datatype NOT IN ('xsd:double', 'xsd:float') AND NEW.object NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(NEW.object, 1, 1) = '-' THEN '-' ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(NEW.object, '-', ''), '+', ''), CASE WHEN instr(NEW.object, '.') THEN '' ELSE '.' END))))), '.', ',') WHEN (IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0) % 1 = 0 AND ABS((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) < 9e18 OR NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(NEW.object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(NEW.object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0), -9e18), 9e18) AS SIGNED))) ELSE CONCAT((IF(NEW.datatype <> 'xsd:string' AND NEW.object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', NEW.object, '0') + 0e0)) END), coalesce(CONCAT(replace(NEW.datatype, 'Stamp', ''), '#', CASE WHEN NEW.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND NEW.object REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))' AND (NEW.datatype = 'xsd:time') = (LOCATE(':', NEW.object) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', NEW.object) = 3, '2000-01-01', LEFT(NEW.object, 10))) * 86400 + SUBSTR(NEW.object, LOCATE(':', NEW.object) - 2, 2) * 3600 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 1, 2) * 60 + SUBSTR(NEW.object, LOCATE(':', NEW.object) + 4, 2) - CASE WHEN substr(NEW.object, -3, 1) = ':' AND substr(NEW.object, -6, 1) IN ('+', '-') THEN (substr(NEW.object, -5, 2) * 60 + substr(NEW.object, -2)) * CASE substr(NEW.object, -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(NEW.object, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(NEW.object, -1) = 'Z' OR substr(NEW.object, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(NEW.datatype, '@', NEW.lang, ':', CASE WHEN NEW.datatype = 'xsd:date' THEN replace(replace(NEW.object, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE WHEN NEW.datatype <> 'xsd:boolean' THEN NEW.object WHEN NEW.object = '1' THEN 'true' WHEN NEW.object = '0' THEN 'false' ELSE NEW.object END END))), 256), '');
  END IF;
  -- fullname Domain Person  (school.ttl:15)
  IF NOT EXISTS (SELECT 1 FROM `person` WHERE `person`.id = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the subject of fullname must be in Person', CONCAT('fullname needs ', NEW.subject, ' to be in Person'));
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_fullname_after_insert` AFTER INSERT ON `fullname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_fullname` t2_ WHERE t2_.subject = NEW.subject AND t2_.object_key = NEW.object_key LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'fullname(x, y) contradicts not fullname(x, y)', CONCAT('fullname(', NEW.subject, ', ', NEW.object, ') contradicts not fullname(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  -- fullname Range xsd:string  (school.ttl:15)
  IF NOT (NEW.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN')) THEN
    CALL ontodb_refuse(30004, 'datatype', 'fullname(x, y) is outside xsd:string', CONCAT('fullname(', NEW.subject, ', ', NEW.object, ') is outside xsd:string'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(10, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(10, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_10_fullname_before_update` BEFORE UPDATE ON `fullname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NOT (NEW.asserted <=> OLD.asserted) AND NOT (NEW.asserted <=> 1) OR NOT (NEW.subject <=> OLD.subject) OR NOT (NEW.object <=> OLD.object) OR NOT (NEW.datatype <=> OLD.datatype) OR NOT (NEW.lang <=> OLD.lang) OR NOT (NEW.object_key <=> OLD.object_key)) THEN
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

CREATE TRIGGER `ontodb_10_fullname_before_delete` BEFORE DELETE ON `fullname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_10_fullname_after_delete` AFTER DELETE ON `fullname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(10, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_11_not_fullname_before_insert` BEFORE INSERT ON `_fullname` FOR EACH ROW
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

CREATE TRIGGER `ontodb_11_not_fullname_after_insert` AFTER INSERT ON `_fullname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `fullname` t1_ WHERE t1_.subject = NEW.subject AND t1_.object_key = NEW.object_key LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'fullname(x, y) contradicts not fullname(x, y)', CONCAT('fullname(', NEW.subject, ', ', NEW.object, ') contradicts not fullname(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(11, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
    CALL ontodb_forget(11, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `ontodb_11_not_fullname_before_update` BEFORE UPDATE ON `_fullname` FOR EACH ROW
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

CREATE TRIGGER `ontodb_11_not_fullname_before_delete` BEFORE DELETE ON `_fullname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_11_not_fullname_after_delete` AFTER DELETE ON `_fullname` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  CALL ontodb_withdraw(11, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
END IF//

CREATE TRIGGER `ontodb_12_teaches_before_insert` BEFORE INSERT ON `teaches` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(12, NEW.subject, NEW.object, '', '');
  END IF;
  -- teaches Domain Teacher  (school.ttl:16)
  IF NOT EXISTS (SELECT 1 FROM `teacher` WHERE `teacher`.id = NEW.subject LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the subject of teaches must be in Teacher', CONCAT('teaches needs ', NEW.subject, ' to be in Teacher'));
  END IF;
  -- teaches Range Pupil  (school.ttl:16)
  IF NOT EXISTS (SELECT 1 FROM `pupil` WHERE `pupil`.id = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30002, 'foreign key', 'the object of teaches must be in Pupil', CONCAT('teaches needs ', NEW.object, ' to be in Pupil'));
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_teaches_after_insert` AFTER INSERT ON `teaches` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_teaches` t2_ WHERE t2_.subject = NEW.subject AND t2_.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'teaches(x, y) contradicts not teaches(x, y)', CONCAT('teaches(', NEW.subject, ', ', NEW.object, ') contradicts not teaches(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(12, NEW.subject, NEW.object, '', '');
    CALL ontodb_forget(12, NEW.subject, NEW.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_12_teaches_before_update` BEFORE UPDATE ON `teaches` FOR EACH ROW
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

CREATE TRIGGER `ontodb_12_teaches_before_delete` BEFORE DELETE ON `teaches` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_12_teaches_after_delete` AFTER DELETE ON `teaches` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(12, OLD.subject, OLD.object, '', '');
  CALL ontodb_withdraw(12, OLD.subject, OLD.object, '', '');
END IF//

CREATE TRIGGER `ontodb_13_not_teaches_before_insert` BEFORE INSERT ON `_teaches` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(13, NEW.subject, NEW.object, '', '');
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_13_not_teaches_after_insert` AFTER INSERT ON `_teaches` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `teaches` t1_ WHERE t1_.subject = NEW.subject AND t1_.object = NEW.object LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'teaches(x, y) contradicts not teaches(x, y)', CONCAT('teaches(', NEW.subject, ', ', NEW.object, ') contradicts not teaches(', NEW.subject, ', ', NEW.object, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(13, NEW.subject, NEW.object, '', '');
    CALL ontodb_forget(13, NEW.subject, NEW.object, '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_13_not_teaches_before_update` BEFORE UPDATE ON `_teaches` FOR EACH ROW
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

CREATE TRIGGER `ontodb_13_not_teaches_before_delete` BEFORE DELETE ON `_teaches` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_13_not_teaches_after_delete` AFTER DELETE ON `_teaches` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(13, OLD.subject, OLD.object, '', '');
  CALL ontodb_withdraw(13, OLD.subject, OLD.object, '', '');
END IF//

-- Doubts a suspected fact unless it is still asserted, and suspects what follows from it.
CREATE PROCEDURE ontodb_spread(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 8 THEN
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
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `person` WHERE d_.id = p_id AND `person`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 5 THEN
      IF p_shelf = 5 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` WHERE d_.id = p_id AND `_person`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 9, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 7, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 6 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `pupil` WHERE d_.id = p_id AND `pupil`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 7 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_pupil` WHERE d_.id = p_id AND `_pupil`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 8 THEN
    IF p_shelf < 11 THEN
      IF p_shelf = 8 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `teacher` WHERE d_.id = p_id AND `teacher`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 9 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_teacher` WHERE d_.id = p_id AND `_teacher`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 10 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `fullname` WHERE d_.id = p_id AND `fullname`.subject = d_.subject AND `fullname`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 4, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 4 AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 11 THEN
      IF p_shelf = 11 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_fullname` WHERE d_.id = p_id AND `_fullname`.subject = d_.subject AND `_fullname`.object_key = d_.object_key AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 12 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `teaches` WHERE d_.id = p_id AND `teaches`.subject = d_.subject AND `teaches`.object = d_.object AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 8 AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
            SELECT 6, d_.object, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = 6 AND ontodb_implied.subject = d_.object LOCK IN SHARE MODE) LOCK IN SHARE MODE;
          UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE id = p_id;
        END IF;
      END IF;
      IF p_shelf = 13 THEN
        IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_teaches` WHERE d_.id = p_id AND `_teaches`.subject = d_.subject AND `_teaches`.object = d_.object AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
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
      CALL ontodb_save(p_id, (SELECT 5 FROM ontodb_doubt d_ STRAIGHT_JOIN `teacher` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 8 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      CALL ontodb_save(p_id, (SELECT 7 FROM ontodb_doubt d_ STRAIGHT_JOIN `pupil` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 6 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `fullname` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 10 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 10 FROM ontodb_doubt d_ STRAIGHT_JOIN `fullname` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 10 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object_key = t1_.object_key AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 6 THEN
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `teaches` t1_ WHERE d_.id = p_id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 13 FROM ontodb_doubt d_ STRAIGHT_JOIN `teaches` t1_ WHERE d_.id = p_id AND t1_.object = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
  END IF;
  IF p_shelf >= 7 THEN
    IF p_shelf = 7 THEN
      CALL ontodb_save(p_id, (SELECT 8 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 5 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 8 THEN
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `teaches` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET needed = 1 WHERE id = p_id AND state = 1;
      END IF;
      CALL ontodb_save(p_id, (SELECT 12 FROM ontodb_doubt d_ STRAIGHT_JOIN `teaches` t1_ WHERE d_.id = p_id AND t1_.subject = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 12 AND `ontodb_doubt`.subject = t1_.subject AND `ontodb_doubt`.object = t1_.object AND `ontodb_doubt`.datatype = '' AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) AND EXISTS (SELECT 1 FROM ontodb_implied WHERE ontodb_implied.relation = d_.relation AND ontodb_implied.subject = d_.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
    IF p_shelf = 9 THEN
      CALL ontodb_save(p_id, (SELECT 6 FROM ontodb_doubt d_ STRAIGHT_JOIN `_person` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 5 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    END IF;
  END IF;
END//

-- Deletes a doubted fact, or if a rule saved it, marks it as inferred by that.
CREATE PROCEDURE ontodb_erase(p_shelf BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 8 THEN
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
          DELETE FROM `person` WHERE `person`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `person` SET asserted = 0 WHERE `person`.id = p_subject;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 5 THEN
      IF p_shelf = 5 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_person` WHERE `_person`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_person` SET asserted = 0 WHERE `_person`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 6 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `pupil` WHERE `pupil`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `pupil` SET asserted = 0 WHERE `pupil`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 7 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_pupil` WHERE `_pupil`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_pupil` SET asserted = 0 WHERE `_pupil`.id = p_subject;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 8 THEN
    IF p_shelf < 11 THEN
      IF p_shelf = 8 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `teacher` WHERE `teacher`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `teacher` SET asserted = 0 WHERE `teacher`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 9 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_teacher` WHERE `_teacher`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_teacher` SET asserted = 0 WHERE `_teacher`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 10 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `fullname` WHERE `fullname`.subject = p_subject AND `fullname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `fullname` SET asserted = 0 WHERE `fullname`.subject = p_subject AND `fullname`.object_key = p_object_key;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 11 THEN
      IF p_shelf = 11 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_fullname` WHERE `_fullname`.subject = p_subject AND `_fullname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_fullname` SET asserted = 0 WHERE `_fullname`.subject = p_subject AND `_fullname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 12 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `teaches` WHERE `teaches`.subject = p_subject AND `teaches`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `teaches` SET asserted = 0 WHERE `teaches`.subject = p_subject AND `teaches`.object = p_object;
        END IF;
      END IF;
      IF p_shelf = 13 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_teaches` WHERE `_teaches`.subject = p_subject AND `_teaches`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_teaches` SET asserted = 0 WHERE `_teaches`.subject = p_subject AND `_teaches`.object = p_object;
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

