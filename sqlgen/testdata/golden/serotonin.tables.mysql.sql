-- GO:0001820 'serotonin secretion'
-- Foreign key: GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
-- Foreign key: GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
CREATE TABLE `go_0001820` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_5 FOREIGN KEY (id) REFERENCES `go_0046903` (id),
  CONSTRAINT ontodb_rule_7 FOREIGN KEY (id) REFERENCES `go_0007269` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not GO:0001820 'serotonin secretion'
CREATE TABLE `_go_0001820` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- GO:0007269 'neurotransmitter secretion'
-- Foreign key: GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
CREATE TABLE `go_0007269` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_3 FOREIGN KEY (id) REFERENCES `go_0046903` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not GO:0007269 'neurotransmitter secretion'
CREATE TABLE `_go_0007269` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- GO:0046903 'secretion'
CREATE TABLE `go_0046903` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not GO:0046903 'secretion'
CREATE TABLE `_go_0046903` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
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
  IF ((instr(p_subject, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(p_subject, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE) OR CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$' OR (CAST(substr(p_subject, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_subject, 1, 9) AS BINARY) = '<https://') AND NOT (CAST(substr(p_subject, 1, 46) AS BINARY) = '<http://purl.obolibrary.org/obo/serotonin.owl#' AND (NOT (instr(substr(p_subject, 47), ':') = 0) OR substr(p_subject, 47) = '>')))) OR p_datatype = '' AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND objects <> '' LOCK IN SHARE MODE) AND (instr(p_object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(p_object, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE) OR CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$' OR (CAST(substr(p_object, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_object, 1, 9) AS BINARY) = '<https://') AND NOT (CAST(substr(p_object, 1, 46) AS BINARY) = '<http://purl.obolibrary.org/obo/serotonin.owl#' AND (NOT (instr(substr(p_object, 47), ':') = 0) OR substr(p_object, 47) = '>'))))) THEN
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
  IF p_relation < 6 THEN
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
      IF NOT EXISTS (SELECT 1 FROM `go_0001820` WHERE `go_0001820`.id = p_subject LOCK IN SHARE MODE) THEN
        IF p_rule IS NOT NULL THEN
          CALL ontodb_note(4, p_subject, '', '', '', p_rule);
        END IF;
        INSERT INTO `go_0001820` (id, asserted) VALUES (p_subject, 0);
      END IF;
      IF p_rule IS NULL THEN
        UPDATE `go_0001820` SET asserted = 1 WHERE `go_0001820`.id = p_subject;
      END IF;
    END IF;
    IF p_relation = 5 THEN
      IF NOT EXISTS (SELECT 1 FROM `_go_0001820` WHERE `_go_0001820`.id = p_subject LOCK IN SHARE MODE) THEN
        IF p_rule IS NOT NULL THEN
          CALL ontodb_note(5, p_subject, '', '', '', p_rule);
        END IF;
        INSERT INTO `_go_0001820` (id, asserted) VALUES (p_subject, 0);
      END IF;
      IF p_rule IS NULL THEN
        UPDATE `_go_0001820` SET asserted = 1 WHERE `_go_0001820`.id = p_subject;
      END IF;
    END IF;
  END IF;
  IF p_relation >= 6 THEN
    IF p_relation = 6 THEN
      IF NOT EXISTS (SELECT 1 FROM `go_0007269` WHERE `go_0007269`.id = p_subject LOCK IN SHARE MODE) THEN
        IF p_rule IS NOT NULL THEN
          CALL ontodb_note(6, p_subject, '', '', '', p_rule);
        END IF;
        INSERT INTO `go_0007269` (id, asserted) VALUES (p_subject, 0);
      END IF;
      IF p_rule IS NULL THEN
        UPDATE `go_0007269` SET asserted = 1 WHERE `go_0007269`.id = p_subject;
      END IF;
    END IF;
    IF p_relation = 7 THEN
      IF NOT EXISTS (SELECT 1 FROM `_go_0007269` WHERE `_go_0007269`.id = p_subject LOCK IN SHARE MODE) THEN
        IF p_rule IS NOT NULL THEN
          CALL ontodb_note(7, p_subject, '', '', '', p_rule);
        END IF;
        INSERT INTO `_go_0007269` (id, asserted) VALUES (p_subject, 0);
      END IF;
      IF p_rule IS NULL THEN
        UPDATE `_go_0007269` SET asserted = 1 WHERE `_go_0007269`.id = p_subject;
      END IF;
    END IF;
    IF p_relation = 8 THEN
      IF NOT EXISTS (SELECT 1 FROM `go_0046903` WHERE `go_0046903`.id = p_subject LOCK IN SHARE MODE) THEN
        IF p_rule IS NOT NULL THEN
          CALL ontodb_note(8, p_subject, '', '', '', p_rule);
        END IF;
        INSERT INTO `go_0046903` (id, asserted) VALUES (p_subject, 0);
      END IF;
      IF p_rule IS NULL THEN
        UPDATE `go_0046903` SET asserted = 1 WHERE `go_0046903`.id = p_subject;
      END IF;
    END IF;
    IF p_relation = 9 THEN
      IF NOT EXISTS (SELECT 1 FROM `_go_0046903` WHERE `_go_0046903`.id = p_subject LOCK IN SHARE MODE) THEN
        IF p_rule IS NOT NULL THEN
          CALL ontodb_note(9, p_subject, '', '', '', p_rule);
        END IF;
        INSERT INTO `_go_0046903` (id, asserted) VALUES (p_subject, 0);
      END IF;
      IF p_rule IS NULL THEN
        UPDATE `_go_0046903` SET asserted = 1 WHERE `_go_0046903`.id = p_subject;
      END IF;
    END IF;
  END IF;
END//

CREATE TRIGGER `ontodb_4_go_0001820_before_insert` BEFORE INSERT ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(4, NEW.id, '', '', '');
  END IF;
  -- GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
  IF NOT EXISTS (SELECT 1 FROM `go_0046903` WHERE `go_0046903`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(8, NEW.id, '', '', '', 5);
    INSERT INTO `go_0046903` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  -- GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
  IF NOT EXISTS (SELECT 1 FROM `go_0007269` WHERE `go_0007269`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(6, NEW.id, '', '', '', 7);
    INSERT INTO `go_0007269` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_go_0001820_after_insert` AFTER INSERT ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_go_0001820` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'GO:0001820(x) contradicts not GO:0001820(x)', CONCAT('GO:0001820(', NEW.id, ') contradicts not GO:0001820(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(4, NEW.id, '', '', '');
    CALL ontodb_forget(4, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_4_go_0001820_before_update` BEFORE UPDATE ON `go_0001820` FOR EACH ROW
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

CREATE TRIGGER `ontodb_4_go_0001820_before_delete` BEFORE DELETE ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_4_go_0001820_after_delete` AFTER DELETE ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(4, OLD.id, '', '', '');
  CALL ontodb_withdraw(4, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_5_not_go_0001820_before_insert` BEFORE INSERT ON `_go_0001820` FOR EACH ROW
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

CREATE TRIGGER `ontodb_5_not_go_0001820_after_insert` AFTER INSERT ON `_go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `go_0001820` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'GO:0001820(x) contradicts not GO:0001820(x)', CONCAT('GO:0001820(', NEW.id, ') contradicts not GO:0001820(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(5, NEW.id, '', '', '');
    CALL ontodb_forget(5, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_go_0001820_before_update` BEFORE UPDATE ON `_go_0001820` FOR EACH ROW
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

CREATE TRIGGER `ontodb_5_not_go_0001820_before_delete` BEFORE DELETE ON `_go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
  IF EXISTS (SELECT 1 FROM `_go_0046903` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not GO:0001820 follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
  IF EXISTS (SELECT 1 FROM `_go_0007269` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not GO:0001820 follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_5_not_go_0001820_after_delete` AFTER DELETE ON `_go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(5, OLD.id, '', '', '');
  CALL ontodb_withdraw(5, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_before_insert` BEFORE INSERT ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(6, NEW.id, '', '', '');
  END IF;
  -- GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
  IF NOT EXISTS (SELECT 1 FROM `go_0046903` WHERE `go_0046903`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(8, NEW.id, '', '', '', 3);
    INSERT INTO `go_0046903` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_after_insert` AFTER INSERT ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_go_0007269` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'GO:0007269(x) contradicts not GO:0007269(x)', CONCAT('GO:0007269(', NEW.id, ') contradicts not GO:0007269(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(6, NEW.id, '', '', '');
    CALL ontodb_forget(6, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_before_update` BEFORE UPDATE ON `go_0007269` FOR EACH ROW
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

CREATE TRIGGER `ontodb_6_go_0007269_before_delete` BEFORE DELETE ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
  IF EXISTS (SELECT 1 FROM `go_0001820` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'GO:0007269 follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_after_delete` AFTER DELETE ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(6, OLD.id, '', '', '');
  CALL ontodb_withdraw(6, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_before_insert` BEFORE INSERT ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(7, NEW.id, '', '', '');
  END IF;
  -- GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
  IF NOT EXISTS (SELECT 1 FROM `_go_0001820` WHERE `_go_0001820`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(5, NEW.id, '', '', '', 8);
    INSERT INTO `_go_0001820` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_after_insert` AFTER INSERT ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `go_0007269` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'GO:0007269(x) contradicts not GO:0007269(x)', CONCAT('GO:0007269(', NEW.id, ') contradicts not GO:0007269(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(7, NEW.id, '', '', '');
    CALL ontodb_forget(7, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_before_update` BEFORE UPDATE ON `_go_0007269` FOR EACH ROW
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

CREATE TRIGGER `ontodb_7_not_go_0007269_before_delete` BEFORE DELETE ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
  IF EXISTS (SELECT 1 FROM `_go_0046903` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'not GO:0007269 follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_after_delete` AFTER DELETE ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(7, OLD.id, '', '', '');
  CALL ontodb_withdraw(7, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_8_go_0046903_before_insert` BEFORE INSERT ON `go_0046903` FOR EACH ROW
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

CREATE TRIGGER `ontodb_8_go_0046903_after_insert` AFTER INSERT ON `go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `_go_0046903` t2_ WHERE t2_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'GO:0046903(x) contradicts not GO:0046903(x)', CONCAT('GO:0046903(', NEW.id, ') contradicts not GO:0046903(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(8, NEW.id, '', '', '');
    CALL ontodb_forget(8, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_go_0046903_before_update` BEFORE UPDATE ON `go_0046903` FOR EACH ROW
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

CREATE TRIGGER `ontodb_8_go_0046903_before_delete` BEFORE DELETE ON `go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
  -- GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
  IF EXISTS (SELECT 1 FROM `go_0007269` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'GO:0046903 follows from other facts; use ontodb_untell', NULL);
  END IF;
  -- GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
  IF EXISTS (SELECT 1 FROM `go_0001820` t1_ WHERE t1_.id = OLD.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30007, 'still needed', 'GO:0046903 follows from other facts; use ontodb_untell', NULL);
  END IF;
END IF//

CREATE TRIGGER `ontodb_8_go_0046903_after_delete` AFTER DELETE ON `go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(8, OLD.id, '', '', '');
  CALL ontodb_withdraw(8, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_before_insert` BEFORE INSERT ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF (NEW.asserted <> 0 OR NOT (@ontodb_busy <=> NOW(6) + 0)) THEN
    IF NOT (NEW.asserted <=> 1) THEN
      CALL ontodb_refuse(30008, 'bad row', 'asserted must be 1; only rules infer', NULL);
    END IF;
    CALL ontodb_begin();
    CALL ontodb_enter(9, NEW.id, '', '', '');
  END IF;
  -- GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
  IF NOT EXISTS (SELECT 1 FROM `_go_0007269` WHERE `_go_0007269`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(7, NEW.id, '', '', '', 4);
    INSERT INTO `_go_0007269` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  -- GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
  IF NOT EXISTS (SELECT 1 FROM `_go_0001820` WHERE `_go_0001820`.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_note(5, NEW.id, '', '', '', 6);
    INSERT INTO `_go_0001820` (id, asserted) VALUES (NEW.id, 0);
  END IF;
  IF NEW.asserted <> 0 THEN
    SET @ontodb_busy = NULL;
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_after_insert` AFTER INSERT ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  -- nothing is both so and not so
  IF EXISTS (SELECT 1 FROM `go_0046903` t1_ WHERE t1_.id = NEW.id LOCK IN SHARE MODE) THEN
    CALL ontodb_refuse(30001, 'conflict', 'GO:0046903(x) contradicts not GO:0046903(x)', CONCAT('GO:0046903(', NEW.id, ') contradicts not GO:0046903(', NEW.id, ')'));
  END IF;
  IF NEW.asserted <> 0 THEN
    CALL ontodb_record(9, NEW.id, '', '', '');
    CALL ontodb_forget(9, NEW.id, '', '', '');
  END IF;
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_before_update` BEFORE UPDATE ON `_go_0046903` FOR EACH ROW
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

CREATE TRIGGER `ontodb_9_not_go_0046903_before_delete` BEFORE DELETE ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_begin();
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_after_delete` AFTER DELETE ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_forget(9, OLD.id, '', '', '');
  CALL ontodb_withdraw(9, OLD.id, '', '', '');
END IF//

-- Doubts a suspected fact unless it is still asserted, and suspects what follows from it.
CREATE PROCEDURE ontodb_spread(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 6 THEN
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
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `go_0001820` WHERE d_.id = p_id AND `go_0001820`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
        INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
          SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
        INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
          SELECT 6, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
        UPDATE ontodb_doubt SET state = 1, depth = 2 WHERE id = p_id;
      END IF;
    END IF;
    IF p_shelf = 5 THEN
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_go_0001820` WHERE d_.id = p_id AND `_go_0001820`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 6 THEN
    IF p_shelf = 6 THEN
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `go_0007269` WHERE d_.id = p_id AND `go_0007269`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
        INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
          SELECT 8, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
        UPDATE ontodb_doubt SET state = 1, depth = 1 WHERE id = p_id;
      END IF;
    END IF;
    IF p_shelf = 7 THEN
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_go_0007269` WHERE d_.id = p_id AND `_go_0007269`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
        INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
          SELECT 5, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
        UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
      END IF;
    END IF;
    IF p_shelf = 8 THEN
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `go_0046903` WHERE d_.id = p_id AND `go_0046903`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
        UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
      END IF;
    END IF;
    IF p_shelf = 9 THEN
      IF EXISTS (SELECT 1 FROM ontodb_doubt d_ STRAIGHT_JOIN `_go_0046903` WHERE d_.id = p_id AND `_go_0046903`.id = d_.subject AND asserted <= d_.stated LOCK IN SHARE MODE) THEN
        INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
          SELECT 7, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
        INSERT INTO ontodb_doubt (relation, subject, object, datatype, lang, state, stated)
          SELECT 5, d_.subject, '', '', '', 0, 0 FROM ontodb_doubt d_ WHERE d_.id = p_id LOCK IN SHARE MODE;
        UPDATE ontodb_doubt SET state = 1, depth = 0 WHERE id = p_id;
      END IF;
    END IF;
  END IF;
END//

-- Saves a doubted fact that follows from undoubted ones, or notes that a foreign key needs it.
CREATE PROCEDURE ontodb_review(p_shelf BIGINT, p_id BIGINT, p_relation BIGINT, p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shelf = 5 THEN
    CALL ontodb_save(p_id, (SELECT 6 FROM ontodb_doubt d_ STRAIGHT_JOIN `_go_0046903` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 9 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    CALL ontodb_save(p_id, (SELECT 8 FROM ontodb_doubt d_ STRAIGHT_JOIN `_go_0007269` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 7 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  IF p_shelf = 6 THEN
    CALL ontodb_save(p_id, (SELECT 7 FROM ontodb_doubt d_ STRAIGHT_JOIN `go_0001820` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 4 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  IF p_shelf = 7 THEN
    CALL ontodb_save(p_id, (SELECT 4 FROM ontodb_doubt d_ STRAIGHT_JOIN `_go_0046903` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 9 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
  END IF;
  IF p_shelf = 8 THEN
    CALL ontodb_save(p_id, (SELECT 3 FROM ontodb_doubt d_ STRAIGHT_JOIN `go_0007269` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 6 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
    CALL ontodb_save(p_id, (SELECT 5 FROM ontodb_doubt d_ STRAIGHT_JOIN `go_0001820` t1_ WHERE d_.id = p_id AND t1_.id = d_.subject AND NOT EXISTS (SELECT 1 FROM `ontodb_doubt` WHERE `ontodb_doubt`.relation = 4 AND `ontodb_doubt`.subject = t1_.id AND ontodb_doubt.state = 1 LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE));
  END IF;
END//

-- Deletes a doubted fact, or if a rule saved it, marks it as inferred by that.
CREATE PROCEDURE ontodb_erase(p_shelf BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 6 THEN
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
        DELETE FROM `go_0001820` WHERE `go_0001820`.id = p_subject;
      END IF;
      IF p_rule IS NOT NULL THEN
        UPDATE `go_0001820` SET asserted = 0 WHERE `go_0001820`.id = p_subject;
      END IF;
    END IF;
    IF p_shelf = 5 THEN
      IF p_rule IS NULL THEN
        DELETE FROM `_go_0001820` WHERE `_go_0001820`.id = p_subject;
      END IF;
      IF p_rule IS NOT NULL THEN
        UPDATE `_go_0001820` SET asserted = 0 WHERE `_go_0001820`.id = p_subject;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 6 THEN
    IF p_shelf = 6 THEN
      IF p_rule IS NULL THEN
        DELETE FROM `go_0007269` WHERE `go_0007269`.id = p_subject;
      END IF;
      IF p_rule IS NOT NULL THEN
        UPDATE `go_0007269` SET asserted = 0 WHERE `go_0007269`.id = p_subject;
      END IF;
    END IF;
    IF p_shelf = 7 THEN
      IF p_rule IS NULL THEN
        DELETE FROM `_go_0007269` WHERE `_go_0007269`.id = p_subject;
      END IF;
      IF p_rule IS NOT NULL THEN
        UPDATE `_go_0007269` SET asserted = 0 WHERE `_go_0007269`.id = p_subject;
      END IF;
    END IF;
    IF p_shelf = 8 THEN
      IF p_rule IS NULL THEN
        DELETE FROM `go_0046903` WHERE `go_0046903`.id = p_subject;
      END IF;
      IF p_rule IS NOT NULL THEN
        UPDATE `go_0046903` SET asserted = 0 WHERE `go_0046903`.id = p_subject;
      END IF;
    END IF;
    IF p_shelf = 9 THEN
      IF p_rule IS NULL THEN
        DELETE FROM `_go_0046903` WHERE `_go_0046903`.id = p_subject;
      END IF;
      IF p_rule IS NOT NULL THEN
        UPDATE `_go_0046903` SET asserted = 0 WHERE `_go_0046903`.id = p_subject;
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
  CALL ontodb_take((SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, CASE WHEN CAST(substr(p_subject, 1, 45) AS BINARY) = 'http://purl.obolibrary.org/obo/serotonin.owl#' AND CHAR_LENGTH(substr(p_subject, 46)) > 0 AND substr(p_subject, 46) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 46)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_subject, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 45) AS BINARY) = 'http://purl.obolibrary.org/obo/serotonin.owl#' THEN CONCAT('<', p_subject, '>') ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE WHEN CAST(substr(p_object, 1, 45) AS BINARY) = 'http://purl.obolibrary.org/obo/serotonin.owl#' AND CHAR_LENGTH(substr(p_object, 46)) > 0 AND substr(p_object, 46) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 46)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/' AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_object, 32), CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1), '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 45) AS BINARY) = 'http://purl.obolibrary.org/obo/serotonin.owl#' THEN CONCAT('<', p_object, '>') ELSE p_object END ELSE p_object END, p_datatype, p_lang);
END//

DELIMITER ;

