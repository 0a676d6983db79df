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
  IF p_shape < 21 THEN
   IF p_shape < 15 THEN
    IF p_shape < 12 THEN
     IF p_shape = 5 THEN
       -- Rules like: Heavy SubClassOf Item  (values.ttl:10)
       INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
         SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
             AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
             AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
     ELSEIF p_shape = 10 THEN
       -- Rules like: add: count(?x, ?n) ^ swrlb:add(?r, ?n, 3) -> result(?x, ?r)  (values.rules:3)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) + (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * v8_ * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) + (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * v8_ * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 10
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 11 THEN
       -- Rules like: subtract: count(?x, ?n) ^ swrlb:subtract(?r, ?n, 3) -> result(?x, ?r)  (values.rules:4)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_)
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * (0 - v8_) * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_)
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * (0 - v8_) * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 11
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
     IF p_shape = 12 THEN
       -- Rules like: multiply: count(?x, ?n) ^ swrlb:multiply(?r, ?n, 3) -> result(?x, ?r)  (values.rules:5)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), (CHAR_LENGTH(v5_) - instr(v5_, '.')) + (CHAR_LENGTH(v7_) - instr(v7_, '.')),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END, CASE WHEN v12_ = 3 AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) * (3e+00) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST(CONCAT('0', v16_) AS DECIMAL(65)) * CAST(CONCAT('0',
          v17_) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), (CHAR_LENGTH(v5_) - instr(v5_, '.')) + (CHAR_LENGTH(v7_) - instr(v7_, '.')),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END, CASE WHEN v12_ = 3 AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) * (3e+00) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST(CONCAT('0', v16_) AS DECIMAL(65)) * CAST(CONCAT('0',
          v17_) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 12
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 13 THEN
       -- Rules like: divide: count(?x, ?n) ^ swrlb:divide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:6)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          TRIM(LEADING '0' FROM replace(v7_, '.', '')),
          (CHAR_LENGTH(v5_) - instr(v5_, '.')) - (CHAR_LENGTH(v7_) - instr(v7_, '.')) + GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.')))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE
          WHEN v12_ = 3 AND v13_ = 1 THEN (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          TRIM(LEADING '0' FROM replace(v7_, '.', '')),
          (CHAR_LENGTH(v5_) - instr(v5_, '.')) - (CHAR_LENGTH(v7_) - instr(v7_, '.')) + GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.')))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE
          WHEN v12_ = 3 AND v13_ = 1 THEN (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:decimal' END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 13
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v12_ BIGINT PATH '$[1]',
          v13_ BIGINT PATH '$[2]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 14 THEN
       -- Rules like: integerDivide: count(?x, ?n) ^ swrlb:integerDivide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:7)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), 0, GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), 0, GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 14
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
    IF p_shape < 18 THEN
     IF p_shape = 15 THEN
       -- Rules like: mod: count(?x, ?n) ^ swrlb:mod(?r, ?n, 3) -> result(?x, ?r)  (values.rules:8)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v20_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) * TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1)))),
          '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), 1, CHAR_LENGTH(v18_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), CHAR_LENGTH(v18_) + 1))))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v19_)) END),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) * TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1)))),
          '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), 1, CHAR_LENGTH(v18_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), CHAR_LENGTH(v18_) + 1))))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 15
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 16 THEN
       -- Rules like: abs: weight(?x, ?n) ^ swrlb:abs(?r, ?n) -> result(?x, ?r)  (values.rules:9)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v17_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '',
          GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')), (CHAR_LENGTH(v3_) - instr(v3_, '.'))), GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1
          ELSE 1 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * 1 * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * 1 * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END),
          '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v18_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '',
          GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')), (CHAR_LENGTH(v3_) - instr(v3_, '.'))), GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1
          ELSE 1 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * 1 * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * 1 * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v10_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 16
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '', GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v8_ BIGINT PATH '$[2]', v9_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_
          ELSE 4 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 17 THEN
       -- Rules like: ceiling: weight(?x, ?n) ^ swrlb:ceiling(?r, ?n) -> result(?x, ?r)  (values.rules:10)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v17_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0) - ((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) < TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END),
          '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v18_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0) - ((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) < TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 17
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v8_ BIGINT PATH '$[2]', v9_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_
          ELSE 4 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
     IF p_shape = 18 THEN
       -- Rules like: floor: weight(?x, ?n) ^ swrlb:floor(?r, ?n) -> result(?x, ?r)  (values.rules:11)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v17_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0) - (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) < TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END),
          '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v18_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0) - (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) < TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 18
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject AND (SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v8_ BIGINT PATH '$[2]', v9_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_
          ELSE 4 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 19 THEN
       -- Rules like: stringLength: name(?x, ?s) ^ swrlb:stringLength(?r, ?s) -> result(?x, ?r)  (values.rules:12)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v1_
      FROM JSON_TABLE(JSON_ARRAY(CONCAT(CHAR_LENGTH(CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) END END), '')), '$' COLUMNS (v1_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step1_),
          'xsd:integer', '', u.rule FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
          WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
          AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule AND n2.id = w.spelling
          AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 20 THEN
       -- Rules like: upperCase: name(?x, ?s) ^ swrlb:upperCase(?r, ?s) -> result(?x, ?r)  (values.rules:13)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text,
             REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'a', 'A'), 'b', 'B'), 'c', 'C'), 'd', 'D'), 'e', 'E'), 'f', 'F'), 'g', 'G'), 'h',
             'H'), 'i', 'I'), 'j', 'J'), 'k', 'K'), 'l', 'L'), 'm', 'M'), 'n', 'N'), 'o', 'O'), 'p', 'P'), 'q', 'Q'),
             'r', 'R'), 's', 'S'), 't', 'T'), 'u', 'U'), 'v', 'V'), 'w', 'W'), 'x', 'X'), 'y', 'Y'), 'z', 'Z'),
             'xsd:string', '', u.rule FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
             STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n2.id = w.spelling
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
    END IF;
   END IF;
  ELSE
   IF p_shape < 27 THEN
    IF p_shape < 24 THEN
     IF p_shape = 21 THEN
       -- Rules like: lowerCase: name(?x, ?s) ^ swrlb:lowerCase(?r, ?s) -> result(?x, ?r)  (values.rules:14)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text,
             REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'A', 'a'), 'B', 'b'), 'C', 'c'), 'D', 'd'), 'E', 'e'), 'F', 'f'), 'G', 'g'), 'H',
             'h'), 'I', 'i'), 'J', 'j'), 'K', 'k'), 'L', 'l'), 'M', 'm'), 'N', 'n'), 'O', 'o'), 'P', 'p'), 'Q', 'q'),
             'R', 'r'), 'S', 's'), 'T', 't'), 'U', 'u'), 'V', 'v'), 'W', 'w'), 'X', 'x'), 'Y', 'y'), 'Z', 'z'),
             'xsd:string', '', u.rule FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
             STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule AND n2.id = w.spelling
             AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 22 THEN
       -- Rules like: stringConcat: name(?x, ?s) ^ swrlb:stringConcat(?r, ?s, "o") -> result(?x, ?r)  (values.rules:15)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, CONCAT(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o'), 'xsd:string', '', u.rule FROM ontodb_work w FORCE INDEX (PRIMARY)
             STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
             AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 22 AND r.id = u.rule AND n2.id = w.spelling
             AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 23 THEN
       -- Rules like: substringBefore: name(?x, ?s) ^ swrlb:substringBefore(?r, ?s, "o") -> result(?x, ?r)  (values.rules:16)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, CASE
             WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o') > 0 THEN substr(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 1, instr(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o') - 1) ELSE '' END, 'xsd:string', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 23
             AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject LOCK IN SHARE MODE;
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
     IF p_shape = 24 THEN
       -- Rules like: substringAfter: name(?x, ?s) ^ swrlb:substringAfter(?r, ?s, "o") -> result(?x, ?r)  (values.rules:17)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, CASE
             WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o') > 0 THEN substr(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, instr(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o') + CHAR_LENGTH('o')) ELSE '' END, 'xsd:string', '', u.rule
             FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 24
             AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 25 THEN
       -- Rules like: substring: name(?x, ?s) ^ swrlb:substring(?r, ?s, 2, 1) -> result(?x, ?r)  (values.rules:18)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text,
             substr(substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 1, CAST(CASE
             WHEN (TRUNCATE(((2e+00) + 5e-1),
             0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
             0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) < 1 THEN 1
             WHEN (TRUNCATE(((2e+00) + 5e-1),
             0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
             0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) > 2e9 THEN 2e9
             ELSE (TRUNCATE(((2e+00) + 5e-1),
             0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
             0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) END AS SIGNED) - 1), CAST(CASE
             WHEN (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) < 1 THEN 1
             WHEN (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) > 2e9 THEN 2e9
             ELSE (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) END AS SIGNED)),
             'xsd:string', '', u.rule FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
             STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
             WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
             AND u.relation = w.relation AND u.shape = 25 AND r.id = u.rule AND n2.id = w.spelling
             AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 26 THEN
       -- Rules like: contains: name(?x, ?s) ^ swrlb:contains(?s, "o") -> Heavy(?x)  (values.rules:19)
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
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 26
             AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END AS BINARY), CAST('o' AS BINARY)) > 0 LOCK IN SHARE MODE;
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
    IF p_shape < 30 THEN
     IF p_shape = 27 THEN
       -- Rules like: startsWith: name(?x, ?s) ^ swrlb:startsWith(?s, "o") -> Heavy(?x)  (values.rules:20)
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
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 27
             AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END AS BINARY), CAST('o' AS BINARY)) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 28 THEN
       -- Rules like: endsWith: name(?x, ?s) ^ swrlb:endsWith(?s, "o") -> Heavy(?x)  (values.rules:21)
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
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 28
             AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND CAST(substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, CHAR_LENGTH(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END) - CHAR_LENGTH('o') + 1) AS BINARY) = CAST('o' AS BINARY) LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 29 THEN
       -- Rules like: notEqual: name(?x, ?s) ^ swrlb:notEqual(?s, "o") -> Heavy(?x)  (values.rules:22)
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
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 29
             AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND NOT (w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'o' AND datatype = 'xsd:string'
             AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0)) LOCK IN SHARE MODE;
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
     IF p_shape = 30 THEN
       -- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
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
             STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n3
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
             AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 30 AND r.id = u.rule
             AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
             AND n2.id = w.spelling AND n3.id = t2.spelling AND n1.id = w.subject
             AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)
             AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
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
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) END
             OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string')
             AND CAST(n2.text AS BINARY) < CAST(n3.text AS BINARY)
             OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
             WHEN n2.datatype = 'xsd:date' THEN CASE
             WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.',
             '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
             CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.',
             '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
             CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) = 3, '2000-01-01',
             LEFT(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             10))) * 86400 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) - 2,
             2) * 3600 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 1,
             2) * 60 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 4,
             2) - CASE WHEN substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -3, 1) = ':' AND substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -6, 1) IN ('+', '-') THEN (substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.', '?')), -5,
             2) * 60 + substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -2)) * CASE substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')), -6,
             1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND n2.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND (n2.datatype = 'xsd:time') = (LOCATE(':',
             n2.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n2.text) = 3, '2000-01-01',
             LEFT(n2.text, 10))) * 86400 + SUBSTR(n2.text, LOCATE(':', n2.text) - 2, 2) * 3600 + SUBSTR(n2.text,
             LOCATE(':', n2.text) + 1, 2) * 60 + SUBSTR(n2.text, LOCATE(':', n2.text) + 4, 2) - CASE
             WHEN substr(n2.text, -3, 1) = ':'
             AND substr(n2.text, -6, 1) IN ('+',
             '-') THEN (substr(n2.text, -5, 2) * 60 + substr(n2.text, -2)) * CASE substr(n2.text, -6, 1) WHEN '+' THEN 60
             ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(n2.text, '[.][0-9]*[1-9]'), '')) END END < CASE
             WHEN n3.datatype = 'xsd:date' THEN CASE
             WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.',
             '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
             CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.',
             '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
             CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) = 3, '2000-01-01',
             LEFT(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             10))) * 86400 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) - 2,
             2) * 3600 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 1,
             2) * 60 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 4,
             2) - CASE WHEN substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -3, 1) = ':' AND substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -6, 1) IN ('+', '-') THEN (substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.', '?')), -5,
             2) * 60 + substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -2)) * CASE substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')), -6,
             1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND (n3.datatype = 'xsd:time') = (LOCATE(':',
             n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
             LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
             LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
             WHEN substr(n3.text, -3, 1) = ':'
             AND substr(n3.text, -6, 1) IN ('+',
             '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
             ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END END) LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 31 THEN
       -- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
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
             STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n3
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round
             AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 31 AND r.id = u.rule
             AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object <> -1 AND t1.subject = w.subject
             AND n2.id = t1.spelling AND n3.id = w.spelling AND n1.id = w.subject
             AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)
             AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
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
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) END
             OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string')
             AND CAST(n2.text AS BINARY) < CAST(n3.text AS BINARY)
             OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
             WHEN n2.datatype = 'xsd:date' THEN CASE
             WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.',
             '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
             CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.',
             '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
             CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) = 3, '2000-01-01',
             LEFT(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             10))) * 86400 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) - 2,
             2) * 3600 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 1,
             2) * 60 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 4,
             2) - CASE WHEN substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -3, 1) = ':' AND substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -6, 1) IN ('+', '-') THEN (substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.', '?')), -5,
             2) * 60 + substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -2)) * CASE substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')), -6,
             1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND n2.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND (n2.datatype = 'xsd:time') = (LOCATE(':',
             n2.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n2.text) = 3, '2000-01-01',
             LEFT(n2.text, 10))) * 86400 + SUBSTR(n2.text, LOCATE(':', n2.text) - 2, 2) * 3600 + SUBSTR(n2.text,
             LOCATE(':', n2.text) + 1, 2) * 60 + SUBSTR(n2.text, LOCATE(':', n2.text) + 4, 2) - CASE
             WHEN substr(n2.text, -3, 1) = ':'
             AND substr(n2.text, -6, 1) IN ('+',
             '-') THEN (substr(n2.text, -5, 2) * 60 + substr(n2.text, -2)) * CASE substr(n2.text, -6, 1) WHEN '+' THEN 60
             ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(n2.text, '[.][0-9]*[1-9]'), '')) END END < CASE
             WHEN n3.datatype = 'xsd:date' THEN CASE
             WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.',
             '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
             CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.',
             '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
             CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) = 3, '2000-01-01',
             LEFT(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             10))) * 86400 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) - 2,
             2) * 3600 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 1,
             2) * 60 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 4,
             2) - CASE WHEN substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -3, 1) = ':' AND substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -6, 1) IN ('+', '-') THEN (substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.', '?')), -5,
             2) * 60 + substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -2)) * CASE substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')), -6,
             1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND (n3.datatype = 'xsd:time') = (LOCATE(':',
             n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
             LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
             LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
             WHEN substr(n3.text, -3, 1) = ':'
             AND substr(n3.text, -6, 1) IN ('+',
             '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
             ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END END) LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_conclude(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 32 THEN
       -- Rules like: spelled: note(?x, ?n) ^ swrlb:contains(?n, "1") -> Heavy(?x)  (values.rules:24)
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
             AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 32
             AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END AS BINARY), CAST('1' AS BINARY)) > 0 LOCK IN SHARE MODE;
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
  IF p_shape < -33 THEN
   IF p_shape < -37 THEN
    IF p_shape = -41 THEN
      -- Rules like: floor: weight(?x, ?n) ^ swrlb:floor(?r, ?n) -> result(?x, ?r)  (values.rules:11)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -41 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v10_ < 5 AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0) - (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) < TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -41 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v10_ < 5 AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0) - (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) < TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -40 THEN
      -- Rules like: ceiling: weight(?x, ?n) ^ swrlb:ceiling(?r, ?n) -> result(?x, ?r)  (values.rules:10)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -40 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v10_ < 5 AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0) - ((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) < TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -40 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v10_ < 5 AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0) - ((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) < TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -39 THEN
      -- Rules like: abs: weight(?x, ?n) ^ swrlb:abs(?r, ?n) -> result(?x, ?r)  (values.rules:9)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -39 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v10_ < 5 AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '',
          GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')), (CHAR_LENGTH(v3_) - instr(v3_, '.'))), GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1
          ELSE 1 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * 1 * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * 1 * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v10_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -39 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v10_ < 5 AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '',
          GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')), (CHAR_LENGTH(v3_) - instr(v3_, '.'))), GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1
          ELSE 1 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * 1 * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * 1 * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v10_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -38 THEN
      -- Rules like: mod: count(?x, ?n) ^ swrlb:mod(?r, ?n, 3) -> result(?x, ?r)  (values.rules:8)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -38 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v21_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v20_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) * TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1)))),
          '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), 1, CHAR_LENGTH(v18_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), CHAR_LENGTH(v18_) + 1))))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v19_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -38 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v21_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v20_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) * TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1)))),
          '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), 1, CHAR_LENGTH(v18_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), CHAR_LENGTH(v18_) + 1))))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v19_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    END IF;
   ELSE
    IF p_shape = -37 THEN
      -- Rules like: integerDivide: count(?x, ?n) ^ swrlb:integerDivide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:7)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -37 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), 0, GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -37 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), 0, GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -36 THEN
      -- Rules like: divide: count(?x, ?n) ^ swrlb:divide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:6)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -36 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          TRIM(LEADING '0' FROM replace(v7_, '.', '')),
          (CHAR_LENGTH(v5_) - instr(v5_, '.')) - (CHAR_LENGTH(v7_) - instr(v7_, '.')) + GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.')))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE
          WHEN v12_ = 3 AND v13_ = 1 THEN (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:decimal' END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -36 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          TRIM(LEADING '0' FROM replace(v7_, '.', '')),
          (CHAR_LENGTH(v5_) - instr(v5_, '.')) - (CHAR_LENGTH(v7_) - instr(v7_, '.')) + GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.')))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE
          WHEN v12_ = 3 AND v13_ = 1 THEN (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:decimal' END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -35 THEN
      -- Rules like: multiply: count(?x, ?n) ^ swrlb:multiply(?r, ?n, 3) -> result(?x, ?r)  (values.rules:5)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -35 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), (CHAR_LENGTH(v5_) - instr(v5_, '.')) + (CHAR_LENGTH(v7_) - instr(v7_, '.')),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END, CASE WHEN v12_ = 3 AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) * (3e+00) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST(CONCAT('0', v16_) AS DECIMAL(65)) * CAST(CONCAT('0',
          v17_) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -35 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), (CHAR_LENGTH(v5_) - instr(v5_, '.')) + (CHAR_LENGTH(v7_) - instr(v7_, '.')),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END, CASE WHEN v12_ = 3 AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) * (3e+00) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST(CONCAT('0', v16_) AS DECIMAL(65)) * CAST(CONCAT('0',
          v17_) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -34 THEN
      -- Rules like: subtract: count(?x, ?n) ^ swrlb:subtract(?r, ?n, 3) -> result(?x, ?r)  (values.rules:4)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -34 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_)
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * (0 - v8_) * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -34 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_)
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * (0 - v8_) * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < -6 THEN
    IF p_shape = -33 THEN
      -- Rules like: add: count(?x, ?n) ^ swrlb:add(?r, ?n, 3) -> result(?x, ?r)  (values.rules:3)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -33 AND n2.id = w.spelling
          AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort')
          AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) + (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * v8_ * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1 LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
                CONCAT('a rule''s arithmetic needs more than 45 digits for ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -33 AND n2.id = w.spelling
                AND (SELECT CASE WHEN v14_ < 5 AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
                'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
                'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
                'xsd:unsignedLong', 'xsd:unsignedShort')
                AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) + (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * v8_ * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -9 THEN
      -- Rules like: name Range xsd:string  (values.ttl:16)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -9 AND n2.id = w.spelling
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
                ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' is outside xsd:string') INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -9 AND n2.id = w.spelling
                AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
                'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK
                IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -8 THEN
      -- Rules like: made Range xsd:date  (values.ttl:15)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -8 AND n2.id = w.spelling
          AND NOT ((n2.datatype IN ('xsd:date')
          AND (SELECT CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
          AND CONCAT(substr(day_, 1, 10), 'T00:00:00',
          replace(substr(day_, 11), '.', '?')) REGEXP
          '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
          AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
          CONCAT(substr(day_, 1, 10), 'T00:00:00',
          replace(substr(day_, 11), '.', '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
          CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?'))) = 3, '2000-01-01',
          LEFT(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
          10))) * 86400 + SUBSTR(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
          LOCATE(':', CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?'))) - 2,
          2) * 3600 + SUBSTR(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
          LOCATE(':', CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?'))) + 1,
          2) * 60 + SUBSTR(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
          LOCATE(':', CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?'))) + 4, 2) - CASE
          WHEN substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')), -3, 1) = ':'
          AND substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')), -6, 1) IN ('+',
          '-') THEN (substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')), -5,
          2) * 60 + substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
          -2)) * CASE substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')), -6, 1)
          WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
          COALESCE(REGEXP_SUBSTR(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
          '[.][0-9]*[1-9]'), '')) END
      FROM JSON_TABLE(JSON_ARRAY(coalesce(substr(substr(replace(CONCAT('^',
          substr(n2.text, 1 + (substr(n2.text, 1, 1) = '-'))), '^0000', '^2000'), 2), 1, 250), '')),
          '$' COLUMNS (day_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step1_) IS NOT NULL)) LOCK IN SHARE MODE) THEN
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
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' is outside xsd:date') INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -8 AND n2.id = w.spelling
                AND NOT ((n2.datatype IN ('xsd:date')
                AND (SELECT CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
                AND CONCAT(substr(day_, 1, 10), 'T00:00:00',
                replace(substr(day_, 11), '.', '?')) REGEXP
                '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
                AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
                CONCAT(substr(day_, 1, 10), 'T00:00:00',
                replace(substr(day_, 11), '.', '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
                CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?'))) = 3, '2000-01-01',
                LEFT(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
                10))) * 86400 + SUBSTR(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
                LOCATE(':', CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?'))) - 2,
                2) * 3600 + SUBSTR(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
                LOCATE(':', CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?'))) + 1,
                2) * 60 + SUBSTR(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
                LOCATE(':', CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?'))) + 4, 2) - CASE
                WHEN substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')), -3, 1) = ':'
                AND substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')), -6, 1) IN ('+',
                '-') THEN (substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')), -5,
                2) * 60 + substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
                -2)) * CASE substr(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')), -6, 1)
                WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
                COALESCE(REGEXP_SUBSTR(CONCAT(substr(day_, 1, 10), 'T00:00:00', replace(substr(day_, 11), '.', '?')),
                '[.][0-9]*[1-9]'), '')) END
      FROM JSON_TABLE(JSON_ARRAY(coalesce(substr(substr(replace(CONCAT('^',
          substr(n2.text, 1 + (substr(n2.text, 1, 1) = '-'))), '^0000', '^2000'), 2), 1, 250), '')),
          '$' COLUMNS (day_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step1_) IS NOT NULL))
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -7 THEN
      -- Rules like: weight Range xsd:double  (values.ttl:14)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -7 AND n2.id = w.spelling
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
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' is outside xsd:double') INTO v_badness,
                v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
                AND u.relation = w.relation AND u.shape = -7 AND n2.id = w.spelling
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
    IF p_shape < -3 THEN
     IF p_shape = -6 THEN
       -- Rules like: count Range xsd:integer  (values.ttl:13)
       IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
           AND u.relation = w.relation AND u.shape = -6 AND n2.id = w.spelling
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
                 ELSE '' END, n.name), '(', (SELECT CASE
                 WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                 WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                 ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                 ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                 FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE),
                 ' is outside xsd:integer') INTO v_badness, v_rule, v_code, v_detail
                 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_node n2
                 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
                 AND u.shape = -6 AND n2.id = w.spelling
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
                 AND (n2.text REGEXP '[.eE]' OR IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
                 CAST(n2.text AS DECIMAL(65)), 99999999999999999999) BETWEEN -9223372036854775808
                 AND 9223372036854775807)) AND NOT (instr(n2.text, '.') > 0
                 AND CHAR_LENGTH(TRIM(TRAILING '0'
                 FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
                 WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) > 16
                 AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]')))
                 ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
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
                 ELSE '' END, n.name), '(', (SELECT CASE
                 WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                 WHERE id = t1.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                 ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                 ELSE text END FROM ontodb_node WHERE id = t1.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                 FROM ontodb_predicate n WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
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
                 ELSE '' END, n.name), '(', (SELECT CASE
                 WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                 WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                 ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                 ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                 FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
                 (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                 ELSE '' END, n.name), '(', (SELECT CASE
                 WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                 WHERE id = t2.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                 ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                 ELSE text END FROM ontodb_node WHERE id = t2.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                 FROM ontodb_predicate n WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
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
                 ELSE '' END, n.name), '(', (SELECT CASE
                 WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                 WHERE id = t1.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                 ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                 ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END)
                 FROM ontodb_predicate n WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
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
                 ELSE '' END, n.name), '(', (SELECT CASE
                 WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                 WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                 ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                 ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END)
                 FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
                 (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                 ELSE '' END, n.name), '(', (SELECT CASE
                 WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                 WHERE id = t2.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                 ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                 ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END)
                 FROM ontodb_predicate n WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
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
      AND NOT (CAST(substr(p_name, 1, 27) AS BINARY) = '<http://example.org/values#'
      AND (NOT (instr(substr(p_name, 28), ':') = 0) OR substr(p_name, 28) = '>')))) THEN
    CALL ontodb_refuse(30008, 'bad row',
        'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
END//

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE PROCEDURE ontodb_support(p_shape BIGINT, p_plainly BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < 20 THEN
   IF p_shape < 14 THEN
    IF p_shape < 11 THEN
     IF p_shape = 5 THEN
       -- Rules like: Heavy SubClassOf Item  (values.ttl:10)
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
       -- Rules like: add: count(?x, ?n) ^ swrlb:add(?r, ?n, 3) -> result(?x, ?r)  (values.rules:3)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 10 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v14_ < 5 AND SHA2(IF((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
           AND v21_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) < 9e18
           OR v21_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v21_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v21_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v22_, 'Stamp', ''), '#', CASE
           WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v21_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v22_ = 'xsd:time') = (LOCATE(':',
           v21_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v21_) = 3, '2000-01-01',
           LEFT(v21_, 10))) * 86400 + SUBSTR(v21_, LOCATE(':', v21_) - 2, 2) * 3600 + SUBSTR(v21_, LOCATE(':', v21_) + 1,
           2) * 60 + SUBSTR(v21_, LOCATE(':', v21_) + 4, 2) - CASE WHEN substr(v21_, -3, 1) = ':'
           AND substr(v21_, -6, 1) IN ('+', '-') THEN (substr(v21_, -5, 2) * 60 + substr(v21_, -2)) * CASE substr(v21_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v21_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v21_, -1) = 'Z'
           OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v22_, '@', '', ':', CASE
           WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
           ELSE v21_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) + (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * v8_ * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    ELSE
     IF p_shape = 11 THEN
       -- Rules like: subtract: count(?x, ?n) ^ swrlb:subtract(?r, ?n, 3) -> result(?x, ?r)  (values.rules:4)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 11 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v14_ < 5 AND SHA2(IF((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
           AND v21_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) < 9e18
           OR v21_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v21_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v21_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v22_, 'Stamp', ''), '#', CASE
           WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v21_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v22_ = 'xsd:time') = (LOCATE(':',
           v21_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v21_) = 3, '2000-01-01',
           LEFT(v21_, 10))) * 86400 + SUBSTR(v21_, LOCATE(':', v21_) - 2, 2) * 3600 + SUBSTR(v21_, LOCATE(':', v21_) + 1,
           2) * 60 + SUBSTR(v21_, LOCATE(':', v21_) + 4, 2) - CASE WHEN substr(v21_, -3, 1) = ':'
           AND substr(v21_, -6, 1) IN ('+', '-') THEN (substr(v21_, -5, 2) * 60 + substr(v21_, -2)) * CASE substr(v21_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v21_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v21_, -1) = 'Z'
           OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v22_, '@', '', ':', CASE
           WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
           ELSE v21_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_)
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * (0 - v8_) * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 12 THEN
       -- Rules like: multiply: count(?x, ?n) ^ swrlb:multiply(?r, ?n, 3) -> result(?x, ?r)  (values.rules:5)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 12 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v14_ < 5 AND SHA2(IF((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
           AND v21_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) < 9e18
           OR v21_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v21_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v21_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v22_, 'Stamp', ''), '#', CASE
           WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v21_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v22_ = 'xsd:time') = (LOCATE(':',
           v21_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v21_) = 3, '2000-01-01',
           LEFT(v21_, 10))) * 86400 + SUBSTR(v21_, LOCATE(':', v21_) - 2, 2) * 3600 + SUBSTR(v21_, LOCATE(':', v21_) + 1,
           2) * 60 + SUBSTR(v21_, LOCATE(':', v21_) + 4, 2) - CASE WHEN substr(v21_, -3, 1) = ':'
           AND substr(v21_, -6, 1) IN ('+', '-') THEN (substr(v21_, -5, 2) * 60 + substr(v21_, -2)) * CASE substr(v21_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v21_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v21_, -1) = 'Z'
           OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v22_, '@', '', ':', CASE
           WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
           ELSE v21_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), (CHAR_LENGTH(v5_) - instr(v5_, '.')) + (CHAR_LENGTH(v7_) - instr(v7_, '.')),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END, CASE WHEN v12_ = 3 AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) * (3e+00) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST(CONCAT('0', v16_) AS DECIMAL(65)) * CAST(CONCAT('0',
          v17_) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 13 THEN
       -- Rules like: divide: count(?x, ?n) ^ swrlb:divide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:6)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 13 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v14_ < 5 AND SHA2(IF((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
           AND v21_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) < 9e18
           OR v21_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v21_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v21_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v22_, 'Stamp', ''), '#', CASE
           WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v21_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v22_ = 'xsd:time') = (LOCATE(':',
           v21_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v21_) = 3, '2000-01-01',
           LEFT(v21_, 10))) * 86400 + SUBSTR(v21_, LOCATE(':', v21_) - 2, 2) * 3600 + SUBSTR(v21_, LOCATE(':', v21_) + 1,
           2) * 60 + SUBSTR(v21_, LOCATE(':', v21_) + 4, 2) - CASE WHEN substr(v21_, -3, 1) = ':'
           AND substr(v21_, -6, 1) IN ('+', '-') THEN (substr(v21_, -5, 2) * 60 + substr(v21_, -2)) * CASE substr(v21_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v21_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v21_, -1) = 'Z'
           OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v22_, '@', '', ':', CASE
           WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
           ELSE v21_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          TRIM(LEADING '0' FROM replace(v7_, '.', '')),
          (CHAR_LENGTH(v5_) - instr(v5_, '.')) - (CHAR_LENGTH(v7_) - instr(v7_, '.')) + GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.')))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE
          WHEN v12_ = 3 AND v13_ = 1 THEN (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:decimal' END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 17 THEN
     IF p_shape = 14 THEN
       -- Rules like: integerDivide: count(?x, ?n) ^ swrlb:integerDivide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:7)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 14 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v14_ < 5 AND SHA2(IF((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
           AND v21_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v21_, '-', ''), '+', ''), CASE WHEN instr(v21_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) < 9e18
           OR v21_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v21_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v21_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v22_ <> 'xsd:string'
           AND v21_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v21_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v22_, 'Stamp', ''), '#', CASE
           WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v21_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v22_ = 'xsd:time') = (LOCATE(':',
           v21_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v21_) = 3, '2000-01-01',
           LEFT(v21_, 10))) * 86400 + SUBSTR(v21_, LOCATE(':', v21_) - 2, 2) * 3600 + SUBSTR(v21_, LOCATE(':', v21_) + 1,
           2) * 60 + SUBSTR(v21_, LOCATE(':', v21_) + 4, 2) - CASE WHEN substr(v21_, -3, 1) = ':'
           AND substr(v21_, -6, 1) IN ('+', '-') THEN (substr(v21_, -5, 2) * 60 + substr(v21_, -2)) * CASE substr(v21_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v21_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v21_, -1) = 'Z'
           OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v22_, '@', '', ':', CASE
           WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
           ELSE v21_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), 0, GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 15 THEN
       -- Rules like: mod: count(?x, ?n) ^ swrlb:mod(?r, ?n, 3) -> result(?x, ?r)  (values.rules:8)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 15 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v14_ < 5 AND SHA2(IF((v21_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v20_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v20_, '-', ''), '+', ''), CASE WHEN instr(v20_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v21_ NOT IN ('xsd:double', 'xsd:float')
           AND v20_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v20_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v20_, '-', ''), '+', ''), CASE WHEN instr(v20_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v20_, '-', ''), '+', ''), CASE WHEN instr(v20_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v21_ <> 'xsd:string'
           AND v20_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v20_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v21_ <> 'xsd:string'
           AND v20_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v20_, '0') + 0e0)) < 9e18
           OR v20_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v20_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v20_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v21_ <> 'xsd:string'
           AND v20_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v20_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v21_ <> 'xsd:string'
           AND v20_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v20_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v21_, 'Stamp', ''), '#', CASE
           WHEN v21_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v20_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v21_ = 'xsd:time') = (LOCATE(':',
           v20_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v20_) = 3, '2000-01-01',
           LEFT(v20_, 10))) * 86400 + SUBSTR(v20_, LOCATE(':', v20_) - 2, 2) * 3600 + SUBSTR(v20_, LOCATE(':', v20_) + 1,
           2) * 60 + SUBSTR(v20_, LOCATE(':', v20_) + 4, 2) - CASE WHEN substr(v20_, -3, 1) = ':'
           AND substr(v20_, -6, 1) IN ('+', '-') THEN (substr(v20_, -5, 2) * 60 + substr(v20_, -2)) * CASE substr(v20_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v20_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v20_, -1) = 'Z'
           OR substr(v20_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v21_, '@', '', ':', CASE
           WHEN v21_ = 'xsd:date' THEN replace(replace(v20_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v21_ <> 'xsd:boolean' THEN v20_ WHEN v20_ = '1' THEN 'true' WHEN v20_ = '0' THEN 'false'
           ELSE v20_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) * TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1)))),
          '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), 1, CHAR_LENGTH(v18_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), CHAR_LENGTH(v18_) + 1))))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v19_)) END, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 16 THEN
       -- Rules like: abs: weight(?x, ?n) ^ swrlb:abs(?r, ?n) -> result(?x, ?r)  (values.rules:9)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 16 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v10_ < 5 AND SHA2(IF((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v18_ NOT IN ('xsd:double', 'xsd:float')
           AND v17_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0)) < 9e18
           OR v17_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v17_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v17_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v18_, 'Stamp', ''), '#', CASE
           WHEN v18_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v17_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v18_ = 'xsd:time') = (LOCATE(':',
           v17_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v17_) = 3, '2000-01-01',
           LEFT(v17_, 10))) * 86400 + SUBSTR(v17_, LOCATE(':', v17_) - 2, 2) * 3600 + SUBSTR(v17_, LOCATE(':', v17_) + 1,
           2) * 60 + SUBSTR(v17_, LOCATE(':', v17_) + 4, 2) - CASE WHEN substr(v17_, -3, 1) = ':'
           AND substr(v17_, -6, 1) IN ('+', '-') THEN (substr(v17_, -5, 2) * 60 + substr(v17_, -2)) * CASE substr(v17_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v17_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v17_, -1) = 'Z'
           OR substr(v17_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v18_, '@', '', ':', CASE
           WHEN v18_ = 'xsd:date' THEN replace(replace(v17_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v18_ <> 'xsd:boolean' THEN v17_ WHEN v17_ = '1' THEN 'true' WHEN v17_ = '0' THEN 'false'
           ELSE v17_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '',
          GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')), (CHAR_LENGTH(v3_) - instr(v3_, '.'))), GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1
          ELSE 1 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * 1 * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * 1 * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v10_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    ELSE
     IF p_shape = 17 THEN
       -- Rules like: ceiling: weight(?x, ?n) ^ swrlb:ceiling(?r, ?n) -> result(?x, ?r)  (values.rules:10)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 17 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v10_ < 5 AND SHA2(IF((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v18_ NOT IN ('xsd:double', 'xsd:float')
           AND v17_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0)) < 9e18
           OR v17_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v17_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v17_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v18_, 'Stamp', ''), '#', CASE
           WHEN v18_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v17_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v18_ = 'xsd:time') = (LOCATE(':',
           v17_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v17_) = 3, '2000-01-01',
           LEFT(v17_, 10))) * 86400 + SUBSTR(v17_, LOCATE(':', v17_) - 2, 2) * 3600 + SUBSTR(v17_, LOCATE(':', v17_) + 1,
           2) * 60 + SUBSTR(v17_, LOCATE(':', v17_) + 4, 2) - CASE WHEN substr(v17_, -3, 1) = ':'
           AND substr(v17_, -6, 1) IN ('+', '-') THEN (substr(v17_, -5, 2) * 60 + substr(v17_, -2)) * CASE substr(v17_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v17_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v17_, -1) = 'Z'
           OR substr(v17_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v18_, '@', '', ':', CASE
           WHEN v18_ = 'xsd:date' THEN replace(replace(v17_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v18_ <> 'xsd:boolean' THEN v17_ WHEN v17_ = '1' THEN 'true' WHEN v17_ = '0' THEN 'false'
           ELSE v17_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0) - ((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) < TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 18 THEN
       -- Rules like: floor: weight(?x, ?n) ^ swrlb:floor(?r, ?n) -> result(?x, ?r)  (values.rules:11)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 18 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN v10_ < 5 AND SHA2(IF((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END)))) > 16 AND v18_ NOT IN ('xsd:double', 'xsd:float')
           AND v17_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v17_, '-', ''), '+', ''), CASE WHEN instr(v17_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0) % 1 = 0
           AND ABS((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0)) < 9e18
           OR v17_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v17_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v17_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(v18_ <> 'xsd:string'
           AND v17_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v17_, '0') + 0e0)) END),
           coalesce(CONCAT(replace(v18_, 'Stamp', ''), '#', CASE
           WHEN v18_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v17_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (v18_ = 'xsd:time') = (LOCATE(':',
           v17_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v17_) = 3, '2000-01-01',
           LEFT(v17_, 10))) * 86400 + SUBSTR(v17_, LOCATE(':', v17_) - 2, 2) * 3600 + SUBSTR(v17_, LOCATE(':', v17_) + 1,
           2) * 60 + SUBSTR(v17_, LOCATE(':', v17_) + 4, 2) - CASE WHEN substr(v17_, -3, 1) = ':'
           AND substr(v17_, -6, 1) IN ('+', '-') THEN (substr(v17_, -5, 2) * 60 + substr(v17_, -2)) * CASE substr(v17_,
           -6, 1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v17_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v17_, -1) = 'Z'
           OR substr(v17_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT(v18_, '@', '', ':', CASE
           WHEN v18_ = 'xsd:date' THEN replace(replace(v17_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN v18_ <> 'xsd:boolean' THEN v17_ WHEN v17_ = '1' THEN 'true' WHEN v17_ = '0' THEN 'false'
           ELSE v17_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0) - (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) < TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step7_) = 1
          AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 19 THEN
       -- Rules like: stringLength: name(?x, ?s) ^ swrlb:stringLength(?r, ?s) -> result(?x, ?r)  (values.rules:12)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 19 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND (SELECT CASE WHEN SHA2(IF(('xsd:integer' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND v1_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v1_, '-', ''), '+', ''), CASE WHEN instr(v1_, '.') THEN ''
           ELSE '.' END)))) > 16 AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
           AND v1_ NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(v1_, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v1_, '-', ''), '+', ''), CASE WHEN instr(v1_, '.') THEN ''
           ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v1_, '-', ''), '+', ''), CASE WHEN instr(v1_, '.') THEN ''
           ELSE '.' END))))), '.', ',') WHEN (IF('xsd:integer' <> 'xsd:string'
           AND v1_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v1_, '0') + 0e0) % 1 = 0
           AND ABS((IF('xsd:integer' <> 'xsd:string'
           AND v1_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v1_, '0') + 0e0)) < 9e18
           OR v1_ REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(v1_ REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(v1_ AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST((IF('xsd:integer' <> 'xsd:string'
           AND v1_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v1_, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF('xsd:integer' <> 'xsd:string'
           AND v1_ REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', v1_, '0') + 0e0)) END),
           coalesce(CONCAT(replace('xsd:integer', 'Stamp', ''), '#', CASE
           WHEN 'xsd:integer' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND v1_ REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND ('xsd:integer' = 'xsd:time') = (LOCATE(':',
           v1_) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', v1_) = 3, '2000-01-01',
           LEFT(v1_, 10))) * 86400 + SUBSTR(v1_, LOCATE(':', v1_) - 2, 2) * 3600 + SUBSTR(v1_, LOCATE(':', v1_) + 1,
           2) * 60 + SUBSTR(v1_, LOCATE(':', v1_) + 4, 2) - CASE WHEN substr(v1_, -3, 1) = ':'
           AND substr(v1_, -6, 1) IN ('+', '-') THEN (substr(v1_, -5, 2) * 60 + substr(v1_, -2)) * CASE substr(v1_, -6,
           1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(v1_, '[.][0-9]*[1-9]'), '')) END, CASE WHEN substr(v1_, -1) = 'Z'
           OR substr(v1_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), CONCAT('xsd:integer', '@', '', ':', CASE
           WHEN 'xsd:integer' = 'xsd:date' THEN replace(replace(v1_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN 'xsd:integer' <> 'xsd:boolean' THEN v1_ WHEN v1_ = '1' THEN 'true' WHEN v1_ = '0' THEN 'false'
           ELSE v1_ END END))), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
           'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CONCAT(CHAR_LENGTH(CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) END END), '')), '$' COLUMNS (v1_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step1_) = 1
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
   IF p_shape < 26 THEN
    IF p_shape < 23 THEN
     IF p_shape = 20 THEN
       -- Rules like: upperCase: name(?x, ?s) ^ swrlb:upperCase(?r, ?s) -> result(?x, ?r)  (values.rules:13)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 20 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND SHA2(CONCAT('xsd:string@:',
           REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(CASE
           WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 'a', 'A'), 'b', 'B'), 'c', 'C'), 'd', 'D'), 'e', 'E'), 'f', 'F'), 'g', 'G'), 'h', 'H'),
           'i', 'I'), 'j', 'J'), 'k', 'K'), 'l', 'L'), 'm', 'M'), 'n', 'N'), 'o', 'O'), 'p', 'P'), 'q', 'Q'), 'r', 'R'),
           's', 'S'), 't', 'T'), 'u', 'U'), 'v', 'V'), 'w', 'W'), 'x', 'X'), 'y', 'Y'), 'z', 'Z')),
           256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
           'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
           'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
           'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'),
           CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 21 THEN
       -- Rules like: lowerCase: name(?x, ?s) ^ swrlb:lowerCase(?r, ?s) -> result(?x, ?r)  (values.rules:14)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 21 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND SHA2(CONCAT('xsd:string@:',
           REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(CASE
           WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 'A', 'a'), 'B', 'b'), 'C', 'c'), 'D', 'd'), 'E', 'e'), 'F', 'f'), 'G', 'g'), 'H', 'h'),
           'I', 'i'), 'J', 'j'), 'K', 'k'), 'L', 'l'), 'M', 'm'), 'N', 'n'), 'O', 'o'), 'P', 'p'), 'Q', 'q'), 'R', 'r'),
           'S', 's'), 'T', 't'), 'U', 'u'), 'V', 'v'), 'W', 'w'), 'X', 'x'), 'Y', 'y'), 'Z', 'z')),
           256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
           'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
           'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
           'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'),
           CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 22 THEN
       -- Rules like: stringConcat: name(?x, ?s) ^ swrlb:stringConcat(?r, ?s, "o") -> result(?x, ?r)  (values.rules:15)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 22 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND SHA2(CONCAT('xsd:string@:', CONCAT(CASE
           WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 'o')), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double',
           'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
           'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
           'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'), CONCAT('#', CASE
           WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    ELSE
     IF p_shape = 23 THEN
       -- Rules like: substringBefore: name(?x, ?s) ^ swrlb:substringBefore(?r, ?s, "o") -> result(?x, ?r)  (values.rules:16)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 23 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND SHA2(CONCAT('xsd:string@:', CASE
           WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 'o') > 0 THEN substr(CASE
           WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 1, instr(CASE
           WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 'o') - 1)
           ELSE '' END), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
           'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
           'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
           'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'),
           CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 24 THEN
       -- Rules like: substringAfter: name(?x, ?s) ^ swrlb:substringAfter(?r, ?s, "o") -> result(?x, ?r)  (values.rules:17)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 24 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND SHA2(CONCAT('xsd:string@:', CASE
           WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 'o') > 0 THEN substr(CASE
           WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, instr(CASE
           WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 'o') + CHAR_LENGTH('o'))
           ELSE '' END), 256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
           'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
           'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
           'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'),
           CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 25 THEN
       -- Rules like: substring: name(?x, ?s) ^ swrlb:substring(?r, ?s, 2, 1) -> result(?x, ?r)  (values.rules:18)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n2
           STRAIGHT_JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
           AND u.shape = 25 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
           AND SHA2(CONCAT('xsd:string@:',
           substr(substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, 1, CAST(CASE
           WHEN (TRUNCATE(((2e+00) + 5e-1),
           0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
           0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) < 1 THEN 1
           WHEN (TRUNCATE(((2e+00) + 5e-1),
           0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
           0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) > 2e9 THEN 2e9
           ELSE (TRUNCATE(((2e+00) + 5e-1),
           0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
           0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) END AS SIGNED) - 1), CAST(CASE
           WHEN (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) < 1 THEN 1
           WHEN (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) > 2e9 THEN 2e9
           ELSE (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) END AS SIGNED))),
           256) = SHA2(IF((n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
           'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
           'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
           'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$'),
           CONCAT('#', CASE WHEN CHAR_LENGTH(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
           AND n3.text NOT REGEXP '[^0-9.+-]' THEN REPLACE(CONCAT(CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
           ELSE '' END, CASE WHEN instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.') = 1 THEN '0'
           ELSE '' END, TRIM(TRAILING '.' FROM TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))))), '.', ',')
           WHEN (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) % 1 = 0
           AND ABS((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) < 9e18
           OR n3.text REGEXP '(?-m)^[+-]?[0-9]{1,18}$' THEN CONCAT(IF(n3.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$',
           CAST(n3.text AS DECIMAL(65)) + 0,
           CAST(LEAST(GREATEST((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED))) ELSE CONCAT((IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)) END),
           coalesce(CONCAT(replace(n3.datatype, 'Stamp', ''), '#', CASE
           WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END,
           CASE WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
           ELSE '' END), CONCAT(n3.datatype, '@', n3.lang, ':', CASE
           WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
           WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
           ELSE n3.text END END))), 256) AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 29 THEN
     IF p_shape = 26 THEN
       -- Rules like: contains: name(?x, ?s) ^ swrlb:contains(?s, "o") -> Heavy(?x)  (values.rules:19)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 26
           AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling
           AND n1.id = ontodb_doubt.subject
           AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END AS BINARY), CAST('o' AS BINARY)) > 0
           AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 27 THEN
       -- Rules like: startsWith: name(?x, ?s) ^ swrlb:startsWith(?s, "o") -> Heavy(?x)  (values.rules:20)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 27
           AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling
           AND n1.id = ontodb_doubt.subject
           AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END AS BINARY), CAST('o' AS BINARY)) = 1
           AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 28 THEN
       -- Rules like: endsWith: name(?x, ?s) ^ swrlb:endsWith(?s, "o") -> Heavy(?x)  (values.rules:21)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 28
           AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling
           AND n1.id = ontodb_doubt.subject
           AND CAST(substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END, CHAR_LENGTH(CASE
           WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END) - CHAR_LENGTH('o') + 1) AS BINARY) = CAST('o' AS BINARY)
           AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
           AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     END IF;
    ELSE
     IF p_shape = 29 THEN
       -- Rules like: notEqual: name(?x, ?s) ^ swrlb:notEqual(?s, "o") -> Heavy(?x)  (values.rules:22)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 29
           AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling
           AND n1.id = ontodb_doubt.subject
           AND NOT (t1.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'o' AND datatype = 'xsd:string'
           AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0)) AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 30 THEN
       -- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
           STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n3 STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 30
           AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
           AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1
           AND t2.subject = ontodb_doubt.subject AND n2.id = t1.spelling AND n3.id = t2.spelling
           AND n1.id = ontodb_doubt.subject
           AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$') AND CASE
           WHEN (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) = (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)
           AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]' THEN CASE
           WHEN (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY)
           ELSE CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n2.text, '-', ''), '+', ''), CASE
           WHEN instr(n2.text, '.') THEN '' ELSE '.' END)))) AS BINARY) < CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
           FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
           WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) END
           ELSE (IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0) < (IF(n3.datatype <> 'xsd:string'
           AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) END
           OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string')
           AND CAST(n2.text AS BINARY) < CAST(n3.text AS BINARY)
           OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
           WHEN n2.datatype = 'xsd:date' THEN CASE
           WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
           replace(substr(n2.text, 11), '.',
           '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
           CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
           replace(substr(n2.text, 11), '.',
           '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
           CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) = 3, '2000-01-01',
           LEFT(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
           10))) * 86400 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
           LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) - 2,
           2) * 3600 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
           LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 1,
           2) * 60 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
           LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 4,
           2) - CASE WHEN substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')), -3,
           1) = ':' AND substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')), -6,
           1) IN ('+', '-') THEN (substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
           replace(substr(n2.text, 11), '.', '?')), -5,
           2) * 60 + substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
           -2)) * CASE substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')), -6, 1)
           WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
           '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n2.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n2.datatype = 'xsd:time') = (LOCATE(':',
           n2.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n2.text) = 3, '2000-01-01',
           LEFT(n2.text, 10))) * 86400 + SUBSTR(n2.text, LOCATE(':', n2.text) - 2, 2) * 3600 + SUBSTR(n2.text,
           LOCATE(':', n2.text) + 1, 2) * 60 + SUBSTR(n2.text, LOCATE(':', n2.text) + 4, 2) - CASE
           WHEN substr(n2.text, -3, 1) = ':'
           AND substr(n2.text, -6, 1) IN ('+',
           '-') THEN (substr(n2.text, -5, 2) * 60 + substr(n2.text, -2)) * CASE substr(n2.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(n2.text, '[.][0-9]*[1-9]'), '')) END END < CASE WHEN n3.datatype = 'xsd:date' THEN CASE
           WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
           replace(substr(n3.text, 11), '.',
           '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
           CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
           replace(substr(n3.text, 11), '.',
           '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
           CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) = 3, '2000-01-01',
           LEFT(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
           10))) * 86400 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
           LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) - 2,
           2) * 3600 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
           LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 1,
           2) * 60 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
           LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 4,
           2) - CASE WHEN substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')), -3,
           1) = ':' AND substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')), -6,
           1) IN ('+', '-') THEN (substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
           replace(substr(n3.text, 11), '.', '?')), -5,
           2) * 60 + substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
           -2)) * CASE substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')), -6, 1)
           WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
           COALESCE(REGEXP_SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
           '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
           AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
           AND (n3.datatype = 'xsd:time') = (LOCATE(':',
           n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
           LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
           LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
           WHEN substr(n3.text, -3, 1) = ':'
           AND substr(n3.text, -6, 1) IN ('+',
           '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
           ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END END)
           AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
           AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
             AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 32 THEN
       -- Rules like: spelled: note(?x, ?n) ^ swrlb:contains(?n, "1") -> Heavy(?x)  (values.rules:24)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
           WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 32
           AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling
           AND n1.id = ontodb_doubt.subject
           AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0), -9e18),
           9e18) AS SIGNED)) AS SIGNED), '')
           ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
           AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
           '0') + 0e0)) END END AS BINARY), CAST('1' AS BINARY)) > 0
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
  IF p_shape < 21 THEN
   IF p_shape < 15 THEN
    IF p_shape < 12 THEN
     IF p_shape = 5 THEN
       -- Rules like: Heavy SubClassOf Item  (values.ttl:10)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
             FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
             AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
             AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
             AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
         ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
     ELSEIF p_shape = 10 THEN
       -- Rules like: add: count(?x, ?n) ^ swrlb:add(?r, ?n, 3) -> result(?x, ?r)  (values.rules:3)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) + (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * v8_ * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) + (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * v8_ * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
               v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 11 THEN
       -- Rules like: subtract: count(?x, ?n) ^ swrlb:subtract(?r, ?n, 3) -> result(?x, ?r)  (values.rules:4)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_)
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * (0 - v8_) * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_)
          ELSE v6_ END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v18_ * v6_ * CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) + v18_ * (0 - v8_) * CAST(CONCAT('0', v17_) AS DECIMAL(65)))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 11 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
     IF p_shape = 12 THEN
       -- Rules like: multiply: count(?x, ?n) ^ swrlb:multiply(?r, ?n, 3) -> result(?x, ?r)  (values.rules:5)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), (CHAR_LENGTH(v5_) - instr(v5_, '.')) + (CHAR_LENGTH(v7_) - instr(v7_, '.')),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END, CASE WHEN v12_ = 3 AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) * (3e+00) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST(CONCAT('0', v16_) AS DECIMAL(65)) * CAST(CONCAT('0',
          v17_) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), (CHAR_LENGTH(v5_) - instr(v5_, '.')) + (CHAR_LENGTH(v7_) - instr(v7_, '.')),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]', v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END, CASE WHEN v12_ = 3 AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) * (3e+00) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST(CONCAT('0', v16_) AS DECIMAL(65)) * CAST(CONCAT('0',
          v17_) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 12 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0' FROM replace(v5_, '.', '')), TRIM(LEADING '0'
          FROM replace(v7_, '.', '')), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) + CHAR_LENGTH(v10_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
               v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 13 THEN
       -- Rules like: divide: count(?x, ?n) ^ swrlb:divide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:6)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          TRIM(LEADING '0' FROM replace(v7_, '.', '')),
          (CHAR_LENGTH(v5_) - instr(v5_, '.')) - (CHAR_LENGTH(v7_) - instr(v7_, '.')) + GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.')))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE
          WHEN v12_ = 3 AND v13_ = 1 THEN (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          TRIM(LEADING '0' FROM replace(v7_, '.', '')),
          (CHAR_LENGTH(v5_) - instr(v5_, '.')) - (CHAR_LENGTH(v7_) - instr(v7_, '.')) + GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.')))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE
          WHEN v12_ = 3 AND v13_ = 1 THEN (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)) ELSE 0e0 END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE WHEN CHAR_LENGTH(v9_) <= 64
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:decimal' END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 13 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST(0,
          18 + GREATEST(CHAR_LENGTH(TRIM(LEADING '0' FROM replace(v7_, '.', ''))) - CHAR_LENGTH(TRIM(LEADING '0'
          FROM replace(v5_, '.', ''))), (CHAR_LENGTH(v7_) - instr(v7_, '.')) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))))),
          GREATEST(v1_, v3_), CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v12_ BIGINT PATH '$[1]',
          v13_ BIGINT PATH '$[2]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR CHAR_LENGTH(v9_) <= 64 AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
               v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 14 THEN
       -- Rules like: integerDivide: count(?x, ?n) ^ swrlb:integerDivide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:7)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v4_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v8_ BIGINT PATH '$[3]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), 0, GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END, v6_ * v8_), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v18_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v20_)) END),
          '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v22_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), 0, GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(CAST((CAST(CONCAT('0',
          v16_) AS DECIMAL(65)) - MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1))) / GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)),
          1) AS DECIMAL(65)))), '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), 1, CHAR_LENGTH(v19_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v19_), CHAR_LENGTH(v19_) + 1))))),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v20_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v22_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 14 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
    IF p_shape < 18 THEN
     IF p_shape = 15 THEN
       -- Rules like: mod: count(?x, ?n) ^ swrlb:mod(?r, ?n, 3) -> result(?x, ?r)  (values.rules:8)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v20_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ BIGINT PATH '$[1]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) * TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1)))),
          '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), 1, CHAR_LENGTH(v18_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), CHAR_LENGTH(v18_) + 1))))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN CONCAT(CAST((v15_) AS SIGNED), '') ELSE CONCAT((v15_)) END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v19_)) END),
          '$' COLUMNS (v20_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v21_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))),
          GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')), (CHAR_LENGTH(v7_) - instr(v7_, '.'))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v11_ BIGINT PATH '$[2]', v12_ BIGINT PATH '$[3]',
          v13_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_ ELSE 4 END, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) - (3e+00) * TRUNCATE((LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) / (3e+00)), 0) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v9_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v10_
          ELSE '' END), '$' COLUMNS (v14_ BIGINT PATH '$[0]', v15_ DOUBLE PATH '$[1]',
          v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(MOD(CAST(CONCAT('0', v16_) AS DECIMAL(65)),
          GREATEST(CAST(CONCAT('0', v17_) AS DECIMAL(65)), 1)))),
          '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), 1, CHAR_LENGTH(v18_)),
          '.', substr(CONCAT(LEFT(REPEAT('0', 160), v11_), v18_), CHAR_LENGTH(v18_) + 1))))),
          '$' COLUMNS (v19_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = TRUNCATE((v15_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v14_ = 4
          OR CHAR_LENGTH(v19_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v14_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v21_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 15 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END, coalesce(substr(n2.text, 1, 250), ''), CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr('3', 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v3_ BIGINT PATH '$[2]',
          v4_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE
          WHEN v3_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v4_, '-', ''), '+', ''), CASE WHEN instr(v4_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v7_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v5_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v5_) - instr(v5_, '.'))))), TRIM(LEADING '0'
          FROM CONCAT(replace(v7_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v5_) - instr(v5_, '.')),
          (CHAR_LENGTH(v7_) - instr(v7_, '.'))) - (CHAR_LENGTH(v7_) - instr(v7_, '.'))))), GREATEST(v1_, v3_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1
          ELSE 0 END), '$' COLUMNS (v9_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]',
          v10_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]', v12_ BIGINT PATH '$[2]', v13_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR GREATEST(CHAR_LENGTH(v9_), CHAR_LENGTH(v10_)) <= 45
          AND GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v7_)) <= 46 THEN v12_
          ELSE 4 END), '$' COLUMNS (v14_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
       -- Rules like: abs: weight(?x, ?n) ^ swrlb:abs(?r, ?n) -> result(?x, ?r)  (values.rules:9)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v17_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '',
          GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')), (CHAR_LENGTH(v3_) - instr(v3_, '.'))), GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1
          ELSE 1 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * 1 * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * 1 * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END),
          '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v18_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '',
          GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')), (CHAR_LENGTH(v3_) - instr(v3_, '.'))), GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1
          ELSE 1 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * 1 * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * 1 * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal' ELSE CASE WHEN v10_ = 1 THEN 'xsd:integer'
          ELSE 'xsd:decimal' END END), '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 16 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(LEADING '0'
          FROM CONCAT(replace(v3_, '.', ''),
          LEFT(REPEAT('0', 160), GREATEST((CHAR_LENGTH(v3_) - instr(v3_, '.')),
          (CHAR_LENGTH(v3_) - instr(v3_, '.'))) - (CHAR_LENGTH(v3_) - instr(v3_, '.'))))), '', GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v8_ BIGINT PATH '$[2]', v9_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_
          ELSE 4 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
       -- Rules like: ceiling: weight(?x, ?n) ^ swrlb:ceiling(?r, ?n) -> result(?x, ?r)  (values.rules:10)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v17_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0) - ((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) < TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END),
          '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v18_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0) - ((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)) < TRUNCATE((0e0 - LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150)), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 17 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ > 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v8_ BIGINT PATH '$[2]', v9_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_
          ELSE 4 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
     IF p_shape = 18 THEN
       -- Rules like: floor: weight(?x, ?n) ^ swrlb:floor(?r, ?n) -> result(?x, ?r)  (values.rules:11)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v17_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0) - (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) < TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN CONCAT(CAST((v11_) AS SIGNED), '') ELSE CONCAT((v11_)) END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'more than 45 digits'
          ELSE CONCAT(CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END, CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END, TRIM(TRAILING '.' FROM v16_)) END),
          '$' COLUMNS (v17_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), (SELECT v18_
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, 0, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v7_ BIGINT PATH '$[2]', v8_ BIGINT PATH '$[3]', v9_ BIGINT PATH '$[4]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_ ELSE 4 END, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0) - (LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150) < TRUNCATE(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
          -1e+150), 1e+150), 0))) ELSE 0e0 END, CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END, CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END, CASE
          WHEN (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v5_
          ELSE '' END) < (CHAR_LENGTH(CASE WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END), CASE
          WHEN GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_
          ELSE v4_ END), '$' COLUMNS (v10_ BIGINT PATH '$[0]', v11_ DOUBLE PATH '$[1]',
          v12_ VARCHAR(250) CHARSET utf8mb4 PATH '$[2]', v13_ VARCHAR(250) CHARSET utf8mb4 PATH '$[3]',
          v14_ BIGINT PATH '$[4]')) step4_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CONCAT(v14_ * v4_ * CAST(CONCAT('0',
          v12_) AS DECIMAL(65)) + v14_ * v4_ * CAST(CONCAT('0', v13_) AS DECIMAL(65)))),
          '$' COLUMNS (v15_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step5_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), 1, CHAR_LENGTH(v15_)), '.',
          substr(CONCAT(LEFT(REPEAT('0', 160), v7_), v15_), CHAR_LENGTH(v15_) + 1))))),
          '$' COLUMNS (v16_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step6_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = TRUNCATE((v11_), 0) THEN 'xsd:integer' ELSE 'xsd:double' END WHEN v10_ = 4
          OR CHAR_LENGTH(v16_) > 46 THEN 'xsd:decimal'
          ELSE 'xsd:integer' END), '$' COLUMNS (v18_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step7_), '', u.rule
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
          STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
          AND u.relation = w.relation AND u.shape = 18 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END
      FROM JSON_TABLE(JSON_ARRAY(CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END, coalesce(substr(n2.text, 1, 250), '')),
          '$' COLUMNS (v1_ BIGINT PATH '$[0]', v2_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]')) step1_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE
          WHEN v1_ < 3 THEN substr(TRIM(TRAILING '0'
          FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(v2_, '-', ''), '+', ''), CASE WHEN instr(v2_, '.') THEN ''
          ELSE '.' END))), 1, 47) ELSE '.' END, CASE WHEN substr(v2_, 1, 1) = '-' THEN -1
          ELSE 1 END), '$' COLUMNS (v3_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v4_ BIGINT PATH '$[1]')) step2_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(substr(v3_, 1, instr(v3_, '.') - 1), CASE WHEN v4_ < 0
          AND (CHAR_LENGTH(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END, GREATEST(v1_, v1_), CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
          AND abs((IF(n2.datatype <> 'xsd:string'
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) < 1e+150 THEN 1 ELSE 0 END),
          '$' COLUMNS (v5_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]', v6_ VARCHAR(250) CHARSET utf8mb4 PATH '$[1]',
          v8_ BIGINT PATH '$[2]', v9_ BIGINT PATH '$[3]')) step3_
      STRAIGHT_JOIN JSON_TABLE(JSON_ARRAY(CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR GREATEST(CHAR_LENGTH(v5_), CHAR_LENGTH(v6_)) <= 45
          AND GREATEST(CHAR_LENGTH(v3_), CHAR_LENGTH(v3_)) <= 46 THEN v8_
          ELSE 4 END), '$' COLUMNS (v10_ BIGINT PATH '$[0]')) step4_) = 1 LOCK IN SHARE MODE;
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
       -- Rules like: stringLength: name(?x, ?s) ^ swrlb:stringLength(?r, ?s) -> result(?x, ?r)  (values.rules:12)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, (SELECT v1_
      FROM JSON_TABLE(JSON_ARRAY(CONCAT(CHAR_LENGTH(CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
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
          AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
          '0') + 0e0)) END END), '')), '$' COLUMNS (v1_ VARCHAR(250) CHARSET utf8mb4 PATH '$[0]')) step1_),
          'xsd:integer', '', u.rule FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
          AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule
          AND n2.id = w.spelling AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
               v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 20 THEN
       -- Rules like: upperCase: name(?x, ?s) ^ swrlb:upperCase(?r, ?s) -> result(?x, ?r)  (values.rules:13)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text,
             REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'a', 'A'), 'b', 'B'), 'c', 'C'), 'd', 'D'), 'e', 'E'), 'f', 'F'), 'g', 'G'), 'h',
             'H'), 'i', 'I'), 'j', 'J'), 'k', 'K'), 'l', 'L'), 'm', 'M'), 'n', 'N'), 'o', 'O'), 'p', 'P'), 'q', 'Q'),
             'r', 'R'), 's', 'S'), 't', 'T'), 'u', 'U'), 'v', 'V'), 'w', 'W'), 'x', 'X'), 'y', 'Y'), 'z', 'Z'),
             'xsd:string', '', u.rule FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
             AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule
             AND n2.id = w.spelling AND n1.id = w.subject LOCK IN SHARE MODE;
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
   IF p_shape < 27 THEN
    IF p_shape < 24 THEN
     IF p_shape = 21 THEN
       -- Rules like: lowerCase: name(?x, ?s) ^ swrlb:lowerCase(?r, ?s) -> result(?x, ?r)  (values.rules:14)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text,
             REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'A', 'a'), 'B', 'b'), 'C', 'c'), 'D', 'd'), 'E', 'e'), 'F', 'f'), 'G', 'g'), 'H',
             'h'), 'I', 'i'), 'J', 'j'), 'K', 'k'), 'L', 'l'), 'M', 'm'), 'N', 'n'), 'O', 'o'), 'P', 'p'), 'Q', 'q'),
             'R', 'r'), 'S', 's'), 'T', 't'), 'U', 'u'), 'V', 'v'), 'W', 'w'), 'X', 'x'), 'Y', 'y'), 'Z', 'z'),
             'xsd:string', '', u.rule FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
             AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule
             AND n2.id = w.spelling AND n1.id = w.subject LOCK IN SHARE MODE;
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
       -- Rules like: stringConcat: name(?x, ?s) ^ swrlb:stringConcat(?r, ?s, "o") -> result(?x, ?r)  (values.rules:15)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, CONCAT(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o'), 'xsd:string', '', u.rule FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u
             STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1
             WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
             AND u.shape = 22 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
               v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 23 THEN
       -- Rules like: substringBefore: name(?x, ?s) ^ swrlb:substringBefore(?r, ?s, "o") -> result(?x, ?r)  (values.rules:16)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, CASE
             WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o') > 0 THEN substr(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 1, instr(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o') - 1) ELSE '' END, 'xsd:string', '', u.rule FROM ontodb_doubt w
             STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 23 AND r.id = u.rule AND n2.id = w.spelling
             AND n1.id = w.subject LOCK IN SHARE MODE;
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
     IF p_shape = 24 THEN
       -- Rules like: substringAfter: name(?x, ?s) ^ swrlb:substringAfter(?r, ?s, "o") -> result(?x, ?r)  (values.rules:17)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text, CASE
             WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o') > 0 THEN substr(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, instr(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 'o') + CHAR_LENGTH('o')) ELSE '' END, 'xsd:string', '', u.rule FROM ontodb_doubt w
             STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r STRAIGHT_JOIN ontodb_node n2
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 24 AND r.id = u.rule AND n2.id = w.spelling
             AND n1.id = w.subject LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
               v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 25 THEN
       -- Rules like: substring: name(?x, ?s) ^ swrlb:substring(?r, ?s, 2, 1) -> result(?x, ?r)  (values.rules:18)
       BEGIN
         DECLARE v_more INT DEFAULT 1;
         DECLARE v_relation BIGINT;
         DECLARE v_subject LONGTEXT CHARSET utf8mb4;
         DECLARE v_object LONGTEXT CHARSET utf8mb4;
         DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
         DECLARE v_lang LONGTEXT CHARSET utf8mb4;
         DECLARE v_rule BIGINT;
         DECLARE v_rows CURSOR FOR SELECT r.conclusion, n1.text,
             substr(substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, 1, CAST(CASE
             WHEN (TRUNCATE(((2e+00) + 5e-1),
             0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
             0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) < 1 THEN 1
             WHEN (TRUNCATE(((2e+00) + 5e-1),
             0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
             0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) > 2e9 THEN 2e9
             ELSE (TRUNCATE(((2e+00) + 5e-1),
             0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) + (TRUNCATE(((1e+00) + 5e-1),
             0) - (((1e+00) + 5e-1) < TRUNCATE(((1e+00) + 5e-1), 0))) END AS SIGNED) - 1), CAST(CASE
             WHEN (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) < 1 THEN 1
             WHEN (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) > 2e9 THEN 2e9
             ELSE (TRUNCATE(((2e+00) + 5e-1), 0) - (((2e+00) + 5e-1) < TRUNCATE(((2e+00) + 5e-1), 0))) END AS SIGNED)),
             'xsd:string', '', u.rule FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
             STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no
             AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 25 AND r.id = u.rule
             AND n2.id = w.spelling AND n1.id = w.subject LOCK IN SHARE MODE;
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
       -- Rules like: contains: name(?x, ?s) ^ swrlb:contains(?s, "o") -> Heavy(?x)  (values.rules:19)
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
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 26 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END AS BINARY), CAST('o' AS BINARY)) > 0 LOCK IN SHARE MODE;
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
    IF p_shape < 30 THEN
     IF p_shape = 27 THEN
       -- Rules like: startsWith: name(?x, ?s) ^ swrlb:startsWith(?s, "o") -> Heavy(?x)  (values.rules:20)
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
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 27 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END AS BINARY), CAST('o' AS BINARY)) = 1 LOCK IN SHARE MODE;
         OPEN v_rows;
         WHILE v_more DO
           BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
               v_object, v_datatype, v_lang, v_rule; END;
           IF v_more THEN CALL ontodb_doubt_conclusion(v_relation, v_subject, v_object, v_datatype, v_lang,
               v_rule); END IF;
         END WHILE;
         CLOSE v_rows;
       END;
     ELSEIF p_shape = 28 THEN
       -- Rules like: endsWith: name(?x, ?s) ^ swrlb:endsWith(?s, "o") -> Heavy(?x)  (values.rules:21)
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
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 28 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND CAST(substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END, CHAR_LENGTH(CASE
             WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END) - CHAR_LENGTH('o') + 1) AS BINARY) = CAST('o' AS BINARY) LOCK IN SHARE MODE;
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
       -- Rules like: notEqual: name(?x, ?s) ^ swrlb:notEqual(?s, "o") -> Heavy(?x)  (values.rules:22)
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
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 29 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND NOT (w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'o' AND datatype = 'xsd:string'
             AND lang = '' LIMIT 1 LOCK IN SHARE MODE), 0)) LOCK IN SHARE MODE;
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
       -- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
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
             STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n3
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 30 AND r.id = u.rule
             AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
             AND n2.id = w.spelling AND n3.id = t2.spelling AND n1.id = w.subject
             AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)
             AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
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
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) END
             OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string')
             AND CAST(n2.text AS BINARY) < CAST(n3.text AS BINARY)
             OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
             WHEN n2.datatype = 'xsd:date' THEN CASE
             WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.',
             '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
             CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.',
             '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
             CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) = 3, '2000-01-01',
             LEFT(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             10))) * 86400 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) - 2,
             2) * 3600 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 1,
             2) * 60 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 4,
             2) - CASE WHEN substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -3, 1) = ':' AND substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -6, 1) IN ('+', '-') THEN (substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.', '?')), -5,
             2) * 60 + substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -2)) * CASE substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')), -6,
             1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND n2.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND (n2.datatype = 'xsd:time') = (LOCATE(':',
             n2.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n2.text) = 3, '2000-01-01',
             LEFT(n2.text, 10))) * 86400 + SUBSTR(n2.text, LOCATE(':', n2.text) - 2, 2) * 3600 + SUBSTR(n2.text,
             LOCATE(':', n2.text) + 1, 2) * 60 + SUBSTR(n2.text, LOCATE(':', n2.text) + 4, 2) - CASE
             WHEN substr(n2.text, -3, 1) = ':'
             AND substr(n2.text, -6, 1) IN ('+',
             '-') THEN (substr(n2.text, -5, 2) * 60 + substr(n2.text, -2)) * CASE substr(n2.text, -6, 1) WHEN '+' THEN 60
             ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(n2.text, '[.][0-9]*[1-9]'), '')) END END < CASE
             WHEN n3.datatype = 'xsd:date' THEN CASE
             WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.',
             '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
             CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.',
             '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
             CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) = 3, '2000-01-01',
             LEFT(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             10))) * 86400 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) - 2,
             2) * 3600 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 1,
             2) * 60 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 4,
             2) - CASE WHEN substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -3, 1) = ':' AND substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -6, 1) IN ('+', '-') THEN (substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.', '?')), -5,
             2) * 60 + substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -2)) * CASE substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')), -6,
             1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND (n3.datatype = 'xsd:time') = (LOCATE(':',
             n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
             LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
             LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
             WHEN substr(n3.text, -3, 1) = ':'
             AND substr(n3.text, -6, 1) IN ('+',
             '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
             ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END END) LOCK IN SHARE MODE;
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
       -- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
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
             STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_node n2 STRAIGHT_JOIN ontodb_node n3
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 31 AND r.id = u.rule
             AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.object <> -1 AND t1.subject = w.subject
             AND n2.id = t1.spelling AND n3.id = w.spelling AND n1.id = w.subject
             AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')
             AND CASE WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0)
             AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT REGEXP '[^0-9.+-]'
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT REGEXP '[^0-9.+-]' THEN CASE
             WHEN (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < 0 THEN CAST(CONCAT((1000000 + instr(TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN ''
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
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END))), '.')), TRIM(TRAILING '0'
             FROM TRIM(LEADING '0' FROM CONCAT(replace(replace(n3.text, '-', ''), '+', ''), CASE
             WHEN instr(n3.text, '.') THEN '' ELSE '.' END)))) AS BINARY) END
             ELSE (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) < (IF(n3.datatype <> 'xsd:string'
             AND n3.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n3.text, '0') + 0e0) END
             OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string')
             AND CAST(n2.text AS BINARY) < CAST(n3.text AS BINARY)
             OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
             WHEN n2.datatype = 'xsd:date' THEN CASE
             WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.',
             '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
             CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.',
             '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
             CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) = 3, '2000-01-01',
             LEFT(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             10))) * 86400 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) - 2,
             2) * 3600 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 1,
             2) * 60 + SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?'))) + 4,
             2) - CASE WHEN substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -3, 1) = ':' AND substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -6, 1) IN ('+', '-') THEN (substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00',
             replace(substr(n2.text, 11), '.', '?')), -5,
             2) * 60 + substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             -2)) * CASE substr(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')), -6,
             1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(CONCAT(substr(n2.text, 1, 10), 'T00:00:00', replace(substr(n2.text, 11), '.', '?')),
             '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND n2.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND (n2.datatype = 'xsd:time') = (LOCATE(':',
             n2.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n2.text) = 3, '2000-01-01',
             LEFT(n2.text, 10))) * 86400 + SUBSTR(n2.text, LOCATE(':', n2.text) - 2, 2) * 3600 + SUBSTR(n2.text,
             LOCATE(':', n2.text) + 1, 2) * 60 + SUBSTR(n2.text, LOCATE(':', n2.text) + 4, 2) - CASE
             WHEN substr(n2.text, -3, 1) = ':'
             AND substr(n2.text, -6, 1) IN ('+',
             '-') THEN (substr(n2.text, -5, 2) * 60 + substr(n2.text, -2)) * CASE substr(n2.text, -6, 1) WHEN '+' THEN 60
             ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(n2.text, '[.][0-9]*[1-9]'), '')) END END < CASE
             WHEN n3.datatype = 'xsd:date' THEN CASE
             WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.',
             '?')) REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND ('xsd:dateTime' = 'xsd:time') = (LOCATE(':',
             CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.',
             '?'))) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':',
             CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) = 3, '2000-01-01',
             LEFT(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             10))) * 86400 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) - 2,
             2) * 3600 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 1,
             2) * 60 + SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             LOCATE(':', CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?'))) + 4,
             2) - CASE WHEN substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -3, 1) = ':' AND substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -6, 1) IN ('+', '-') THEN (substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00',
             replace(substr(n3.text, 11), '.', '?')), -5,
             2) * 60 + substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             -2)) * CASE substr(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')), -6,
             1) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(CONCAT(substr(n3.text, 1, 10), 'T00:00:00', replace(substr(n3.text, 11), '.', '?')),
             '[.][0-9]*[1-9]'), '')) END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
             AND n3.text REGEXP '(?-im)^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?(?!(?s:.))'
             AND (n3.datatype = 'xsd:time') = (LOCATE(':',
             n3.text) = 3) THEN CONCAT(LPAD(CAST(TO_DAYS(IF(LOCATE(':', n3.text) = 3, '2000-01-01',
             LEFT(n3.text, 10))) * 86400 + SUBSTR(n3.text, LOCATE(':', n3.text) - 2, 2) * 3600 + SUBSTR(n3.text,
             LOCATE(':', n3.text) + 1, 2) * 60 + SUBSTR(n3.text, LOCATE(':', n3.text) + 4, 2) - CASE
             WHEN substr(n3.text, -3, 1) = ':'
             AND substr(n3.text, -6, 1) IN ('+',
             '-') THEN (substr(n3.text, -5, 2) * 60 + substr(n3.text, -2)) * CASE substr(n3.text, -6, 1) WHEN '+' THEN 60
             ELSE -60 END ELSE 0 END AS SIGNED), 12, '0'),
             COALESCE(REGEXP_SUBSTR(n3.text, '[.][0-9]*[1-9]'), '')) END END) LOCK IN SHARE MODE;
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
       -- Rules like: spelled: note(?x, ?n) ^ swrlb:contains(?n, "1") -> Heavy(?x)  (values.rules:24)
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
             STRAIGHT_JOIN ontodb_node n1 WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0
             AND u.relation = w.relation AND u.shape = 32 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
             AND instr(CAST(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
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
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$')) THEN
             CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true'
             WHEN n2.text = '0' THEN 'false' ELSE n2.text END
             WHEN abs((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) < 9e18 AND (IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0) = TRUNCATE((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             0) THEN CONCAT(CAST(IF(n2.text REGEXP '(?-m)^[+-]?[0-9]{1,60}$', CAST(n2.text AS DECIMAL(65)) + 0,
             CAST(LEAST(GREATEST((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text, '0') + 0e0),
             -9e18), 9e18) AS SIGNED)) AS SIGNED), '')
             ELSE CONCAT((IF(n2.datatype <> 'xsd:string'
             AND n2.text REGEXP '(?-m)^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$', n2.text,
             '0') + 0e0)) END END AS BINARY), CAST('1' AS BINARY)) > 0 LOCK IN SHARE MODE;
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
  NULLIF(s.text, s.text) AS needed_by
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
  CALL ontodb_enter(p_relation, CASE WHEN CAST(substr(p_subject, 1, 26) AS BINARY) = 'http://example.org/values#'
      AND CHAR_LENGTH(substr(p_subject, 27)) > 0
      AND substr(p_subject, 27) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 27)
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
    WHEN CAST(substr(p_subject, 1, 26) AS BINARY) = 'http://example.org/values#' THEN CONCAT('<', p_subject, '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 26) AS BINARY) = 'http://example.org/values#'
        AND CHAR_LENGTH(substr(p_object, 27)) > 0
        AND substr(p_object, 27) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 27)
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
    WHEN CAST(substr(p_object, 1, 26) AS BINARY) = 'http://example.org/values#' THEN CONCAT('<', p_object, '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  CALL ontodb_take((SELECT id FROM ontodb_file
      WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, @ontodb_subject_node, @ontodb_object_node,
      @ontodb_object_spelling);
  CALL ontodb_finish();
END//

DELIMITER ;

