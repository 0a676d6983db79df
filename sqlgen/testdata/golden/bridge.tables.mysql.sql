DELIMITER //

-- Completes the inferences of a client's row.
CREATE PROCEDURE ontodb_finish() SQL SECURITY INVOKER
BEGIN
  SET @ontodb_busy = NOW(6) + 0;
  CALL ontodb_drain();
  SET @ontodb_busy = NULL;
  CALL ontodb_push_0();
END//

-- Deletes a doubted fact, or if a rule saved it, marks it as inferred by that.
CREATE PROCEDURE ontodb_erase(p_shelf BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4, p_rule BIGINT, p_object_key LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF p_shelf < 10 THEN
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
          DELETE FROM `faculty` WHERE `faculty`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `faculty` SET asserted = 0 WHERE `faculty`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 5 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_faculty` WHERE `_faculty`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_faculty` SET asserted = 0 WHERE `_faculty`.id = p_subject;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 6 THEN
      IF p_shelf = 6 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `person` WHERE `person`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `person` SET asserted = 0 WHERE `person`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 7 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_person` WHERE `_person`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_person` SET asserted = 0 WHERE `_person`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 8 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `professor` WHERE `professor`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `professor` SET asserted = 0 WHERE `professor`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 9 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_professor` WHERE `_professor`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_professor` SET asserted = 0 WHERE `_professor`.id = p_subject;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_shelf >= 10 THEN
    IF p_shelf < 14 THEN
      IF p_shelf = 10 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `student` WHERE `student`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `student` SET asserted = 0 WHERE `student`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 11 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_student` WHERE `_student`.id = p_subject;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_student` SET asserted = 0 WHERE `_student`.id = p_subject;
        END IF;
      END IF;
      IF p_shelf = 12 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `advises` WHERE `advises`.subject = p_subject AND `advises`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `advises` SET asserted = 0 WHERE `advises`.subject = p_subject AND `advises`.object = p_object;
        END IF;
      END IF;
      IF p_shelf = 13 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_advises` WHERE `_advises`.subject = p_subject AND `_advises`.object = p_object;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_advises` SET asserted = 0 WHERE `_advises`.subject = p_subject AND `_advises`.object = p_object;
        END IF;
      END IF;
    END IF;
    IF p_shelf >= 14 THEN
      IF p_shelf = 14 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `firstname` WHERE `firstname`.subject = p_subject AND `firstname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `firstname` SET asserted = 0 WHERE `firstname`.subject = p_subject AND `firstname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 15 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_firstname` WHERE `_firstname`.subject = p_subject AND `_firstname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_firstname` SET asserted = 0 WHERE `_firstname`.subject = p_subject AND `_firstname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 16 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `lastname` WHERE `lastname`.subject = p_subject AND `lastname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `lastname` SET asserted = 0 WHERE `lastname`.subject = p_subject AND `lastname`.object_key = p_object_key;
        END IF;
      END IF;
      IF p_shelf = 17 THEN
        IF p_rule IS NULL THEN
          DELETE FROM `_lastname` WHERE `_lastname`.subject = p_subject AND `_lastname`.object_key = p_object_key;
        END IF;
        IF p_rule IS NOT NULL THEN
          UPDATE `_lastname` SET asserted = 0 WHERE `_lastname`.subject = p_subject AND `_lastname`.object_key = p_object_key;
        END IF;
      END IF;
    END IF;
  END IF;
  IF p_rule IS NULL THEN
    DELETE FROM ontodb_implied WHERE ontodb_implied.relation = p_relation AND ontodb_implied.subject = p_subject;
    UPDATE ontodb_held SET retry = 1 WHERE companion = 0 AND individual IN (p_subject, p_object) LIMIT 9223372036854775807;
  END IF;
  IF p_rule IS NULL THEN
    IF p_relation BETWEEN 0 AND 0 THEN
      UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
      CALL ontodb_send(0, 0, p_relation, p_subject, p_object, p_datatype, p_lang);
    END IF;
  END IF;
  CALL ontodb_forget(p_relation, p_subject, p_object, p_datatype, p_lang);
  IF p_rule IS NOT NULL THEN
    CALL ontodb_note(p_relation, p_subject, p_object, p_datatype, p_lang, p_rule);
  END IF;
END//

-- Withdraws a fact from every source, with all that has no other support.
CREATE PROCEDURE ontodb_retract(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_enter(p_relation, p_subject, p_object, p_datatype, p_lang);
  SET @ontodb_busy = NULL;
  DELETE FROM ontodb_held WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (object REGEXP '[.eE]' OR IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(object NOT REGEXP '[.eE]' OR (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18, CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)))), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END)), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (p_object REGEXP '[.eE]' OR IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(p_object NOT REGEXP '[.eE]' OR (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18, CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)))), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END)), 256);
  UPDATE ontodb_evidence SET removed = @ontodb_change WHERE negated = p_relation % 2 AND gene = p_subject AND term = p_relation - negated AND removed IS NULL;
  SET @ontodb_quiet = NOW(6) + 0;
  INSERT INTO ontodb_held (relation, subject, object, datatype, lang, change_no, seq, individual, companion, retry)
    SELECT relation, subject, object, datatype, lang, change_no, seq, '', 0, 0 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (object REGEXP '[.eE]' OR IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(object NOT REGEXP '[.eE]' OR (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18, CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)))), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END)), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (p_object REGEXP '[.eE]' OR IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(p_object NOT REGEXP '[.eE]' OR (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18, CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)))), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END)), 256) AND removed IS NULL LOCK IN SHARE MODE;
  CALL ontodb_attempt(p_relation, p_subject, p_object, p_datatype, p_lang);
  CALL ontodb_retry();
  SET @ontodb_quiet = NULL;
  CALL ontodb_push_0();
END//

-- Asserts or retracts a fact in a bridge's name.
CREATE PROCEDURE ontodb_take(p_file BIGINT, p_holds BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF (p_file IS NULL OR NOT (EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND hidden = 0 LOCK IN SHARE MODE))) THEN
    CALL ontodb_refuse(30005, 'unknown predicate', 'a bridge''s target no longer has its terms; see ontodb exchange status', NULL);
  END IF;
  DELETE FROM ontodb_held WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (object REGEXP '[.eE]' OR IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(object NOT REGEXP '[.eE]' OR (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18, CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)))), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END)), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (p_object REGEXP '[.eE]' OR IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(p_object NOT REGEXP '[.eE]' OR (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18, CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)))), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END)), 256) AND (change_no, seq) IN (SELECT change_no, seq FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (object REGEXP '[.eE]' OR IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(object NOT REGEXP '[.eE]' OR (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18, CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)))), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END)), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (p_object REGEXP '[.eE]' OR IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(p_object NOT REGEXP '[.eE]' OR (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18, CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)))), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END)), 256) AND file = p_file AND removed IS NULL);
  IF p_holds = 1 THEN
    CALL ontodb_enter(p_relation, p_subject, p_object, p_datatype, p_lang);
    CALL ontodb_put(p_relation, p_subject, p_object, p_datatype, p_lang, NULL);
    IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (object REGEXP '[.eE]' OR IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(object NOT REGEXP '[.eE]' OR (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18, CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)))), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END)), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (p_object REGEXP '[.eE]' OR IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(p_object NOT REGEXP '[.eE]' OR (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18, CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)))), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END)), 256) AND file = p_file AND removed IS NULL LOCK IN SHARE MODE) THEN
      IF NOT EXISTS (SELECT 1 FROM ontodb_change WHERE change_no = @ontodb_change LOCK IN SHARE MODE) THEN
        INSERT INTO ontodb_change (change_no, kind, made_at, program) VALUES (@ontodb_change, 'insert', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE));
      END IF;
      INSERT INTO ontodb_assertion (relation, subject, object, datatype, lang, change_no, seq, file, line) VALUES (p_relation, p_subject, p_object, p_datatype, p_lang, @ontodb_change, 0, p_file, 0);
    END IF;
    CALL ontodb_finish();
  END IF;
  IF p_holds = 0 AND EXISTS (SELECT 1 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (object REGEXP '[.eE]' OR IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(object NOT REGEXP '[.eE]' OR (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18, CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)))), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END)), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (p_object REGEXP '[.eE]' OR IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(p_object NOT REGEXP '[.eE]' OR (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18, CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)))), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END)), 256) AND file = p_file AND removed IS NULL LOCK IN SHARE MODE) THEN
    SET @ontodb_quiet = NOW(6) + 0;
    INSERT INTO ontodb_held (relation, subject, object, datatype, lang, change_no, seq, individual, companion, retry)
      SELECT relation, subject, object, datatype, lang, change_no, seq, '', 0, 0 FROM ontodb_assertion WHERE relation = p_relation AND subject = p_subject AND SHA2(IF((datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (object REGEXP '[.eE]' OR IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(object NOT REGEXP '[.eE]' OR (IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0) % 1 = 0 AND ABS((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)) < 9e18, CONCAT(IF(object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(datatype <> 'xsd:string' AND object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', object, '0') + 0e0)))), CONCAT(datatype, '@', lang, ':', CASE WHEN datatype <> 'xsd:boolean' THEN object WHEN object = '1' THEN 'true' WHEN object = '0' THEN 'false' ELSE object END)), 256) = SHA2(IF((p_datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$' AND (p_object REGEXP '[.eE]' OR IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807)), CONCAT('#', IF(p_object NOT REGEXP '[.eE]' OR (IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0) % 1 = 0 AND ABS((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)) < 9e18, CONCAT(IF(p_object REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(p_object AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0), -9e18), 9e18) AS SIGNED))), CONCAT((IF(p_datatype <> 'xsd:string' AND p_object REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', p_object, '0') + 0e0)))), CONCAT(p_datatype, '@', p_lang, ':', CASE WHEN p_datatype <> 'xsd:boolean' THEN p_object WHEN p_object = '1' THEN 'true' WHEN p_object = '0' THEN 'false' ELSE p_object END)), 256) AND file = p_file AND removed IS NULL LOCK IN SHARE MODE;
    CALL ontodb_attempt(p_relation, p_subject, p_object, p_datatype, p_lang);
    CALL ontodb_retry();
    SET @ontodb_quiet = NULL;
    CALL ontodb_push_0();
  END IF;
END//

-- Queues the coming or going of an outlet's fact.
CREATE PROCEDURE ontodb_send(p_bridge BIGINT, p_holds BIGINT, p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  INSERT INTO ontodb_queue (bridge, step, change_no, relation, subject, object, datatype, lang, holds) VALUES (p_bridge, (SELECT step FROM ontodb_lock LOCK IN SHARE MODE), @ontodb_change, p_relation, p_subject, p_object, p_datatype, p_lang, p_holds);
END//

CREATE TRIGGER `label_send` AFTER INSERT ON `label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF 0 BETWEEN 0 AND 0 THEN
    UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
    CALL ontodb_send(0, 1, 0, NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  END IF;
END IF//

CREATE TRIGGER `label_recall` AFTER DELETE ON `label` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  IF 0 BETWEEN 0 AND 0 THEN
    UPDATE ontodb_lock SET step = step + 1 WHERE id = 1;
    CALL ontodb_send(0, 0, 0, OLD.subject, OLD.object, OLD.datatype, OLD.lang);
  END IF;
END IF//

-- Takes this change's messages across the bridge school: removals, then classes, then the rest. They stay queued only behind earlier ones, which they must overrule.
CREATE PROCEDURE ontodb_push_0() SQL SECURITY INVOKER
BEGIN
  DECLARE v_earlier BIGINT DEFAULT (SELECT step FROM ontodb_queue WHERE bridge = 0 AND change_no < (SELECT change_no FROM ontodb_lock LOCK IN SHARE MODE) ORDER BY step DESC LIMIT 1 LOCK IN SHARE MODE);
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_bridge LONGTEXT CHARSET utf8mb4;
    DECLARE v_holds BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_subject LONGTEXT CHARSET utf8mb4;
    DECLARE v_object LONGTEXT CHARSET utf8mb4;
    DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
    DECLARE v_lang LONGTEXT CHARSET utf8mb4;
    DECLARE v_rows CURSOR FOR SELECT 'bridge:1', holds, CASE relation WHEN 0 THEN 4 END, coalesce(CASE WHEN instr(subject, ':') = 0 THEN CONCAT('http://example.org/faculty#', subject) WHEN substr(subject, 1, 1) = '<' AND substr(subject, -1) = '>' THEN substr(subject, 2, CHAR_LENGTH(subject) - 2) ELSE CASE substr(subject, 1, instr(subject, ':') - 1) WHEN '_' THEN NULL WHEN 'rdfs' THEN CONCAT('http://www.w3.org/2000/01/rdf-schema#', substr(subject, instr(subject, ':') + 1)) WHEN 'xsd' THEN CONCAT('http://www.w3.org/2001/XMLSchema#', substr(subject, instr(subject, ':') + 1)) WHEN 'owl' THEN CONCAT('http://www.w3.org/2002/07/owl#', substr(subject, instr(subject, ':') + 1)) ELSE CASE WHEN substr(subject, 1, 7) IN ('http://', 'https:/') OR substr(subject, 1, instr(subject, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN subject WHEN NOT (substr(subject, 1, instr(subject, ':') - 1) <> '' AND substr(substr(subject, 1, instr(subject, ':') - 1), 1, 1) NOT REGEXP '[^A-Za-z]' AND substr(subject, 1, instr(subject, ':') - 1) NOT REGEXP '[^A-Za-z0-9+._-]') THEN CONCAT('http://example.org/faculty#', subject) WHEN substr(subject, 1, instr(subject, ':') - 1) NOT REGEXP '[^A-Za-z0-9_]' AND substr(subject, instr(subject, ':') + 1) <> '' AND instr(substr(subject, instr(subject, ':') + 1), '/') + instr(substr(subject, instr(subject, ':') + 1), '#') = 0 AND NOT (substr(subject, instr(subject, ':') + 1) <> '' AND substr(substr(subject, instr(subject, ':') + 1), 1, 1) NOT REGEXP '[^A-Za-z]' AND instr(substr(subject, instr(subject, ':') + 1), '_') BETWEEN 1 AND CHAR_LENGTH(substr(subject, instr(subject, ':') + 1)) - 1 AND substr(substr(subject, instr(subject, ':') + 1), 1, instr(substr(subject, instr(subject, ':') + 1), '_') - 1) NOT REGEXP '[^A-Za-z0-9]') THEN CONCAT('http://purl.obolibrary.org/obo/', substr(subject, 1, instr(subject, ':') - 1), '_', substr(subject, instr(subject, ':') + 1)) ELSE subject END END END, subject), CASE WHEN datatype = '' AND object <> '' THEN coalesce(CASE WHEN instr(object, ':') = 0 THEN CONCAT('http://example.org/faculty#', object) WHEN substr(object, 1, 1) = '<' AND substr(object, -1) = '>' THEN substr(object, 2, CHAR_LENGTH(object) - 2) ELSE CASE substr(object, 1, instr(object, ':') - 1) WHEN '_' THEN NULL WHEN 'rdfs' THEN CONCAT('http://www.w3.org/2000/01/rdf-schema#', substr(object, instr(object, ':') + 1)) WHEN 'xsd' THEN CONCAT('http://www.w3.org/2001/XMLSchema#', substr(object, instr(object, ':') + 1)) WHEN 'owl' THEN CONCAT('http://www.w3.org/2002/07/owl#', substr(object, instr(object, ':') + 1)) ELSE CASE WHEN substr(object, 1, 7) IN ('http://', 'https:/') OR substr(object, 1, instr(object, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN object WHEN NOT (substr(object, 1, instr(object, ':') - 1) <> '' AND substr(substr(object, 1, instr(object, ':') - 1), 1, 1) NOT REGEXP '[^A-Za-z]' AND substr(object, 1, instr(object, ':') - 1) NOT REGEXP '[^A-Za-z0-9+._-]') THEN CONCAT('http://example.org/faculty#', object) WHEN substr(object, 1, instr(object, ':') - 1) NOT REGEXP '[^A-Za-z0-9_]' AND substr(object, instr(object, ':') + 1) <> '' AND instr(substr(object, instr(object, ':') + 1), '/') + instr(substr(object, instr(object, ':') + 1), '#') = 0 AND NOT (substr(object, instr(object, ':') + 1) <> '' AND substr(substr(object, instr(object, ':') + 1), 1, 1) NOT REGEXP '[^A-Za-z]' AND instr(substr(object, instr(object, ':') + 1), '_') BETWEEN 1 AND CHAR_LENGTH(substr(object, instr(object, ':') + 1)) - 1 AND substr(substr(object, instr(object, ':') + 1), 1, instr(substr(object, instr(object, ':') + 1), '_') - 1) NOT REGEXP '[^A-Za-z0-9]') THEN CONCAT('http://purl.obolibrary.org/obo/', substr(object, 1, instr(object, ':') - 1), '_', substr(object, instr(object, ':') + 1)) ELSE object END END END, object) ELSE object END, datatype, lang FROM ontodb_queue WHERE bridge = 0 AND step > coalesce(v_earlier, 0) ORDER BY holds, object <> '', step LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN
        DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
        FETCH v_rows INTO v_bridge, v_holds, v_relation, v_subject, v_object, v_datatype, v_lang;
      END;
      IF v_more THEN CALL `school`.ontodb_receive(v_bridge, v_holds, v_relation, v_subject, v_object, v_datatype, v_lang); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  IF v_earlier IS NULL THEN
    DELETE FROM ontodb_queue WHERE bridge = 0;
  END IF;
END//

DELIMITER ;

