DELIMITER //

-- Puts a conclusion with a constant or a computed value on the work list, unless it is known.
CREATE PROCEDURE ontodb_conclude(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4,
    p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4,
    p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_number(p_subject, p_object, p_datatype, p_lang);
  IF NOT (CASE WHEN @ontodb_object_node = -1 THEN EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY)
      WHERE f.relation = p_relation AND f.subject = @ontodb_subject_node LOCK IN SHARE MODE) ELSE CASE
      WHEN @ontodb_object_node = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY)
      WHERE f.relation = p_relation AND f.subject = @ontodb_subject_node LOCK IN SHARE MODE)
      ELSE EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
      AND f.subject = @ontodb_subject_node AND f.object = @ontodb_object_node LOCK IN SHARE MODE) END END) THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        VALUES (@ontodb_change_no, @ontodb_next_round, p_relation, @ontodb_subject_node, @ontodb_object_node,
        @ontodb_object_spelling, p_rule)
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
  END IF;
END//

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_apply(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < 29 THEN
   IF p_shape < 20 THEN
    IF p_shape < 15 THEN
     IF p_shape = 5 THEN
       -- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
       INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
         SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
             AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
             AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
     ELSEIF p_shape = 12 THEN
       -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
       INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
         SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 12
             AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
             AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
             AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
     ELSEIF p_shape = 13 THEN
       -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
       INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
         SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 13
             AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
             AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
             AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
     ELSEIF p_shape = 14 THEN
       -- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'sensory', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
             AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 14 AND r.id = u.rule
             AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     END IF;
    ELSE
     IF p_shape < 17 THEN
      IF p_shape = 15 THEN
        -- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'perceptual', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 15 AND r.id = u.rule
              AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 16 THEN
        -- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'lexical', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 16 AND r.id = u.rule
              AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 17 THEN
        -- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'semantic', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 17 AND r.id = u.rule
              AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 18 THEN
        -- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'evaluative', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 18 AND r.id = u.rule
              AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 19 THEN
        -- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 19
              AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (0e+00) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END)))) AS BINARY) > CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) > CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) > (0e+00) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 24 THEN
     IF p_shape = 20 THEN
       -- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 20
             AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = (0e+00) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
             ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
             WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
             WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
             WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
             WHEN instr(n2.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
             ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
             ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < (0e+00) END LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 21 THEN
       -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
             STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule
             AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
             AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
             AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
             AND n3.id = t4.spelling AND n1.id = w.subject
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (7e+01) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
             'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
             'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
             'xsd:unsignedLong', 'xsd:unsignedShort')
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < (1.4e+02) END LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 22 THEN
       -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
             STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 22 AND r.id = u.rule
             AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
             AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
             AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
             AND n3.id = t4.spelling AND n1.id = w.subject
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (7e+01) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
             'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
             'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
             'xsd:unsignedLong', 'xsd:unsignedShort')
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < (1.4e+02) END LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 23 THEN
       -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
             STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
             STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 23
             AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
             AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
             AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
             AND n3.id = t4.spelling AND n1.id = t2.subject
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (7e+01) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
             WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
             'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
             'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
             'xsd:unsignedLong', 'xsd:unsignedShort')
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
             WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < (1.4e+02) END LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     END IF;
    ELSE
     IF p_shape < 26 THEN
      IF p_shape = 24 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 24 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (7e+01) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (1.4e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 25 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 25 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.2e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 26 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 26 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.2e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 27 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 27
              AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
              AND n3.id = t4.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.2e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 28 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 28 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.2e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < 38 THEN
    IF p_shape < 33 THEN
     IF p_shape = 29 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
             STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 29 AND r.id = u.rule
             AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
             AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
             AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
             AND n3.id = t4.spelling AND n1.id = w.subject
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
             'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
             'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
             'xsd:unsignedLong', 'xsd:unsignedShort')
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < (2.5e+02) END LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 30 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
             STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 30 AND r.id = u.rule
             AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
             AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
             AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
             AND n3.id = t4.spelling AND n1.id = w.subject
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
             'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
             'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
             'xsd:unsignedLong', 'xsd:unsignedShort')
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < (2.5e+02) END LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 31 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
             STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
             STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 31
             AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
             AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
             AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
             AND n3.id = t4.spelling AND n1.id = t2.subject
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
             'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
             'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
             'xsd:unsignedLong', 'xsd:unsignedShort')
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < (2.5e+02) END LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 32 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
             STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
             AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 32 AND r.id = u.rule
             AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
             AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
             AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
             AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
             'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
             WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
             'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
             'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
             'xsd:unsignedLong', 'xsd:unsignedShort')
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
             AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
             AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
             ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
             ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
             WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
             '0') + 0e0) < (2.5e+02) END LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     END IF;
    ELSE
     IF p_shape < 35 THEN
      IF p_shape = 33 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 33 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 34 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 34 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 35 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 35
              AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
              AND n3.id = t4.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 36 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 36 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 37 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 37
              AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED)
              AND t3.object <> -1 AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED)
              AND t4.subject = t3.object AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED) AND t5.object <> -1
              AND t5.subject = w.subject AND n3.id = t5.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 43 THEN
     IF p_shape < 40 THEN
      IF p_shape = 38 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 38
              AND r.id = u.rule AND w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword'
              AND datatype = '' AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0)
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1 AND t3.subject = w.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.subject = t3.object
              AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED) AND t5.object <> -1 AND t5.subject = w.subject
              AND n3.id = t5.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 39 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 39
              AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.subject = w.object
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED)
              AND t5.object <> -1 AND t5.subject = w.subject AND n3.id = t5.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 40 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 40 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED)
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
              AND t1.subject = t2.subject AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED)
              AND t3.subject = t2.subject AND t3.object = w.subject
              AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED) AND t5.object <> -1 AND t5.subject = t2.subject
              AND n3.id = t5.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 41 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 41
              AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED)
              AND t3.object <> -1 AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 28, 8) AS SIGNED)
              AND t4.subject = t3.object AND n3.id = w.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 42 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 42 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    ELSE
     IF p_shape < 45 THEN
      IF p_shape = 43 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 43 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 44 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 44
              AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
              AND n3.id = t4.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 45 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 45 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 46 THEN
        -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 46 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND n2.id = t2.spelling AND n1.id = w.subject
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (5e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) >= (5e+02) END AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (7e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < (7e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 47 THEN
        -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
              AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 47 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject AND n2.id = w.spelling
              AND n1.id = w.subject AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (5e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) >= (5e+02) END AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (7e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < (7e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    END IF;
   END IF;
  END IF;
END//

-- Stores a new link of a transitive property, with all that runs through it.
CREATE PROCEDURE ontodb_extend(p_relation BIGINT, p_subject BIGINT, p_object BIGINT, p_spelling BIGINT, p_rule BIGINT,
    p_transitivity BIGINT) SQL SECURITY INVOKER
BEGIN
  IF @ontodb_found = 0 THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, p_relation, x.subject, p_object, p_spelling, p_transitivity
          FROM ontodb_link x FORCE INDEX (ontodb_link_index_1) WHERE x.relation = p_relation AND x.object = p_subject
          AND NOT (x.subject <=> p_subject)
          AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
          AND f.subject = x.subject AND f.object = p_object LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    SET @ontodb_next_round = @ontodb_next_round + 1;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, p_relation, p_subject, z.object, z.spelling, p_transitivity
          FROM ontodb_link z FORCE INDEX (PRIMARY) WHERE z.relation = p_relation AND z.subject = p_object
          AND NOT (z.object <=> -1) AND NOT (z.object <=> p_object)
          AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
          AND f.subject = p_subject AND f.object = z.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    SET @ontodb_next_round = @ontodb_next_round + 1;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, p_relation, x.subject, z.object, z.spelling, p_transitivity
          FROM ontodb_work x FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_work z FORCE INDEX (PRIMARY)
          WHERE x.change_no = @ontodb_change_no AND x.round = @ontodb_next_round - 2 AND z.change_no = @ontodb_change_no
          AND z.round = @ontodb_next_round - 1
          AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
          AND f.subject = x.subject AND f.object = z.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    SET @ontodb_next_round = @ontodb_next_round + 1;
    INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule)
      SELECT w.relation, w.subject, w.object, w.spelling, (w.rule IS NULL), w.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no AND w.round = @ontodb_this_round
          AND w.relation = p_relation AND w.subject = p_subject AND w.object = p_object LOCK IN SHARE MODE;
    INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule)
      SELECT w.relation, w.subject, w.object, w.spelling, (w.rule IS NULL), w.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round >= @ontodb_next_round - 3 LOCK IN SHARE MODE;
  END IF;
END//

-- Takes a waiting link of a transitive property, which one before it may have brought.
CREATE PROCEDURE ontodb_take_link(p_relation BIGINT, p_subject BIGINT, p_object BIGINT, p_spelling BIGINT, p_rule BIGINT,
    p_transitivity BIGINT) SQL SECURITY INVOKER
BEGIN
  SET @ontodb_found = (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
      AND f.subject = p_subject AND f.object = p_object LOCK IN SHARE MODE));
  IF @ontodb_found = 1 THEN
    DELETE FROM ontodb_work WHERE ontodb_work.change_no = @ontodb_change_no AND ontodb_work.round = @ontodb_this_round
        AND ontodb_work.relation = p_relation AND ontodb_work.subject = p_subject AND ontodb_work.object = p_object;
  END IF;
  IF @ontodb_found = 1 AND p_rule IS NULL THEN
    UPDATE ontodb_link SET asserted = 1 WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject
        AND ontodb_link.object = p_object;
  END IF;
  CALL ontodb_extend(p_relation, p_subject, p_object, p_spelling, p_rule, p_transitivity);
END//

-- Adds the waiting facts, and what follows from them, until there is no more.
CREATE PROCEDURE ontodb_rounds() SQL SECURITY INVOKER
BEGIN
  WHILE @ontodb_least_object IS NOT NULL DO
    SET @ontodb_next_round = @ontodb_this_round + 1;
    IF @ontodb_least_object = 0 THEN
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_this_round, c.implied, w.subject, 0, 0, c.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_closure c WHERE w.change_no = @ontodb_change_no
            AND w.round = @ontodb_this_round AND w.object = 0 AND c.relation = w.relation AND c.object = 0
            AND c.rule IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY)
            WHERE f.relation = c.implied AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
      INSERT INTO ontodb_member (relation, subject, asserted, rule)
        SELECT w.relation, w.subject, (w.rule IS NULL), w.rule FROM ontodb_work w FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no AND w.round = @ontodb_this_round AND w.object = 0 LOCK IN SHARE MODE;
    END IF;
    IF @ontodb_greatest_object > 0 THEN
      SET @ontodb_added_links = 1;
      INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule)
        SELECT w.relation, w.subject, w.object, w.spelling, (w.rule IS NULL), w.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.round = @ontodb_this_round AND w.object > 0
            AND NOT (EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation
            AND m.shape = 0 LOCK IN SHARE MODE)) LOCK IN SHARE MODE;
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject BIGINT;
        DECLARE v_object BIGINT;
        DECLARE v_spelling BIGINT;
        DECLARE v_rule BIGINT;
        DECLARE v_transitivity BIGINT;
        DECLARE v_rows CURSOR FOR SELECT w.relation, w.subject, w.object, w.spelling, w.rule, (SELECT m.rule
            FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0 LIMIT 1 LOCK IN SHARE MODE)
            FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.round = @ontodb_this_round
            AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation
            AND m.shape = 0 LOCK IN SHARE MODE) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_spelling, v_rule, v_transitivity; END;
          IF v_more THEN CALL ontodb_take_link(v_relation, v_subject, v_object, v_spelling, v_rule,
              v_transitivity); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    END IF;
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape FROM ontodb_work w FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_premise u WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
          AND @ontodb_this_round AND u.relation = w.relation AND u.shape > 0 AND CASE u.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = u.probed
          AND f.object = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape; END;
        IF v_more THEN CALL ontodb_apply(v_shape); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    SET @ontodb_first_round = @ontodb_this_round + 1, @ontodb_this_round = @ontodb_next_round;
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
      SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object
          FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round >= @ontodb_first_round LIMIT 1 LOCK IN SHARE MODE;
    END;
  END WHILE;
END//

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_check(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < -6 THEN
   IF p_shape < -9 THEN
    IF p_shape = -11 THEN
      -- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -11 AND r.id = u.rule
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
          AND f.subject = w.object LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
                CONCAT((SELECT n.name FROM ontodb_predicate n
                WHERE n.id = u.relation LOCK IN SHARE MODE), ' needs ', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.spelling LOCK IN SHARE MODE), ' to be in ', (SELECT n.name FROM ontodb_predicate n
                WHERE n.id = r.conclusion LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
                FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
                WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
                AND u.shape = -11 AND r.id = u.rule
                AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
                AND f.subject = w.object LOCK IN SHARE MODE)
                ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -10 THEN
      -- Rules like: intensityMean Range xsd:decimal  (erp.ttl:27)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -10 AND n2.id = w.spelling
          AND NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' is outside xsd:decimal') INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -10 AND n2.id = w.spelling
                AND NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
                'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
                'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
                'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'))
                ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    END IF;
   ELSE
    IF p_shape = -9 THEN
      -- Rules like: peakLatency Range xsd:integer  (erp.ttl:25)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -9 AND n2.id = w.spelling
          AND NOT (((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) + 0e0) < 9.3e18 AND (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) + 0e0 = round((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0) + 0e0)
          AND IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
          CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
          9e18) AS SIGNED)) BETWEEN -9223372036854775808 AND 9223372036854775807
          AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'
          AND (n2.text REGEXP '[.eE]' OR IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)),
          99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807))
          AND NOT (instr(n2.text, '.') > 0
          AND CHAR_LENGTH(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) > 16 AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n2.text NOT REGEXP '[^0-9.+-]'))) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' is outside xsd:integer') INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -9 AND n2.id = w.spelling
                AND NOT (((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
                'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
                'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
                'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
                AND abs((IF(n2.datatype <> 'xsd:string'
                AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
                '0') + 0e0) + 0e0) < 9.3e18 AND (IF(n2.datatype <> 'xsd:string'
                AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
                '0') + 0e0) + 0e0 = round((IF(n2.datatype <> 'xsd:string'
                AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
                '0') + 0e0) + 0e0) AND IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
                CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
                AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
                -9e18), 9e18) AS SIGNED)) BETWEEN -9223372036854775808 AND 9223372036854775807
                AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
                'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
                'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
                'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'
                AND (n2.text REGEXP '[.eE]' OR IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)),
                99999999999999999999) BETWEEN -9223372036854775808 AND 9223372036854775807))
                AND NOT (instr(n2.text, '.') > 0
                AND CHAR_LENGTH(TRIM(TRAILING '0'
                FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
                WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) > 16 AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
                AND n2.text NOT REGEXP '[^0-9.+-]')))
                ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -8 THEN
      -- Rules like: peakLatency Domain Component  (erp.ttl:25)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
          AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
                CONCAT((SELECT n.name FROM ontodb_predicate n
                WHERE n.id = u.relation LOCK IN SHARE MODE), ' needs ', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), ' to be in ', (SELECT n.name FROM ontodb_predicate n
                WHERE n.id = r.conclusion LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
                FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
                WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
                AND u.shape = -8 AND r.id = u.rule
                AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
                AND f.subject = w.subject LOCK IN SHARE MODE)
                ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -7 THEN
      -- Rules like: peakLatency is functional  (erp.ttl:24)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -7
          AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object <> -1 AND t1.subject = w.subject
          AND NOT (t1.object = w.object) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
                (1099511627776 + coalesce(t1.step, 0)), u.rule, 30003,
                CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t1.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = t1.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' and ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE),
                ' cannot both hold') INTO v_badness, v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY)
                STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY)
                WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
                AND u.shape = -7 AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object <> -1
                AND t1.subject = w.subject AND NOT (t1.object = w.object)
                ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
                (1099511627776 + coalesce(t1.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < -3 THEN
    IF p_shape = -6 THEN
      -- Rules like: peakLatency is functional  (erp.ttl:24)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -6
          AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
          AND NOT (w.object = t2.object) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
                (1099511627776 + coalesce(t2.step, 0)), u.rule, 30003,
                CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' and ',
                (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t2.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = t2.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' cannot both hold') INTO v_badness, v_rule, v_code, v_detail
                FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
                AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -6
                AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
                AND NOT (w.object = t2.object) ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) *
                281474976710656 + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -4 THEN
      -- Rules like: nothing both is and is not so
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -4
          AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
          AND t1.object = w.object LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
                (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
                CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t1.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = t1.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' contradicts ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
                AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -4
                AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
                AND t1.object = w.object ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
                (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    END IF;
   ELSE
    IF p_shape = -3 THEN
      -- Rules like: nothing both is and is not so
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -3
          AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
          AND t2.object = w.object LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
                (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
                CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
                (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t2.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = t2.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
                FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
                AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -3
                AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
                AND t2.object = w.object ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
                (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -2 THEN
      -- Rules like: nothing both is and is not so
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -2
          AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
                (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
                CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t1.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' contradicts ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
                AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -2
                AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
                ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
                (1099511627776 + coalesce(t1.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -1 THEN
      -- Rules like: nothing both is and is not so
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -1
          AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
                (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
                CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
                (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t2.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
                FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
                AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -1
                AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
                ORDER BY 1125899906842624 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
                (1099511627776 + coalesce(t2.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    END IF;
   END IF;
  END IF;
END//

-- Refuses another spelling of a name.
CREATE PROCEDURE ontodb_check_name(p_name LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF (instr(p_name, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
      WHERE iri = substr(p_name, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE)
      OR CAST(substr(p_name, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
      AND substr(p_name, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$'
      OR (CAST(substr(p_name, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_name, 1, 9) AS BINARY) = '<https://')
      AND NOT (CAST(substr(p_name, 1, 24) AS BINARY) = '<http://example.org/erp#'
      AND (NOT (instr(substr(p_name, 25), ':') = 0) OR substr(p_name, 25) = '>')))) THEN
    CALL ontodb_refuse(30008, 'bad row',
        'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
END//

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE PROCEDURE ontodb_support(p_shape BIGINT, p_plainly BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < 19 THEN
   IF p_shape < 14 THEN
    IF p_shape = -11 THEN
      -- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
      IF p_plainly = 0 THEN
        UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
            AND u.rule = r.id AND u.place = 0 AND u.shape = -11 AND t1.relation = u.relation
            AND t1.object = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
            AND needed = 0;
        UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
            AND u.rule = r.id AND u.place = 0 AND u.shape = -11 AND t1.relation = u.relation
            AND t1.object = ontodb_doubt.subject
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
            AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
            WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
      END IF;
    ELSEIF p_shape = -8 THEN
      -- Rules like: peakLatency Domain Component  (erp.ttl:25)
      IF p_plainly = 0 THEN
        UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation
            AND u.rule = r.id AND u.place = 0 AND u.shape = -8 AND t1.relation = u.relation AND t1.object <> -1
            AND t1.subject = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
            AND needed = 0;
        UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation
            AND u.rule = r.id AND u.place = 0 AND u.shape = -8 AND t1.relation = u.relation AND t1.object <> -1
            AND t1.subject = ontodb_doubt.subject
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
            AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
            WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
      END IF;
    ELSEIF p_shape = 5 THEN
      -- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = 5 AND t1.relation = u.relation
          AND t1.subject = ontodb_doubt.subject AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 12 THEN
      -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY)
          WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 12
          AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
          AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = ontodb_doubt.subject
          AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    END IF;
   ELSE
    IF p_shape < 16 THEN
     IF p_shape = 14 THEN
       -- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 14
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'sensory' AND datatype = ''
           AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND n1.id = ontodb_doubt.subject
           AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 15 THEN
       -- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 15
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'perceptual'
           AND datatype = '' AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND n1.id = ontodb_doubt.subject
           AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    ELSE
     IF p_shape = 16 THEN
       -- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 16
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'lexical' AND datatype = ''
           AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND n1.id = ontodb_doubt.subject
           AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 17 THEN
       -- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 17
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'semantic' AND datatype = ''
           AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND n1.id = ontodb_doubt.subject
           AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 18 THEN
       -- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 18
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'evaluative'
           AND datatype = '' AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND n1.id = ontodb_doubt.subject
           AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < 29 THEN
    IF p_shape = 19 THEN
      -- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
          WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 19
          AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling
          AND n1.id = ontodb_doubt.subject
          AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
          WHEN (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0) = (0e+00)
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT REGEXP '[^0-9.+-]' THEN CASE
          WHEN (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
          ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
          ELSE '.' END)))) AS BINARY) > CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
          ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY) > CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
          ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
          ELSE '.' END)))) AS BINARY) END
          ELSE (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) > (0e+00) END AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 20 THEN
      -- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
          WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 20
          AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling
          AND n1.id = ontodb_doubt.subject
          AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
          WHEN (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0) = (0e+00)
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT REGEXP '[^0-9.+-]' THEN CASE
          WHEN (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
          ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
          ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
          ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
          WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
          ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE WHEN instr('0', '.') THEN ''
          ELSE '.' END)))) AS BINARY) END
          ELSE (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) < (0e+00) END AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 21 THEN
      -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = 21 AND t1.relation = u.relation
          AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
          AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
          AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
          AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1
          AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
          AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
          WHEN (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) = (7e+01)
          AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
          WHEN (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE WHEN instr('70', '.') THEN ''
          ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE WHEN instr('70', '.') THEN ''
          ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
          ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE WHEN instr('70', '.') THEN ''
          ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE WHEN instr('70', '.') THEN ''
          ELSE '.' END)))) AS BINARY) END
          ELSE (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
          WHEN (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
          WHEN (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
          WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
          WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
          ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
          WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
          WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
          ELSE (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) < (1.4e+02) END AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
          AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 25 THEN
      -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = 25 AND t1.relation = u.relation
          AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
          AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
          AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
          AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1
          AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
          AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
          WHEN (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
          WHEN (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
          WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
          WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
          ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
          WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
          WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
          ELSE (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
          WHEN (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
          WHEN (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
          WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
          WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
          ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
          WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
          WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
          ELSE (IF(n3.datatype <> 'xsd:string'
          AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
          '0') + 0e0) < (2.2e+02) END AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
          AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    END IF;
   ELSE
    IF p_shape < 37 THEN
     IF p_shape = 29 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation
           AND u.rule = r.id AND u.place = 0 AND u.shape = 29 AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
           AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
           AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
           AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1
           AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
           WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
           WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
           WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
           WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
           WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
           WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
           WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
           WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < (2.5e+02) END AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
           AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 33 THEN
       -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation
           AND u.rule = r.id AND u.place = 0 AND u.shape = 33 AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
           AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
           AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
           AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1
           AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
           WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
           WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
           WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
           WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
           WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
           WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
           WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
           WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < (3e+02) END AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
           AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    ELSE
     IF p_shape = 37 THEN
       -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 37
           AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
           AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = ontodb_doubt.subject
           AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
           AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED)
           AND t3.object <> -1 AND t3.subject = ontodb_doubt.subject
           AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.subject = t3.object
           AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED) AND t5.object <> -1
           AND t5.subject = ontodb_doubt.subject AND n3.id = t5.spelling AND n1.id = ontodb_doubt.subject
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
           WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
           WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
           WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
           WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
           WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
           WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
           WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
           WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < (3.5e+02) END AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
           AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly
           AND t5.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 42 THEN
       -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation
           AND u.rule = r.id AND u.place = 0 AND u.shape = 42 AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
           AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
           AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
           AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1
           AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
           WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
           WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
           WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
           WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
           WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
           WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
           WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
           WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
           '0') + 0e0) < (5e+02) END AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
           AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 46 THEN
       -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation
           AND u.rule = r.id AND u.place = 0 AND u.shape = 46 AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
           AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject AND n2.id = t2.spelling
           AND n1.id = ontodb_doubt.subject
           AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) = (5e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
           WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
           WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
           WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
           WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) >= (5e+02) END AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) = (7e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
           WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
           WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
           WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
           WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) < (7e+02) END AND t1.asserted >= p_plainly
           AND t2.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    END IF;
   END IF;
  END IF;
END//

-- Doubts a conclusion with a constant or a computed value.
CREATE PROCEDURE ontodb_doubt_conclusion(p_relation BIGINT, p_subject LONGTEXT CHARSET utf8mb4,
    p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4,
    p_rule BIGINT) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_number(p_subject, p_object, p_datatype, p_lang);
  IF @ontodb_object_node = 0 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
          FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation AND f.subject = @ontodb_subject_node
          AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = p_rule) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  END IF;
  IF @ontodb_object_node > 0 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
          @ontodb_wave + 1, 0 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = p_relation
          AND f.subject = @ontodb_subject_node AND f.object = @ontodb_object_node AND f.asserted = 0
          AND (f.rule IS NULL OR f.rule = p_rule) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  END IF;
  IF @ontodb_object_node = -1 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
        VALUES (@ontodb_change_no, p_relation, @ontodb_subject_node, -1, -1, -1, 4)
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  END IF;
END//

-- Doubts what the rules of one shape have inferred from the latest wave.
CREATE PROCEDURE ontodb_spread(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < 28 THEN
   IF p_shape < 18 THEN
    IF p_shape < 13 THEN
     IF p_shape = -11 THEN
       -- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
             FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
             AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -11 AND r.id = u.rule
             AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
             AND i.subject = w.object LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.object
             AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
     ELSEIF p_shape = -8 THEN
       -- Rules like: peakLatency Domain Component  (erp.ttl:25)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
             FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
             AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
             AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
             AND i.subject = w.subject LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.subject
             AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
     ELSEIF p_shape = 5 THEN
       -- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
             FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
             AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
             AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
             AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
     ELSEIF p_shape = 12 THEN
       -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
             FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY)
             WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
             AND u.shape = 12 AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
             AND t2.subject = w.subject AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
             AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
     END IF;
    ELSE
     IF p_shape < 15 THEN
      IF p_shape = 13 THEN
        -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
        INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
          SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
              FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY)
              WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
              AND u.shape = 13 AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
              AND t1.subject = w.subject AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
              AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
          ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
      ELSEIF p_shape = 14 THEN
        -- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'sensory', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
              WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
              AND u.shape = 14 AND r.id = u.rule AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 15 THEN
        -- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'perceptual', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
              WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
              AND u.shape = 15 AND r.id = u.rule AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 16 THEN
        -- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'lexical', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
              WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
              AND u.shape = 16 AND r.id = u.rule AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 17 THEN
        -- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'semantic', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
              WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
              AND u.shape = 17 AND r.id = u.rule AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 23 THEN
     IF p_shape < 20 THEN
      IF p_shape = 18 THEN
        -- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, 'evaluative', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
              WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
              AND u.shape = 18 AND r.id = u.rule AND n1.id = w.subject LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 19 THEN
        -- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule AND n2.id = w.spelling
              AND n1.id = w.subject AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (0e+00) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END)))) AS BINARY) > CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) > CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) > (0e+00) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 20 THEN
        -- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n2.id = w.spelling
              AND n1.id = w.subject AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (0e+00) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('0', '-', ''), '+', ''), CASE
              WHEN instr('0', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < (0e+00) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 21 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (7e+01) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (1.4e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 22 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 22 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (7e+01) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (1.4e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    ELSE
     IF p_shape < 25 THEN
      IF p_shape = 23 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 23 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
              AND n3.id = t4.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (7e+01) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (1.4e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 24 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 24 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (7e+01) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('70', '-', ''), '+', ''), CASE
              WHEN instr('70', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (7e+01) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (1.4e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 25 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 25 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.2e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 26 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 26 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.2e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 27 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 27 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
              AND n3.id = t4.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.2e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < 38 THEN
    IF p_shape < 33 THEN
     IF p_shape < 30 THEN
      IF p_shape = 28 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 28 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.4e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '140' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('140', '-', ''), '+', ''), CASE
              WHEN instr('140', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.4e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.2e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 29 THEN
        -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 29 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 30 THEN
        -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 30 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 31 THEN
        -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 31 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
              AND n3.id = t4.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 32 THEN
        -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 32 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (1.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '150' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('150', '-', ''), '+', ''), CASE
              WHEN instr('150', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (1.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (2.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    ELSE
     IF p_shape < 35 THEN
      IF p_shape = 33 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 33 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 34 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 34 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 35 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 35 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
              AND n3.id = t4.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 36 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 36 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.2e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '220' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('220', '-', ''), '+', ''), CASE
              WHEN instr('220', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.2e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('300', '-', ''), '+', ''), CASE
              WHEN instr('300', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 37 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 37 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED)
              AND t3.object <> -1 AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED)
              AND t4.subject = t3.object AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED) AND t5.object <> -1
              AND t5.subject = w.subject AND n3.id = t5.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 43 THEN
     IF p_shape < 40 THEN
      IF p_shape = 38 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 38 AND r.id = u.rule
              AND w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
              AND t1.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1
              AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED)
              AND t4.subject = t3.object AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED) AND t5.object <> -1
              AND t5.subject = w.subject AND n3.id = t5.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 39 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 39 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.subject = w.object
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED)
              AND t5.object <> -1 AND t5.subject = w.subject AND n3.id = t5.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 40 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t5 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 40 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED)
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
              AND t1.subject = t2.subject AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED)
              AND t3.subject = t2.subject AND t3.object = w.subject
              AND t5.relation = CAST(substr(u.others, 28, 8) AS SIGNED) AND t5.object <> -1 AND t5.subject = t2.subject
              AND n3.id = t5.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 41 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 41 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0) AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED)
              AND t3.object <> -1 AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 28, 8) AS SIGNED)
              AND t4.subject = t3.object AND n3.id = w.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (2.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '250' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('250', '-', ''), '+', ''), CASE
              WHEN instr('250', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (2.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (3.5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 42 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 42 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t2.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    ELSE
     IF p_shape < 45 THEN
      IF p_shape = 43 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 43 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = w.object
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = w.subject
              AND n3.id = t4.spelling AND n1.id = w.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 44 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t4 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
              AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 44 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object = w.subject
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = t2.subject
              AND t4.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t4.object <> -1 AND t4.subject = t2.subject
              AND n3.id = t4.spelling AND n1.id = t2.subject
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     ELSE
      IF p_shape = 45 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
              STRAIGHT_JOIN ontodb_member t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 45 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND t3.relation = CAST(substr(u.others, 19, 8) AS SIGNED) AND t3.subject = t2.object AND n3.id = w.spelling
              AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (3.5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
              AND n3.text NOT REGEXP '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
              AND '350' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('350', '-', ''), '+', ''), CASE
              WHEN instr('350', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) >= (3.5e+02) END AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) = (5e+02) AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
              WHEN instr(n3.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n3.datatype <> 'xsd:string'
              AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text,
              '0') + 0e0) < (5e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 46 THEN
        -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 46 AND r.id = u.rule
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
              AND n2.id = t2.spelling AND n1.id = w.subject
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (5e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) >= (5e+02) END AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (7e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < (7e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      ELSEIF p_shape = 47 THEN
        -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject LONGTEXT CHARSET utf8mb4;
          DECLARE v_object LONGTEXT CHARSET utf8mb4;
          DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
          DECLARE v_lang LONGTEXT CHARSET utf8mb4;
          DECLARE v_rule BIGINT;
          DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w
              STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2
              STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave
              AND w.state = 0 AND u.relation = w.relation AND u.shape = 47 AND r.id = u.rule
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject AND n2.id = w.spelling
              AND n1.id = w.subject AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
              'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
              AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (5e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) >=
              CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) >= CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('500', '-', ''), '+', ''), CASE
              WHEN instr('500', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) >= (5e+02) END AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
              'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
              'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
              'xsd:unsignedLong', 'xsd:unsignedShort')
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) = (7e+02) AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT REGEXP '[^0-9.+-]' THEN CASE
              WHEN (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
              ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
              WHEN instr(n2.text, '.') THEN ''
              ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
              FROM TRIM(LEADING '0' FROM CONCAT(replace(replace('700', '-', ''), '+', ''), CASE
              WHEN instr('700', '.') THEN '' ELSE '.' END)))) AS BINARY) END
              ELSE (IF(n2.datatype <> 'xsd:string'
              AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
              '0') + 0e0) < (7e+02) END LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_datatype, v_lang, v_rule; END;
            IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
                v_rule); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
     END IF;
    END IF;
   END IF;
  END IF;
END//

-- Doubts all that can rest on a link of a transitive property, unless another's rectangle has it.
CREATE PROCEDURE ontodb_cover(p_relation BIGINT, p_subject BIGINT, p_object BIGINT, p_spelling BIGINT,
    p_horizon BIGINT) SQL SECURITY INVOKER
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no AND w.relation = p_relation
      AND w.subject = p_subject AND w.object = p_object AND w.covered = 0 LOCK IN SHARE MODE) THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
      SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
          @ontodb_wave + 1, CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1
          FROM ontodb_link x FORCE INDEX (ontodb_link_index_1) STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY)
          WHERE x.relation = p_relation AND x.object = p_subject AND f.relation = p_relation AND f.subject = x.subject
          AND f.object = p_object AND (p_horizon = 0 OR f.asserted = 0 AND f.step > p_horizon) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.covered = 1;
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
      SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
          @ontodb_wave + 1, CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1 FROM ontodb_link z FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE z.relation = p_relation AND z.subject = p_object
          AND NOT (z.object <=> -1) AND f.relation = p_relation AND f.subject = p_subject AND f.object = z.object
          AND (p_horizon = 0 OR f.asserted = 0 AND f.step > p_horizon) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.covered = 1;
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
      SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
          @ontodb_wave + 1, CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1
          FROM ontodb_link x FORCE INDEX (ontodb_link_index_1) STRAIGHT_JOIN ontodb_link z FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE x.relation = p_relation AND x.object = p_subject
          AND z.relation = p_relation AND z.subject = p_object AND NOT (z.object <=> -1) AND f.relation = p_relation
          AND f.subject = x.subject AND f.object = z.object
          AND (p_horizon = 0 OR f.asserted = 0 AND f.step > p_horizon) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.covered = 1;
  END IF;
END//

-- Doubts all that rests on the doubted facts.
CREATE PROCEDURE ontodb_waves() SQL SECURITY INVOKER
BEGIN
  WHILE @ontodb_least_object IS NOT NULL DO
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_plainly BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape, 1 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_premise u WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND w.covered = 0 AND r.conclusion = w.relation AND CASE r.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 1 LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 1 LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = r.probed
          AND f.object = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 1 LOCK IN SHARE MODE))
          WHEN 4 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE
          WHEN r.probe_end = 0 THEN w.object ELSE w.subject END AND f.asserted >= 1 LOCK IN SHARE MODE))
          ELSE r.probe_finds END = r.probe_finds AND u.rule = r.id AND u.place = 0 ORDER BY 1 LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape, v_plainly; END;
        IF v_more THEN CALL ontodb_support(v_shape, v_plainly); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    IF @ontodb_greatest_object > 0 THEN
      IF @ontodb_scope <> 1 THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_relation BIGINT;
          DECLARE v_subject BIGINT;
          DECLARE v_object BIGINT;
          DECLARE v_spelling BIGINT;
          DECLARE v_horizon BIGINT;
          DECLARE v_rows CURSOR FOR SELECT w.relation, w.subject, w.object, w.spelling, CASE WHEN w.asserted = 1 THEN 0
              WHEN w.step > (SELECT CAST(value AS SIGNED) FROM ontodb_meta
              WHERE name = 'bulk_to' LOCK IN SHARE MODE) THEN w.step
              WHEN w.step > (SELECT CAST(value AS SIGNED) FROM ontodb_meta
              WHERE name = 'bulk_from' LOCK IN SHARE MODE) THEN (SELECT CAST(value AS SIGNED) FROM ontodb_meta
              WHERE name = 'bulk_from' LOCK IN SHARE MODE) ELSE 0 END FROM ontodb_doubt w
              WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND w.covered = 0
              AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation
              AND m.shape = 0 LOCK IN SHARE MODE) ORDER BY 5 LOCK IN SHARE MODE;
          OPEN v_rows;
          WHILE v_more DO
            BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
                v_object, v_spelling, v_horizon; END;
            IF v_more THEN CALL ontodb_cover(v_relation, v_subject, v_object, v_spelling, v_horizon); END IF;
          END WHILE;
          CLOSE v_rows;
        END;
      END IF;
    END IF;
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u
          WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
          AND (u.probe_finds = 0 OR CASE u.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = u.probed
          AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = u.probed
          AND f.object = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END LOCK IN SHARE MODE))
          ELSE u.probe_finds END = 1) ORDER BY u.shape LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape; END;
        IF v_more THEN CALL ontodb_spread(v_shape); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    SET @ontodb_wave = @ontodb_wave + 1;
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
      SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object FROM ontodb_doubt w
          WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 LIMIT 1 LOCK IN SHARE MODE;
    END;
  END WHILE;
END//

-- Finds the missing links of one subject in a transitive property.
CREATE PROCEDURE ontodb_rejoin(p_relation BIGINT, p_subject BIGINT, p_transitivity BIGINT) SQL SECURITY INVOKER
BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT @ontodb_change_no, @ontodb_this_round, p_relation, w.subject, w.object, w.spelling, p_transitivity
        FROM ontodb_link y FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_doubt w FORCE INDEX (PRIMARY)
        STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE y.relation = p_relation AND y.subject = p_subject
        AND NOT (y.object <=> -1) AND (y.asserted = 1 OR y.rule IS NULL OR y.rule <> p_transitivity OR @ontodb_scope = 1)
        AND w.change_no = @ontodb_change_no AND w.relation = p_relation AND w.subject = p_subject AND w.state = 0
        AND f.relation = p_relation AND f.subject = y.object AND f.object = w.object LOCK IN SHARE MODE
    ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
END//

-- Looks for support of the deleted facts, until none comes back.
CREATE PROCEDURE ontodb_reviews() SQL SECURITY INVOKER
BEGIN
  WHILE @ontodb_rederiving = 1 DO
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_plainly BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_premise u WHERE w.change_no = @ontodb_change_no AND w.state IN (0, 4)
          AND r.conclusion = w.relation AND CASE r.probe
          WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 0 LOCK IN SHARE MODE))
          WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 0 LOCK IN SHARE MODE))
          WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (ontodb_link_index_1) WHERE f.relation = r.probed
          AND f.object = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END
          AND f.asserted >= 0 LOCK IN SHARE MODE))
          WHEN 4 THEN (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.probed
          AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE
          WHEN r.probe_end = 0 THEN w.object ELSE w.subject END AND f.asserted >= 0 LOCK IN SHARE MODE))
          ELSE r.probe_finds END = r.probe_finds AND u.rule = r.id AND u.place = 0 ORDER BY 1 LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_shape, v_plainly; END;
        IF v_more THEN CALL ontodb_support(v_shape, v_plainly); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_this_round, w.relation, w.subject, w.object, w.spelling, w.support
          FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
          AND (w.state = 2 OR w.state = 0 AND w.support IS NOT NULL) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
      SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object
          FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round >= @ontodb_first_round LIMIT 1 LOCK IN SHARE MODE;
    END;
    IF @ontodb_least_object IS NULL THEN
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject BIGINT;
        DECLARE v_transitivity BIGINT;
        DECLARE v_rows CURSOR FOR SELECT DISTINCT w.relation, w.subject, (SELECT m.rule FROM ontodb_premise m
            WHERE m.relation = w.relation AND m.shape = 0 LIMIT 1 LOCK IN SHARE MODE) FROM ontodb_doubt w
            WHERE w.change_no = @ontodb_change_no AND w.state = 0
            AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation
            AND m.shape = 0 LOCK IN SHARE MODE) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
              v_transitivity; END;
          IF v_more THEN CALL ontodb_rejoin(v_relation, v_subject, v_transitivity); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
      BEGIN
        DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
        SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object
            FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.round >= @ontodb_first_round LIMIT 1 LOCK IN SHARE MODE;
      END;
    END IF;
    SET @ontodb_rederiving = (@ontodb_least_object IS NOT NULL);
    IF @ontodb_rederiving = 1 THEN
      CALL ontodb_rounds();
      UPDATE ontodb_doubt SET state = 3 WHERE change_no = @ontodb_change_no AND state IN (0, 2) AND CASE
          WHEN ontodb_doubt.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY)
          WHERE f.relation = ontodb_doubt.relation AND f.subject = ontodb_doubt.subject LOCK IN SHARE MODE)
          ELSE EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = ontodb_doubt.relation
          AND f.subject = ontodb_doubt.subject AND f.object = ontodb_doubt.object LOCK IN SHARE MODE) END;
    END IF;
  END WHILE;
END//

-- Gives a fact that stays its first spelling and its new reason, and shows that it is no longer asserted.
CREATE PROCEDURE ontodb_keep(p_relation BIGINT, p_subject BIGINT, p_object BIGINT, p_spelling BIGINT, p_support BIGINT,
    p_stated BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET spelling = p_spelling WHERE ontodb_link.relation = p_relation
        AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
  END IF;
  IF p_support IS NOT NULL THEN
    SET @ontodb_step = @ontodb_step + 1;
    IF p_object = 0 THEN
      UPDATE ontodb_member SET step = CASE WHEN p_stated = 0 AND step IS NOT NULL THEN step ELSE CASE
          WHEN EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = p_relation
          AND m.shape = 0 LOCK IN SHARE MODE) THEN -@ontodb_step ELSE @ontodb_step END END, rule = p_support
          WHERE ontodb_member.relation = p_relation AND ontodb_member.subject = p_subject;
    END IF;
    IF p_object <> 0 THEN
      UPDATE ontodb_link SET step = CASE WHEN p_stated = 0 AND step IS NOT NULL THEN step ELSE CASE
          WHEN EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = p_relation
          AND m.shape = 0 LOCK IN SHARE MODE) THEN -@ontodb_step ELSE @ontodb_step END END, rule = p_support
          WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
    END IF;
  END IF;
END//

DELIMITER ;

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE SQL SECURITY INVOKER VIEW `ontodb_held_statement` AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object,
  h.relation % 2 AS negated, o.datatype, o.lang, f.source,
  coalesce((SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -11 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -11 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -11 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

DELIMITER //

-- Takes a message from an immediate bridge in another schema.
CREATE PROCEDURE ontodb_receive(p_bridge LONGTEXT CHARSET utf8mb4, p_holds BIGINT, p_relation BIGINT,
    p_subject LONGTEXT CHARSET utf8mb4, p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4,
    p_lang LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_begin();
  IF ((SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE) IS NULL
      OR NOT EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2
      AND hidden = 0 LOCK IN SHARE MODE)) THEN
    CALL ontodb_refuse(30005, 'unknown predicate',
        'a bridge''s target no longer has its terms; see ontodb exchange status', NULL);
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_refusal
      WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE) LOCK IN SHARE MODE) THEN
    DELETE FROM ontodb_refusal WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge LOCK IN SHARE MODE)
        AND relation = p_relation AND subject = CASE WHEN CAST(substr(p_subject, 1, 1) AS BINARY) = ' '
        AND CHAR_LENGTH(substr(p_subject, 2)) > 0
        AND substr(p_subject, 2) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 2)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_subject, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 1) AS BINARY) = ' ' THEN CONCAT('<', p_subject, '>') ELSE p_subject END
        AND object = CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 1) AS BINARY) = ' ' AND CHAR_LENGTH(substr(p_object, 2)) > 0
        AND substr(p_object, 2) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 2)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_object, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 1) AS BINARY) = ' ' THEN CONCAT('<', p_object, '>') ELSE p_object END ELSE p_object END
        AND datatype = p_datatype AND lang = p_lang;
  END IF;
  CALL ontodb_enter(p_relation, CASE WHEN CAST(substr(p_subject, 1, 23) AS BINARY) = 'http://example.org/erp#'
      AND CHAR_LENGTH(substr(p_subject, 24)) > 0
      AND substr(p_subject, 24) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 24)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT (CAST(substr(p_subject, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT (CAST(substr(p_subject, 1,
        35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') THEN INSERT(substr(p_subject, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:',
        substr(p_subject, 38))
    WHEN CAST(substr(p_subject, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:',
        substr(p_subject, 34))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:',
        substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 23) AS BINARY) = 'http://example.org/erp#' THEN CONCAT('<', p_subject, '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 23) AS BINARY) = 'http://example.org/erp#'
        AND CHAR_LENGTH(substr(p_object, 24)) > 0
        AND substr(p_object, 24) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 24)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT (CAST(substr(p_object, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT (CAST(substr(p_object, 1,
        35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_') THEN INSERT(substr(p_object, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:',
        substr(p_object, 38))
    WHEN CAST(substr(p_object, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:',
        substr(p_object, 34))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:',
        substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 23) AS BINARY) = 'http://example.org/erp#' THEN CONCAT('<', p_object, '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  CALL ontodb_take((SELECT id FROM ontodb_file
      WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, @ontodb_subject_node, @ontodb_object_node,
      @ontodb_object_spelling);
  CALL ontodb_finish();
END//

DELIMITER ;

