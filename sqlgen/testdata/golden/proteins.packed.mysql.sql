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
  IF p_shape < 16 THEN
   IF p_shape < 12 THEN
    IF p_shape = 5 THEN
      -- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
            AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
            AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
            AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    ELSEIF p_shape = 10 THEN
      -- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.object, w.subject, w.subject, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
            AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
            AND f.subject = w.object AND f.object = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    ELSEIF p_shape = 11 THEN
      -- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, w.object, w.spelling, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
            AND u.relation = w.relation AND u.shape = 11 AND r.id = u.rule
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
            AND f.subject = w.subject AND f.object = w.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    END IF;
   ELSE
    IF p_shape = 12 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, t2.object, w.object, w.spelling, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 12
            AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1
            AND t2.subject = w.subject AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY)
            WHERE f.relation = r.conclusion AND f.subject = t2.object
            AND f.object = w.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    ELSEIF p_shape = 13 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.object, t1.object, t1.spelling, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 13
            AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object <> -1
            AND t1.subject = w.subject AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY)
            WHERE f.relation = r.conclusion AND f.subject = w.object
            AND f.object = t1.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    ELSEIF p_shape = 14 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, t2.object, t3.object, t3.spelling, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
            AND u.relation = w.relation AND u.shape = 14 AND r.id = u.rule
            AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
            AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1 AND t3.subject = w.object
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
            AND f.subject = t2.object AND f.object = t3.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    ELSEIF p_shape = 15 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.object, t3.object, t3.spelling, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
            AND u.relation = w.relation AND u.shape = 15 AND r.id = u.rule
            AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object <> -1 AND t1.subject = w.subject
            AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1 AND t3.subject = t1.object
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
            AND f.subject = w.object AND f.object = t3.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    END IF;
   END IF;
  ELSE
   IF p_shape < 19 THEN
    IF p_shape = 16 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, t2.object, w.object, w.spelling, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1)
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 16
            AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object = w.subject
            AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = t1.subject
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
            AND f.subject = t2.object AND f.object = w.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
    ELSEIF p_shape = 17 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
            STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n4 WHERE w.change_no = @ontodb_change_no
            AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 17
            AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1
            AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1
            AND t3.subject = w.object AND n3.id = t2.spelling AND n4.id = t3.spelling
            AND NOT (t2.object = t3.object) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    ELSEIF p_shape = 18 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
            STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n4 WHERE w.change_no = @ontodb_change_no
            AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 18
            AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object <> -1
            AND t1.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1
            AND t3.subject = t1.object AND n3.id = w.spelling AND n4.id = t3.spelling
            AND NOT (w.object = t3.object) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    END IF;
   ELSE
    IF p_shape = 19 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1)
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n4
            WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
            AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule
            AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object = w.subject
            AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = t1.subject
            AND n3.id = t2.spelling AND n4.id = w.spelling AND NOT (t2.object = w.object) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    ELSEIF p_shape = 20 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion,
            CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
            replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
            'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
            'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
            'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
            WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
            FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
            ELSE '.' END))), '.') = 1 THEN '0'
            ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
            FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
            WHEN instr(n2.text, '.') THEN '' ELSE '.' END))))) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
            CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
            ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0)) END END, '~', '~~'), '/', '~-')), '', '', '', u.rule FROM ontodb_work w FORCE INDEX (PRIMARY)
            STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
            STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
            AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n1.id = w.subject
            AND n2.id = w.spelling AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    ELSEIF p_shape = 21 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion,
            CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
            replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
            'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
            'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
            'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
            WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
            FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
            ELSE '.' END))), '.') = 1 THEN '0'
            ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
            FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
            WHEN instr(n2.text, '.') THEN '' ELSE '.' END))))) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
            CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
            ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0)) END END, '~', '~~'), '/', '~-')), n1.text, '', '', u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_node n1 STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no
            AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 21
            AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    ELSEIF p_shape = 22 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion,
            CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
            replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
            'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
            'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
            'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
            WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
            FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
            ELSE '.' END))), '.') = 1 THEN '0'
            ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
            FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
            WHEN instr(n2.text, '.') THEN '' ELSE '.' END))))) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
            CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
            ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0)) END END, '~', '~~'), '/', '~-')), n2.text, n2.datatype, n2.lang, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_node n1 STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no
            AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 22
            AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    END IF;
   END IF;
  END IF;
END//

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_check(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < -4 THEN
   IF p_shape = -9 THEN
     -- Rules like: length Range xsd:integer  (proteins.ttl:55)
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
         AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
         'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
         'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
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
               ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE),
               ' is outside xsd:integer') INTO v_badness, v_rule, v_code, v_detail
               FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_node n2
               WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
               AND u.shape = -9 AND n2.id = w.spelling
               AND NOT (((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
               'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
     -- Rules like: accession Range xsd:string  (proteins.ttl:47)
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
         AND u.relation = w.relation AND u.shape = -8 AND n2.id = w.spelling
         AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
         'xsd:NCName', 'xsd:NMTOKEN')) LOCK IN SHARE MODE) THEN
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
               ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE),
               ' is outside xsd:string') INTO v_badness, v_rule, v_code, v_detail
               FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_node n2
               WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
               AND u.shape = -8 AND n2.id = w.spelling
               AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
               'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK
               IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -7 THEN
     -- Rules like: describes Range Sequence  (proteins.ttl:42)
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
         AND u.relation = w.relation AND u.shape = -7 AND r.id = u.rule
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
               AND u.shape = -7 AND r.id = u.rule
               AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
               AND f.subject = w.object LOCK IN SHARE MODE)
               ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -6 THEN
     -- Rules like: describes Domain Entry  (proteins.ttl:42)
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
         AND u.relation = w.relation AND u.shape = -6 AND r.id = u.rule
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
               AND u.shape = -6 AND r.id = u.rule
               AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
               AND f.subject = w.subject LOCK IN SHARE MODE)
               ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   END IF;
  ELSE
   IF p_shape = -4 THEN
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
   ELSEIF p_shape = -3 THEN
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
               ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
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
               ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
               ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
               ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END)
               FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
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
END//

-- Refuses another spelling of a name.
CREATE PROCEDURE ontodb_check_name(p_name LONGTEXT CHARSET utf8mb4) SQL SECURITY INVOKER
BEGIN
  IF (instr(p_name, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
      WHERE iri = substr(p_name, 1, CHAR_LENGTH(iri)) LOCK IN SHARE MODE)
      OR CAST(substr(p_name, 1, 9) AS BINARY) = 'proteins:' AND instr(substr(p_name, 10), ':') = 0
      AND substr(p_name, 10) <> '' OR CAST(substr(p_name, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
      AND substr(p_name, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$'
      AND NOT (CAST(substr(p_name, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/VAR_')
      AND NOT (CAST(substr(p_name, 1, 38) AS BINARY) = 'http://purl.obolibrary.org/obo/GeneID_')
      AND NOT (CAST(substr(p_name, 1, 41) AS BINARY) = 'http://purl.obolibrary.org/obo/UniProtKB_')
      AND NOT (CAST(substr(p_name, 1, 34) AS BINARY) = 'http://purl.obolibrary.org/obo/EC_')
      AND NOT (CAST(substr(p_name, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/PMID_')
      AND NOT (CAST(substr(p_name, 1, 38) AS BINARY) = 'http://purl.obolibrary.org/obo/RefSeq_')
      AND NOT (CAST(substr(p_name, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/MIM_')
      AND NOT (CAST(substr(p_name, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/PDB_')
      OR (CAST(substr(p_name, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_name, 1, 9) AS BINARY) = '<https://')
      AND NOT (CAST(substr(p_name, 1, 29) AS BINARY) = '<http://example.org/proteins#'
      AND (NOT (instr(substr(p_name, 30), ':') = 0) OR substr(p_name, 30) = '>')))) THEN
    CALL ontodb_refuse(30008, 'bad row',
        'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
END//

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE PROCEDURE ontodb_support(p_shape BIGINT, p_plainly BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < 12 THEN
   IF p_shape < 5 THEN
    IF p_shape = -7 THEN
      -- Rules like: describes Range Sequence  (proteins.ttl:42)
      IF p_plainly = 0 THEN
        UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
            AND u.rule = r.id AND u.place = 0 AND u.shape = -7 AND t1.relation = u.relation
            AND t1.object = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
            AND needed = 0;
        UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
            AND u.rule = r.id AND u.place = 0 AND u.shape = -7 AND t1.relation = u.relation
            AND t1.object = ontodb_doubt.subject
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
            AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
            WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
      END IF;
    ELSEIF p_shape = -6 THEN
      -- Rules like: describes Domain Entry  (proteins.ttl:42)
      IF p_plainly = 0 THEN
        UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation
            AND u.rule = r.id AND u.place = 0 AND u.shape = -6 AND t1.relation = u.relation AND t1.object <> -1
            AND t1.subject = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
            AND needed = 0;
        UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation
            AND u.rule = r.id AND u.place = 0 AND u.shape = -6 AND t1.relation = u.relation AND t1.object <> -1
            AND t1.subject = ontodb_doubt.subject
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
            AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
            WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
      END IF;
    END IF;
   ELSE
    IF p_shape = 5 THEN
      -- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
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
    ELSEIF p_shape = 10 THEN
      -- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
          AND u.place = 0 AND u.shape = 10 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.object
          AND t1.object = ontodb_doubt.subject AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 11 THEN
      -- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
          AND u.place = 0 AND u.shape = 11 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
          AND t1.object = ontodb_doubt.object AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < 20 THEN
    IF p_shape = 12 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1)
          STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
          AND u.place = 0 AND u.shape = 12 AND t1.relation = u.relation AND t1.object = ontodb_doubt.object
          AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = t1.subject
          AND t2.object = ontodb_doubt.subject AND t1.asserted >= p_plainly
          AND t2.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 14 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
          WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 14
          AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object = ontodb_doubt.subject
          AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = t2.subject
          AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.subject = t1.object
          AND t3.object = ontodb_doubt.object AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
          AND t3.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 17 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (ontodb_link_index_1)
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n4 WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = 17 AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
          AND t2.object = ontodb_doubt.subject AND t1.relation = u.relation AND t1.object <> -1
          AND t1.subject = t2.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED)
          AND t3.subject = t1.object AND t3.object = ontodb_doubt.object AND n3.id = ontodb_doubt.subject
          AND n4.id = ontodb_doubt.spelling AND NOT (ontodb_doubt.subject = ontodb_doubt.object)
          AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
          AND t3.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    END IF;
   ELSE
    IF p_shape = 20 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n1 STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n3 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
          AND u.shape = 20 AND t1.relation = u.relation AND t1.object <> -1 AND n1.id = t1.subject
          AND n2.id = t1.spelling AND n3.id = ontodb_doubt.subject
          AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
          AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0)
          AND CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
          replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
          AND (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
          WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
          FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END))),
          '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.'
          FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0'
          FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
          ELSE '.' END))))) ELSE CASE WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
          WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
          ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
          AND (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
          CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
          9e18) AS SIGNED)) AS SIGNED), '')
          ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) END END,
          '~', '~~'), '/', '~-')) = n3.text AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 21 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n1 STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n3 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
          AND u.shape = 21 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.object
          AND n1.id = t1.subject AND n2.id = t1.spelling AND n3.id = ontodb_doubt.subject
          AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
          AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0)
          AND CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
          replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
          AND (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
          WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
          FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END))),
          '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.'
          FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0'
          FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
          ELSE '.' END))))) ELSE CASE WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
          WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
          ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
          AND (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
          CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
          9e18) AS SIGNED)) AS SIGNED), '')
          ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) END END,
          '~', '~~'), '/', '~-')) = n3.text AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 22 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) STRAIGHT_JOIN ontodb_node n1
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n3 WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = 22 AND t1.relation = u.relation
          AND t1.object = ontodb_doubt.object AND n1.id = t1.subject AND n2.id = ontodb_doubt.spelling
          AND n3.id = ontodb_doubt.subject
          AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
          AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0)
          AND CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
          replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
          AND (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
          WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
          FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END))),
          '.') = 1 THEN '0' ELSE '' END, TRIM(TRAILING '.'
          FROM TRIM(TRAILING '0' FROM TRIM(LEADING '0'
          FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
          ELSE '.' END))))) ELSE CASE WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
          WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
          ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
          AND (IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
          CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
          9e18) AS SIGNED)) AS SIGNED), '')
          ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) END END,
          '~', '~~'), '/', '~-')) = n3.text AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
          AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
            AND support IS NOT NULL;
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
  IF p_shape < 15 THEN
   IF p_shape < 11 THEN
    IF p_shape = -7 THEN
      -- Rules like: describes Range Sequence  (proteins.ttl:42)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
            FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -7 AND r.id = u.rule
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
            AND i.subject = w.object LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.object
            AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    ELSEIF p_shape = -6 THEN
      -- Rules like: describes Domain Entry  (proteins.ttl:42)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
            FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -6 AND r.id = u.rule
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
            AND i.subject = w.subject LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.subject
            AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    ELSEIF p_shape = 5 THEN
      -- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
            FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
            AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
            AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    ELSEIF p_shape = 10 THEN
      -- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
            @ontodb_wave + 1, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule
            AND f.relation = r.conclusion AND f.subject = w.object AND f.object = w.subject AND f.asserted = 0
            AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    END IF;
   ELSE
    IF p_shape = 11 THEN
      -- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
            @ontodb_wave + 1, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 11 AND r.id = u.rule
            AND f.relation = r.conclusion AND f.subject = w.subject AND f.object = w.object AND f.asserted = 0
            AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    ELSEIF p_shape = 12 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
            @ontodb_wave + 1, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
            AND u.shape = 12 AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
            AND t2.object <> -1 AND t2.subject = w.subject AND f.relation = r.conclusion AND f.subject = t2.object
            AND f.object = w.object AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    ELSEIF p_shape = 13 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
            @ontodb_wave + 1, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
            AND u.shape = 13 AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
            AND t1.object <> -1 AND t1.subject = w.subject AND f.relation = r.conclusion AND f.subject = w.object
            AND f.object = t1.object AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    ELSEIF p_shape = 14 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
            @ontodb_wave + 1, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
            STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 14 AND r.id = u.rule
            AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
            AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1 AND t3.subject = w.object
            AND f.relation = r.conclusion AND f.subject = t2.object AND f.object = t3.object AND f.asserted = 0
            AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    END IF;
   END IF;
  ELSE
   IF p_shape < 19 THEN
    IF p_shape = 15 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
            @ontodb_wave + 1, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
            STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 15 AND r.id = u.rule
            AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object <> -1 AND t1.subject = w.subject
            AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1 AND t3.subject = t1.object
            AND f.relation = r.conclusion AND f.subject = w.object AND f.object = t3.object AND f.asserted = 0
            AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    ELSEIF p_shape = 16 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
            @ontodb_wave + 1, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1)
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
            AND u.shape = 16 AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
            AND t1.object = w.subject AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1
            AND t2.subject = t1.subject AND f.relation = r.conclusion AND f.subject = t2.object AND f.object = w.object
            AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
    ELSEIF p_shape = 17 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_doubt w
            STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
            STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n4
            WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
            AND u.shape = 17 AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
            AND t2.object <> -1 AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED)
            AND t3.object <> -1 AND t3.subject = w.object AND n3.id = t2.spelling AND n4.id = t3.spelling
            AND NOT (t2.object = t3.object) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
              v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    ELSEIF p_shape = 18 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_doubt w
            STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY)
            STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n4
            WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
            AND u.shape = 18 AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
            AND t1.object <> -1 AND t1.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED)
            AND t3.object <> -1 AND t3.subject = t1.object AND n3.id = w.spelling AND n4.id = t3.spelling
            AND NOT (w.object = t3.object) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
              v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    END IF;
   ELSE
    IF p_shape = 19 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_doubt w
            STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1)
            STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n4
            WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
            AND u.shape = 19 AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
            AND t1.object = w.subject AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1
            AND t2.subject = t1.subject AND n3.id = t2.spelling AND n4.id = w.spelling
            AND NOT (t2.object = w.object) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
              v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    ELSEIF p_shape = 20 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion,
            CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
            replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
            'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
            'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
            'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
            WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
            FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
            ELSE '.' END))), '.') = 1 THEN '0'
            ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
            FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
            WHEN instr(n2.text, '.') THEN '' ELSE '.' END))))) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
            CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
            ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0)) END END, '~', '~~'), '/', '~-')), '', '', '', u.rule FROM ontodb_doubt w
            STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
            STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
            AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
              v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    ELSEIF p_shape = 21 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion,
            CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
            replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
            'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
            'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
            'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
            WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
            FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
            ELSE '.' END))), '.') = 1 THEN '0'
            ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
            FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
            WHEN instr(n2.text, '.') THEN '' ELSE '.' END))))) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
            CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
            ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0)) END END, '~', '~~'), '/', '~-')), n1.text, '', '', u.rule FROM ontodb_doubt w
            STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
            STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
            AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
              v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    ELSEIF p_shape = 22 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject LONGTEXT CHARSET utf8mb4;
        DECLARE v_object LONGTEXT CHARSET utf8mb4;
        DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
        DECLARE v_lang LONGTEXT CHARSET utf8mb4;
        DECLARE v_rule BIGINT;
        DECLARE v_rows CURSOR FOR SELECT r.conclusion,
            CONCAT('thing', '/', replace(replace(n1.text, '~', '~~'), '/', '~-'), '/',
            replace(replace(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
            'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
            'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
            'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) <> 0 THEN CONCAT(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END, CASE
            WHEN instr(TRIM(TRAILING '0' FROM TRIM(LEADING '0'
            FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE WHEN instr(n2.text, '.') THEN ''
            ELSE '.' END))), '.') = 1 THEN '0'
            ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
            FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
            WHEN instr(n2.text, '.') THEN '' ELSE '.' END))))) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 9e18
            AND (IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
            CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
            -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
            ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
            AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
            '0') + 0e0)) END END, '~', '~~'), '/', '~-')), n2.text, n2.datatype, n2.lang, u.rule FROM ontodb_doubt w
            STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n1
            STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
            AND u.relation = w.relation AND u.shape = 22 AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND CAST(n1.text AS BINARY) <= CAST(n2.text AS BINARY) OR 1 = 0) LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
              v_datatype, v_lang, v_rule; END;
          IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
              v_rule); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    END IF;
   END IF;
  END IF;
END//

-- Withdraws a fact's held statements, unless a foreign key still needs them.
CREATE PROCEDURE ontodb_attempt(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  SET @ontodb_wave = 0;
  CALL ontodb_suspect(p_relation, p_subject, p_object, p_spelling);
  IF EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 1 LOCK IN SHARE MODE) THEN
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject BIGINT;
      DECLARE v_object BIGINT;
      DECLARE v_spelling BIGINT;
      DECLARE v_rows CURSOR FOR SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h
          WHERE h.subject = p_subject AND h.companion = 1
          AND NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 0
          AND NOT (h.relation = p_relation AND h.object = p_object) LOCK IN SHARE MODE)
          ORDER BY h.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
            v_spelling; END;
        IF v_more THEN CALL ontodb_suspect(v_relation, v_subject, v_object, v_spelling); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_derived LOCK IN SHARE MODE) THEN
    CALL ontodb_follow(p_relation, p_subject, p_object, p_spelling);
  END IF;
  CALL ontodb_overdelete();
  CALL ontodb_rederive();
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_found = NULL;
    SELECT w.subject INTO @ontodb_found FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no AND w.state = 0
        AND w.needed = 1 ORDER BY w.subject LIMIT 1 LOCK IN SHARE MODE;
  END;
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object
      AND removed IS NULL LOCK IN SHARE MODE)
      AND (@ontodb_found IS NOT NULL OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
      AND w.stated = 1 AND w.state <> 0 LOCK IN SHARE MODE)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'this fact is not asserted; untell what it follows from, or what needs it',
        NULL);
  END IF;
  IF (EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object
      AND removed IS NULL LOCK IN SHARE MODE)
      OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no LOCK IN SHARE MODE)) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
        VALUES (@ontodb_change_no, 'untell', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE))
      ON DUPLICATE KEY UPDATE ontodb_change.change_no = ontodb_change.change_no;
  END IF;
  IF @ontodb_found IS NOT NULL THEN
    UPDATE ontodb_held SET retry = 0, individual = @ontodb_found WHERE ontodb_held.relation = p_relation
        AND ontodb_held.subject = p_subject AND ontodb_held.object = p_object;
    CALL ontodb_restore();
  END IF;
  CALL ontodb_release_statements(p_relation, p_subject, p_object, p_spelling);
  DELETE FROM ontodb_doubt WHERE change_no = @ontodb_change_no;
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
    WHERE u.shape = -6 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -7 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -7 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -7 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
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
  CALL ontodb_enter(p_relation, CASE WHEN CAST(substr(p_subject, 1, 28) AS BINARY) = 'http://example.org/proteins#'
      AND CHAR_LENGTH(substr(p_subject, 29)) > 0
      AND substr(p_subject, 29) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 29)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/VAR_')
        AND NOT (CAST(substr(p_subject, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/seq_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT (CAST(substr(p_subject, 1, 38) AS BINARY) = 'http://purl.obolibrary.org/obo/GeneID_')
        AND NOT (CAST(substr(p_subject, 1, 41) AS BINARY) = 'http://purl.obolibrary.org/obo/UniProtKB_')
        AND NOT (CAST(substr(p_subject, 1, 34) AS BINARY) = 'http://purl.obolibrary.org/obo/EC_')
        AND NOT (CAST(substr(p_subject, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/PMID_')
        AND NOT (CAST(substr(p_subject, 1, 38) AS BINARY) = 'http://purl.obolibrary.org/obo/RefSeq_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_')
        AND NOT (CAST(substr(p_subject, 1, 40) AS BINARY) = 'http://purl.obolibrary.org/obo/proteins_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/MIM_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/PDB_')
        AND NOT (CAST(substr(p_subject, 1,
        37) AS BINARY) = 'http://purl.obolibrary.org/obo/elink_') THEN INSERT(substr(p_subject, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 39) AS BINARY) = 'http://purl.uniprot.org/annotation/VAR_' THEN CONCAT('VAR:',
        substr(p_subject, 40))
    WHEN CAST(substr(p_subject, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:',
        substr(p_subject, 38))
    WHEN CAST(substr(p_subject, 1, 37) AS BINARY) = 'http://example.org/proteins/sequence/' THEN CONCAT('seq:',
        substr(p_subject, 38))
    WHEN CAST(substr(p_subject, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:',
        substr(p_subject, 34))
    WHEN CAST(substr(p_subject, 1, 32) AS BINARY) = 'http://identifiers.org/ncbigene/' THEN CONCAT('GeneID:',
        substr(p_subject, 33))
    WHEN CAST(substr(p_subject, 1, 32) AS BINARY) = 'http://purl.uniprot.org/uniprot/' THEN CONCAT('UniProtKB:',
        substr(p_subject, 33))
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.uniprot.org/enzyme/' THEN CONCAT('EC:',
        substr(p_subject, 32))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://identifiers.org/pubmed/' THEN CONCAT('PMID:',
        substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://identifiers.org/refseq/' THEN CONCAT('RefSeq:',
        substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:',
        substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 28) AS BINARY) = 'http://example.org/proteins#' THEN CONCAT('proteins:',
        substr(p_subject, 29))
    WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://identifiers.org/mim/' THEN CONCAT('MIM:',
        substr(p_subject, 28))
    WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://identifiers.org/pdb/' THEN CONCAT('PDB:',
        substr(p_subject, 28))
    WHEN CAST(substr(p_subject, 1, 17) AS BINARY) = 'urn:ontodb:elink:' THEN CONCAT('elink:', substr(p_subject, 18))
    WHEN CAST(substr(p_subject, 1, 28) AS BINARY) = 'http://example.org/proteins#' THEN CONCAT('<', p_subject, '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 28) AS BINARY) = 'http://example.org/proteins#'
        AND CHAR_LENGTH(substr(p_object, 29)) > 0
        AND substr(p_object, 29) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 29)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/VAR_')
        AND NOT (CAST(substr(p_object, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/seq_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT (CAST(substr(p_object, 1, 38) AS BINARY) = 'http://purl.obolibrary.org/obo/GeneID_')
        AND NOT (CAST(substr(p_object, 1, 41) AS BINARY) = 'http://purl.obolibrary.org/obo/UniProtKB_')
        AND NOT (CAST(substr(p_object, 1, 34) AS BINARY) = 'http://purl.obolibrary.org/obo/EC_')
        AND NOT (CAST(substr(p_object, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/PMID_')
        AND NOT (CAST(substr(p_object, 1, 38) AS BINARY) = 'http://purl.obolibrary.org/obo/RefSeq_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_')
        AND NOT (CAST(substr(p_object, 1, 40) AS BINARY) = 'http://purl.obolibrary.org/obo/proteins_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/MIM_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/PDB_')
        AND NOT (CAST(substr(p_object, 1,
        37) AS BINARY) = 'http://purl.obolibrary.org/obo/elink_') THEN INSERT(substr(p_object, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 39) AS BINARY) = 'http://purl.uniprot.org/annotation/VAR_' THEN CONCAT('VAR:',
        substr(p_object, 40))
    WHEN CAST(substr(p_object, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:',
        substr(p_object, 38))
    WHEN CAST(substr(p_object, 1, 37) AS BINARY) = 'http://example.org/proteins/sequence/' THEN CONCAT('seq:',
        substr(p_object, 38))
    WHEN CAST(substr(p_object, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:',
        substr(p_object, 34))
    WHEN CAST(substr(p_object, 1, 32) AS BINARY) = 'http://identifiers.org/ncbigene/' THEN CONCAT('GeneID:',
        substr(p_object, 33))
    WHEN CAST(substr(p_object, 1, 32) AS BINARY) = 'http://purl.uniprot.org/uniprot/' THEN CONCAT('UniProtKB:',
        substr(p_object, 33))
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.uniprot.org/enzyme/' THEN CONCAT('EC:',
        substr(p_object, 32))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://identifiers.org/pubmed/' THEN CONCAT('PMID:',
        substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://identifiers.org/refseq/' THEN CONCAT('RefSeq:',
        substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:',
        substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 28) AS BINARY) = 'http://example.org/proteins#' THEN CONCAT('proteins:',
        substr(p_object, 29))
    WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://identifiers.org/mim/' THEN CONCAT('MIM:',
        substr(p_object, 28))
    WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://identifiers.org/pdb/' THEN CONCAT('PDB:',
        substr(p_object, 28))
    WHEN CAST(substr(p_object, 1, 17) AS BINARY) = 'urn:ontodb:elink:' THEN CONCAT('elink:', substr(p_object, 18))
    WHEN CAST(substr(p_object, 1, 28) AS BINARY) = 'http://example.org/proteins#' THEN CONCAT('<', p_object, '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  CALL ontodb_take((SELECT id FROM ontodb_file
      WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, @ontodb_subject_node, @ontodb_object_node,
      @ontodb_object_spelling);
  CALL ontodb_finish();
END//

DELIMITER ;

