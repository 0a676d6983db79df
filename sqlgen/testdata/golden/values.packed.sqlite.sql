-- Puts a conclusion with a constant or a computed value on the work list, unless it is known.
CREATE VIEW ontodb_conclude (relation, subject, object, datatype, lang, rule) AS SELECT NULL, NULL, NULL, NULL, NULL,
    NULL WHERE 0;

CREATE TRIGGER "ontodb_conclude" INSTEAD OF INSERT ON "ontodb_conclude" BEGIN
  INSERT INTO ontodb_number VALUES (NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), NEW.relation, (SELECT subject_node FROM ontodb_state), (SELECT object_node
        FROM ontodb_state), (SELECT object_spelling FROM ontodb_state), NEW.rule
        WHERE NOT (CASE WHEN (SELECT object_node FROM ontodb_state) = -1 THEN EXISTS (SELECT 1 FROM ontodb_link f
        WHERE f.relation = NEW.relation AND f.subject = (SELECT subject_node FROM ontodb_state)) ELSE CASE
        WHEN (SELECT object_node FROM ontodb_state) = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f
        WHERE f.relation = NEW.relation AND f.subject = (SELECT subject_node FROM ontodb_state))
        ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = NEW.relation
        AND f.subject = (SELECT subject_node FROM ontodb_state)
        AND f.object = (SELECT object_node FROM ontodb_state)) END END)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Heavy SubClassOf Item  (values.ttl:10)
CREATE TRIGGER "ontodb_apply_case_5" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 5 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: add: count(?x, ?n) ^ swrlb:add(?r, ?n, 3) -> result(?x, ?r)  (values.rules:3)
CREATE TRIGGER "ontodb_apply_case_10" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 10 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) + (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_ ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k), 9) + v18_ * v8_ * substr(v17_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) + (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_ ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k), 9) + v18_ * v8_ * substr(v17_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: subtract: count(?x, ?n) ^ swrlb:subtract(?r, ?n, 3) -> result(?x, ?r)  (values.rules:4)
CREATE TRIGGER "ontodb_apply_case_11" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 11 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_) ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k),
          9) + v18_ * (0 - v8_) * substr(v17_, -9 - 9 * (k), 9),
          printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_) ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k),
          9) + v18_ * (0 - v8_) * substr(v17_, -9 - 9 * (k), 9),
          printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 11 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: multiply: count(?x, ?n) ^ swrlb:multiply(?r, ?n, 3) -> result(?x, ?r)  (values.rules:5)
CREATE TRIGGER "ontodb_apply_case_12" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 12 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_, ltrim(replace(v5_, '.', ''), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) + (length(v7_) - instr(v7_, '.')) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) * (3e+00) ELSE 0e0 END AS v15_, CASE
          WHEN length(v9_) + length(v10_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END AS v16_, CASE WHEN length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_, v6_ * v8_ AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + (k >= 0) * substr(v16_, -9 - 9 * (0), 9) * substr(v17_,
          -9 - 9 * (k - 0), 9) + (k >= 1) * substr(v16_, -9 - 9 * (1), 9) * substr(v17_, -9 - 9 * (k - 1),
          9) + (k >= 2) * substr(v16_, -9 - 9 * (2), 9) * substr(v17_, -9 - 9 * (k - 2), 9) + (k >= 3) * substr(v16_,
          -9 - 9 * (3), 9) * substr(v17_, -9 - 9 * (k - 3), 9) + (k >= 4) * substr(v16_, -9 - 9 * (4), 9) * substr(v17_,
          -9 - 9 * (k - 4), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 8) SELECT substr(digits, 1, 9 * 8) FROM r WHERE k > 8) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_, ltrim(replace(v5_, '.', ''), '0') AS v9_, ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) + (length(v7_) - instr(v7_, '.')) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) * (3e+00) ELSE 0e0 END AS v15_, CASE
          WHEN length(v9_) + length(v10_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END AS v16_, CASE WHEN length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_ FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + (k >= 0) * substr(v16_, -9 - 9 * (0), 9) * substr(v17_,
          -9 - 9 * (k - 0), 9) + (k >= 1) * substr(v16_, -9 - 9 * (1), 9) * substr(v17_, -9 - 9 * (k - 1),
          9) + (k >= 2) * substr(v16_, -9 - 9 * (2), 9) * substr(v17_, -9 - 9 * (k - 2), 9) + (k >= 3) * substr(v16_,
          -9 - 9 * (3), 9) * substr(v17_, -9 - 9 * (k - 3), 9) + (k >= 4) * substr(v16_, -9 - 9 * (4), 9) * substr(v17_,
          -9 - 9 * (k - 4), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 8) SELECT substr(digits, 1, 9 * 8) FROM r WHERE k > 8) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 12 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_, ltrim(replace(v5_, '.', ''), '0') AS v9_, ltrim(replace(v7_, '.', ''), '0') AS v10_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: divide: count(?x, ?n) ^ swrlb:divide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:6)
CREATE TRIGGER "ontodb_apply_case_13" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 13 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max(0, 18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))))), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) - (length(v7_) - instr(v7_, '.')) + max(0,
          18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR length(v9_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN (CAST(n2.text AS REAL) / (3e+00)) ELSE 0e0 END AS v15_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_, v6_ * v8_ AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max(0, 18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))))), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) - (length(v7_) - instr(v7_, '.')) + max(0,
          18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR length(v9_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN (CAST(n2.text AS REAL) / (3e+00)) ELSE 0e0 END AS v15_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_ FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE 'xsd:decimal' END AS v22_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 13 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max(0, 18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))))), '0') AS v9_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR length(v9_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: integerDivide: count(?x, ?n) ^ swrlb:integerDivide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:7)
CREATE TRIGGER "ontodb_apply_case_14" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 14 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, 0 AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, v6_ * v8_ AS v18_ FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, 0 AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v22_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 14 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: mod: count(?x, ?n) ^ swrlb:mod(?r, ?n, 3) -> result(?x, ?r)  (values.rules:8)
CREATE TRIGGER "ontodb_apply_case_15" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 15 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00) * iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v6_, v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT printf('%d%015d%015d', high, middle, low) FROM r
          WHERE k = length(v16_) AND NOT (high, middle, low) >= (h, m, l)) AS v18_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v6_, v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), 1,
          length(v18_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), length(v18_) + 1)), '0'),
          '0') AS v19_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v19_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v19_, '.')) END AS v20_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v20_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00) * iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT printf('%d%015d%015d', high, middle, low) FROM r
          WHERE k = length(v16_) AND NOT (high, middle, low) >= (h, m, l)) AS v18_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), 1,
          length(v18_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), length(v18_) + 1)), '0'),
          '0') AS v19_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v19_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 15 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: abs: weight(?x, ?n) ^ swrlb:abs(?r, ?n) -> result(?x, ?r)  (values.rules:9)
CREATE TRIGGER "ontodb_apply_case_16" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 16 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, ltrim((replace(v3_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) - (length(v3_) - instr(v3_, '.')))),
          '0') AS v5_, '' AS v6_, max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) AS v7_,
          max(v1_, v1_) AS v8_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(CAST(n2.text AS REAL)) ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1 ELSE 1 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * 1 * substr(v12_, -9 - 9 * (k), 9) + v14_ * 1 * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v17_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, ltrim((replace(v3_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) - (length(v3_) - instr(v3_, '.')))),
          '0') AS v5_, '' AS v6_, max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) AS v7_,
          max(v1_, v1_) AS v8_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(CAST(n2.text AS REAL)) ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1 ELSE 1 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * 1 * substr(v12_, -9 - 9 * (k), 9) + v14_ * 1 * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v10_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v18_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v18_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 16 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, ltrim((replace(v3_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) - (length(v3_) - instr(v3_, '.')))),
          '0') AS v5_, '' AS v6_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: ceiling: weight(?x, ?n) ^ swrlb:ceiling(?r, ?n) -> result(?x, ?r)  (values.rules:10)
CREATE TRIGGER "ontodb_apply_case_17" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 17 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ > 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0,
          (0e0 - CAST(n2.text AS REAL))) -
          ((0e0 - CAST(n2.text AS REAL)) < iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0, (0e0 - CAST(n2.text AS REAL)))))
          ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v17_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ > 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0,
          (0e0 - CAST(n2.text AS REAL))) -
          ((0e0 - CAST(n2.text AS REAL)) < iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0, (0e0 - CAST(n2.text AS REAL)))))
          ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v18_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v18_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 17 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ > 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: floor: weight(?x, ?n) ^ swrlb:floor(?r, ?n) -> result(?x, ?r)  (values.rules:11)
CREATE TRIGGER "ontodb_apply_case_18" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 18 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ < 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
          CAST(n2.text AS REAL)) - (CAST(n2.text AS REAL) < iif(abs(CAST(n2.text AS REAL)) < 9e18,
          CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0, CAST(n2.text AS REAL)))) ELSE 0e0 END AS v11_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END AS v12_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END AS v13_, CASE
          WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v17_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ < 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
          CAST(n2.text AS REAL)) - (CAST(n2.text AS REAL) < iif(abs(CAST(n2.text AS REAL)) < 9e18,
          CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0, CAST(n2.text AS REAL)))) ELSE 0e0 END AS v11_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END AS v12_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END AS v13_, CASE
          WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v18_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v18_ FROM step7_), '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 18 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ < 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: stringLength: name(?x, ?s) ^ swrlb:stringLength(?r, ?s) -> result(?x, ?r)  (values.rules:12)
CREATE TRIGGER "ontodb_apply_case_19" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 19 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT (length(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END) || '') AS v1_ LIMIT 1 OFFSET 0)
      SELECT v1_ FROM step1_), 'xsd:integer', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
          CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
          WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
          AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: upperCase: name(?x, ?s) ^ swrlb:upperCase(?r, ?s) -> result(?x, ?r)  (values.rules:13)
CREATE TRIGGER "ontodb_apply_case_20" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 20 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, upper(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END), 'xsd:string', '', u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: lowerCase: name(?x, ?s) ^ swrlb:lowerCase(?r, ?s) -> result(?x, ?r)  (values.rules:14)
CREATE TRIGGER "ontodb_apply_case_21" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 21 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, lower(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END), 'xsd:string', '', u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: stringConcat: name(?x, ?s) ^ swrlb:stringConcat(?r, ?s, "o") -> result(?x, ?r)  (values.rules:15)
CREATE TRIGGER "ontodb_apply_case_22" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 22 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, (CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END || 'o'), 'xsd:string', '', u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 22 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: substringBefore: name(?x, ?s) ^ swrlb:substringBefore(?r, ?s, "o") -> result(?x, ?r)  (values.rules:16)
CREATE TRIGGER "ontodb_apply_case_23" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 23 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, CASE
        WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0 THEN substr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 1, instr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') - 1) ELSE '' END, 'xsd:string', '', u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 23 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: substringAfter: name(?x, ?s) ^ swrlb:substringAfter(?r, ?s, "o") -> result(?x, ?r)  (values.rules:17)
CREATE TRIGGER "ontodb_apply_case_24" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 24 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, CASE
        WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0 THEN substr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, instr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') + length('o')) ELSE '' END, 'xsd:string', '', u.rule
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2
        CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 24 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: substring: name(?x, ?s) ^ swrlb:substring(?r, ?s, 2, 1) -> result(?x, ?r)  (values.rules:18)
CREATE TRIGGER "ontodb_apply_case_25" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 25 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text,
        substr(substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 1, CAST(CASE
        WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
        ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0, ((1e+00) + 5e-1)))) < 1 THEN 1
        WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
        ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0, ((1e+00) + 5e-1)))) > 2e9 THEN 2e9
        ELSE (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
        ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0, ((1e+00) + 5e-1)))) END AS INTEGER) - 1), CAST(CASE
        WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) < 1 THEN 1
        WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) > 2e9 THEN 2e9
        ELSE (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) END AS INTEGER)), 'xsd:string', '', u.rule
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2
        CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 25 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: contains: name(?x, ?s) ^ swrlb:contains(?s, "o") -> Heavy(?x)  (values.rules:19)
CREATE TRIGGER "ontodb_apply_case_26" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 26 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 26 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
        AND instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0;
END;

-- Rules like: startsWith: name(?x, ?s) ^ swrlb:startsWith(?s, "o") -> Heavy(?x)  (values.rules:20)
CREATE TRIGGER "ontodb_apply_case_27" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 27 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 27 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
        AND instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') = 1;
END;

-- Rules like: endsWith: name(?x, ?s) ^ swrlb:endsWith(?s, "o") -> Heavy(?x)  (values.rules:21)
CREATE TRIGGER "ontodb_apply_case_28" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 28 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 28 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
        AND substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, length(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END) - length('o') + 1) = 'o';
END;

-- Rules like: notEqual: name(?x, ?s) ^ swrlb:notEqual(?s, "o") -> Heavy(?x)  (values.rules:22)
CREATE TRIGGER "ontodb_apply_case_29" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 29 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 29 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
        AND NOT (w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'o' AND datatype = 'xsd:string'
        AND lang = '' LIMIT 1), 0));
END;

-- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
CREATE TRIGGER "ontodb_apply_case_30" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 30 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 30 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND n2.id = w.spelling AND n3.id = t2.spelling AND n1.id = w.subject
        AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n2.text AS REAL) = CAST(n3.text AS REAL)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < CAST(n3.text AS REAL) END
        OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string') AND n2.text < n3.text
        OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
        WHEN n2.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) GLOB '*:*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '0000*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '*.*.*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '-*'
        AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00'), '+0 days') = replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11),
        '.', '?')), 1, instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 5), '24:00:00', '00:00:00')
        AND (substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 6) = ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') OR substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), 2) < '14') AND (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.',
        '?')), '24:00:00') = 0 OR rtrim(replace(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00')) + 86400 * (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND n2.text GLOB '*:*' AND n2.text NOT GLOB '0000*' AND n2.text NOT GLOB '*.*.*' AND n2.text NOT GLOB '-*'
        AND strftime(iif(n2.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00'),
        '+0 days') = replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')
        AND (substr(n2.text, instr(n2.text, ':') + 6) = ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789')
        OR substr(n2.text, instr(n2.text, ':') + 6) GLOB '.[0-9]*')
        AND (ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), 2) < '14')
        AND (instr(n2.text, '24:00:00') = 0
        OR rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
        ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n2.text,
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n2.text, instr(n2.text, ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
        ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') END END < CASE
        WHEN n3.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) GLOB '*:*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '0000*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '*.*.*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '-*'
        AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00'), '+0 days') = replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11),
        '.', '?')), 1, instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 5), '24:00:00', '00:00:00')
        AND (substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 6) = ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') OR substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), 2) < '14') AND (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.',
        '?')), '24:00:00') = 0 OR rtrim(replace(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00')) + 86400 * (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND n3.text GLOB '*:*' AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
        AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
        '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
        AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
        OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
        AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
        AND (instr(n3.text, '24:00:00') = 0
        OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
        ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
        ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END END);
END;

-- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
CREATE TRIGGER "ontodb_apply_case_31" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 31 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 31 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1 AND t1.subject = w.subject
        AND n2.id = t1.spelling AND n3.id = w.spelling AND n1.id = w.subject
        AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n2.text AS REAL) = CAST(n3.text AS REAL)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < CAST(n3.text AS REAL) END
        OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string') AND n2.text < n3.text
        OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
        WHEN n2.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) GLOB '*:*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '0000*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '*.*.*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '-*'
        AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00'), '+0 days') = replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11),
        '.', '?')), 1, instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 5), '24:00:00', '00:00:00')
        AND (substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 6) = ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') OR substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), 2) < '14') AND (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.',
        '?')), '24:00:00') = 0 OR rtrim(replace(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00')) + 86400 * (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND n2.text GLOB '*:*' AND n2.text NOT GLOB '0000*' AND n2.text NOT GLOB '*.*.*' AND n2.text NOT GLOB '-*'
        AND strftime(iif(n2.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00'),
        '+0 days') = replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')
        AND (substr(n2.text, instr(n2.text, ':') + 6) = ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789')
        OR substr(n2.text, instr(n2.text, ':') + 6) GLOB '.[0-9]*')
        AND (ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), 2) < '14')
        AND (instr(n2.text, '24:00:00') = 0
        OR rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
        ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n2.text,
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n2.text, instr(n2.text, ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
        ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') END END < CASE
        WHEN n3.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) GLOB '*:*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '0000*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '*.*.*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '-*'
        AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00'), '+0 days') = replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11),
        '.', '?')), 1, instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 5), '24:00:00', '00:00:00')
        AND (substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 6) = ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') OR substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), 2) < '14') AND (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.',
        '?')), '24:00:00') = 0 OR rtrim(replace(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00')) + 86400 * (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND n3.text GLOB '*:*' AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
        AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
        '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
        AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
        OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
        AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
        AND (instr(n3.text, '24:00:00') = 0
        OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
        ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
        ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END END);
END;

-- Rules like: spelled: note(?x, ?n) ^ swrlb:contains(?n, "1") -> Heavy(?x)  (values.rules:24)
CREATE TRIGGER "ontodb_apply_case_32" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 32 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 32 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
        AND instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '1') > 0;
END;

-- Stores a new link of a transitive property, with all that runs through it.
CREATE VIEW ontodb_extend (relation, subject, object, spelling, rule, transitivity) AS SELECT NULL, NULL, NULL, NULL,
    NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_extend" INSTEAD OF INSERT ON "ontodb_extend"
WHEN (SELECT found FROM ontodb_state) = 0 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), NEW.relation, x.subject, NEW.object, NEW.spelling, NEW.transitivity FROM ontodb_link x
        WHERE x.relation = NEW.relation AND x.object = NEW.subject AND x.subject IS NOT NEW.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = NEW.relation AND f.subject = x.subject
        AND f.object = NEW.object)
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_state SET next_round = (SELECT next_round FROM ontodb_state) + 1;
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), NEW.relation, NEW.subject, z.object, z.spelling, NEW.transitivity FROM ontodb_link z
        WHERE z.relation = NEW.relation AND z.subject = NEW.object AND z.object IS NOT -1 AND z.object IS NOT NEW.object
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = NEW.relation AND f.subject = NEW.subject
        AND f.object = z.object)
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_state SET next_round = (SELECT next_round FROM ontodb_state) + 1;
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), NEW.relation, x.subject, z.object, z.spelling, NEW.transitivity FROM ontodb_work x
        CROSS JOIN ontodb_work z WHERE x.change_no = (SELECT change_no FROM ontodb_state)
        AND x.round = (SELECT next_round FROM ontodb_state) - 2 AND z.change_no = (SELECT change_no FROM ontodb_state)
        AND z.round = (SELECT next_round FROM ontodb_state) - 1
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = NEW.relation AND f.subject = x.subject
        AND f.object = z.object)
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_state SET next_round = (SELECT next_round FROM ontodb_state) + 1;
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule, step)
    SELECT w.relation, w.subject, w.object, w.spelling, (w.rule IS NULL), w.rule, CASE
        WHEN w.rule IS NOT NULL THEN (SELECT step FROM ontodb_state) + row_number() OVER (ORDER BY w.round) END
        FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round = (SELECT this_round FROM ontodb_state) AND w.relation = NEW.relation AND w.subject = NEW.subject
        AND w.object = NEW.object;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + changes();
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule, step)
    SELECT w.relation, w.subject, w.object, w.spelling, (w.rule IS NULL), w.rule, CASE
        WHEN w.rule IS NOT NULL THEN (SELECT step FROM ontodb_state) + row_number() OVER (ORDER BY w.round) END
        FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round >= (SELECT next_round FROM ontodb_state) - 3;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + changes();
END;

-- Takes a waiting link of a transitive property, which one before it may have brought.
CREATE VIEW ontodb_take_link (relation, subject, object, spelling, rule, transitivity) AS SELECT NULL, NULL, NULL, NULL,
    NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_take_link" INSTEAD OF INSERT ON "ontodb_take_link" BEGIN
  UPDATE ontodb_state SET found = (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = NEW.relation
      AND f.subject = NEW.subject AND f.object = NEW.object));
  DELETE FROM ontodb_work WHERE (SELECT found FROM ontodb_state) = 1
      AND ontodb_work.change_no = (SELECT change_no FROM ontodb_state)
      AND ontodb_work.round = (SELECT this_round FROM ontodb_state) AND ontodb_work.relation = NEW.relation
      AND ontodb_work.subject = NEW.subject AND ontodb_work.object = NEW.object;
  UPDATE ontodb_link SET asserted = 1 WHERE (SELECT found FROM ontodb_state) = 1 AND NEW.rule IS NULL
      AND ontodb_link.relation = NEW.relation AND ontodb_link.subject = NEW.subject AND ontodb_link.object = NEW.object;
  INSERT INTO ontodb_extend VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling, NEW.rule, NEW.transitivity);
END;

CREATE TRIGGER "ontodb_rounds_0" INSTEAD OF INSERT ON "ontodb_rounds_0"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  UPDATE ontodb_state SET next_round = (SELECT this_round FROM ontodb_state) + 1;
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT this_round
        FROM ontodb_state), c.implied, w.subject, 0, 0, c.rule FROM ontodb_work w CROSS JOIN ontodb_closure c
        WHERE (SELECT least_object FROM ontodb_state) = 0 AND w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round = (SELECT this_round FROM ontodb_state) AND w.object = 0 AND c.relation = w.relation AND c.object = 0
        AND c.rule IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = c.implied
        AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
  INSERT INTO ontodb_member (relation, subject, asserted, rule, step)
    SELECT w.relation, w.subject, (w.rule IS NULL), w.rule, CASE
        WHEN w.rule IS NOT NULL THEN (SELECT step FROM ontodb_state) + row_number() OVER (ORDER BY w.round) END
        FROM ontodb_work w WHERE (SELECT least_object FROM ontodb_state) = 0
        AND w.change_no = (SELECT change_no FROM ontodb_state) AND w.round = (SELECT this_round FROM ontodb_state)
        AND w.object = 0;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + changes()
      WHERE (SELECT least_object FROM ontodb_state) = 0;
  UPDATE ontodb_state SET added_links = 1 WHERE (SELECT greatest_object FROM ontodb_state) > 0;
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule, step)
    SELECT w.relation, w.subject, w.object, w.spelling, (w.rule IS NULL), w.rule, CASE
        WHEN w.rule IS NOT NULL THEN (SELECT step FROM ontodb_state) + row_number() OVER (ORDER BY w.round) END
        FROM ontodb_work w WHERE (SELECT greatest_object FROM ontodb_state) > 0
        AND w.change_no = (SELECT change_no FROM ontodb_state) AND w.round = (SELECT this_round FROM ontodb_state)
        AND w.object > 0 AND NOT (EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0));
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + changes()
      WHERE (SELECT greatest_object FROM ontodb_state) > 0;
  INSERT INTO ontodb_take_link
    SELECT w.relation, w.subject, w.object, w.spelling, w.rule, (SELECT m.rule FROM ontodb_premise m
        WHERE m.relation = w.relation AND m.shape = 0 LIMIT 1) FROM ontodb_work w
        WHERE (SELECT greatest_object FROM ontodb_state) > 0 AND w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round = (SELECT this_round FROM ontodb_state)
        AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0);
  INSERT INTO ontodb_apply
    SELECT DISTINCT u.shape FROM ontodb_work w CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape > 0 AND CASE u.probe
        WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END)) ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape;
  UPDATE ontodb_state SET first_round = (SELECT this_round FROM ontodb_state) + 1, this_round = (SELECT next_round
      FROM ontodb_state);
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.round >= (SELECT first_round FROM ontodb_state) LIMIT 1);
END;

-- Rules like: floor: weight(?x, ?n) ^ swrlb:floor(?r, ?n) -> result(?x, ?r)  (values.rules:11)
CREATE TRIGGER "ontodb_check_case_minus_41" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -41 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -41
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ < 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
          CAST(n2.text AS REAL)) - (CAST(n2.text AS REAL) < iif(abs(CAST(n2.text AS REAL)) < 9e18,
          CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0, CAST(n2.text AS REAL)))) ELSE 0e0 END AS v11_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END AS v12_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END AS v13_, CASE
          WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v10_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v18_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5
          AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v17_ AS NUMERIC) = v17_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: ceiling: weight(?x, ?n) ^ swrlb:ceiling(?r, ?n) -> result(?x, ?r)  (values.rules:10)
CREATE TRIGGER "ontodb_check_case_minus_40" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -40 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -40
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ > 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0,
          (0e0 - CAST(n2.text AS REAL))) -
          ((0e0 - CAST(n2.text AS REAL)) < iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0, (0e0 - CAST(n2.text AS REAL)))))
          ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v10_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v18_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5
          AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v17_ AS NUMERIC) = v17_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: abs: weight(?x, ?n) ^ swrlb:abs(?r, ?n) -> result(?x, ?r)  (values.rules:9)
CREATE TRIGGER "ontodb_check_case_minus_39" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -39 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -39
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, ltrim((replace(v3_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) - (length(v3_) - instr(v3_, '.')))),
          '0') AS v5_, '' AS v6_, max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) AS v7_,
          max(v1_, v1_) AS v8_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(CAST(n2.text AS REAL)) ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1 ELSE 1 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * 1 * substr(v12_, -9 - 9 * (k), 9) + v14_ * 1 * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v10_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v10_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v18_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5
          AND NOT ((v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v17_ AS NUMERIC) = v17_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: mod: count(?x, ?n) ^ swrlb:mod(?r, ?n, 3) -> result(?x, ?r)  (values.rules:8)
CREATE TRIGGER "ontodb_check_case_minus_38" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -38 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -38
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00) * iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v6_, v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT printf('%d%015d%015d', high, middle, low) FROM r
          WHERE k = length(v16_) AND NOT (high, middle, low) >= (h, m, l)) AS v18_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v6_, v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), 1,
          length(v18_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), length(v18_) + 1)), '0'),
          '0') AS v19_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v19_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v19_, '.')) END AS v20_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v19_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5
          AND NOT ((v21_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v20_ AS NUMERIC) = v20_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: integerDivide: count(?x, ?n) ^ swrlb:integerDivide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:7)
CREATE TRIGGER "ontodb_check_case_minus_37" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -37 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -37
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, 0 AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, v6_ * v8_ AS v18_ FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v22_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5
          AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: divide: count(?x, ?n) ^ swrlb:divide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:6)
CREATE TRIGGER "ontodb_check_case_minus_36" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -36 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -36
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max(0, 18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))))), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) - (length(v7_) - instr(v7_, '.')) + max(0,
          18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR length(v9_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN (CAST(n2.text AS REAL) / (3e+00)) ELSE 0e0 END AS v15_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_, v6_ * v8_ AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE 'xsd:decimal' END AS v22_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5
          AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: multiply: count(?x, ?n) ^ swrlb:multiply(?r, ?n, 3) -> result(?x, ?r)  (values.rules:5)
CREATE TRIGGER "ontodb_check_case_minus_35" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -35 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -35
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_, ltrim(replace(v5_, '.', ''), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) + (length(v7_) - instr(v7_, '.')) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) * (3e+00) ELSE 0e0 END AS v15_, CASE
          WHEN length(v9_) + length(v10_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END AS v16_, CASE WHEN length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_, v6_ * v8_ AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + (k >= 0) * substr(v16_, -9 - 9 * (0), 9) * substr(v17_,
          -9 - 9 * (k - 0), 9) + (k >= 1) * substr(v16_, -9 - 9 * (1), 9) * substr(v17_, -9 - 9 * (k - 1),
          9) + (k >= 2) * substr(v16_, -9 - 9 * (2), 9) * substr(v17_, -9 - 9 * (k - 2), 9) + (k >= 3) * substr(v16_,
          -9 - 9 * (3), 9) * substr(v17_, -9 - 9 * (k - 3), 9) + (k >= 4) * substr(v16_, -9 - 9 * (4), 9) * substr(v17_,
          -9 - 9 * (k - 4), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 8) SELECT substr(digits, 1, 9 * 8) FROM r WHERE k > 8) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5
          AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: subtract: count(?x, ?n) ^ swrlb:subtract(?r, ?n, 3) -> result(?x, ?r)  (values.rules:4)
CREATE TRIGGER "ontodb_check_case_minus_34" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -34 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -34
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_) ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k),
          9) + v18_ * (0 - v8_) * substr(v17_, -9 - 9 * (k), 9),
          printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5
          AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: add: count(?x, ?n) ^ swrlb:add(?r, ?n, 3) -> result(?x, ?r)  (values.rules:3)
CREATE TRIGGER "ontodb_check_case_minus_33" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -33 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ('a rule''s arithmetic needs more than 45 digits for ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2)) FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -33
        AND n2.id = w.spelling AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal'
        AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) + (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_ ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k), 9) + v18_ * v8_ * substr(v17_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5
          AND NOT ((v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_)) THEN 1 ELSE 0 END FROM step7_) = 1
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: name Range xsd:string  (values.ttl:16)
CREATE TRIGGER "ontodb_check_case_minus_9" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -9 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:string') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -9
        AND n2.id = w.spelling AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token',
        'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'))
        ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: made Range xsd:date  (values.ttl:15)
CREATE TRIGGER "ontodb_check_case_minus_8" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:date') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -8
        AND n2.id = w.spelling AND NOT ((n2.datatype IN ('xsd:date')
        AND (WITH step1_ AS (SELECT coalesce(substr(substr(replace(('^' || substr(n2.text,
        1 + (substr(n2.text, 1, 1) = '-'))), '^0000', '^2000'), 2), 1, 250), '') AS day_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
          AND (substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')) GLOB '*:*'
          AND (substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')) NOT GLOB '0000*'
          AND (substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')) NOT GLOB '*.*.*'
          AND (substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')) NOT GLOB '-*'
          AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), 1,
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 5), '24:00:00',
          '00:00:00'), '+0 days') = replace(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.',
          '?')), 1, instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 5),
          '24:00:00', '00:00:00') AND (substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.',
          '?')), instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          ':') + 6) = ltrim(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6), '.0123456789')
          OR substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6),
          '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6),
          '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6), '.0123456789'),
          2) < '14') AND (instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          '24:00:00') = 0 OR rtrim(replace(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.',
          '?')), instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6),
          ltrim(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), 1,
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(day_, 1,
          10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(day_, 1,
          10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6),
          ltrim(substr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')),
          instr((substr(day_, 1, 10) || 'T00:00:00' || replace(substr(day_, 11), '.', '?')), ':') + 6), '.0123456789'),
          ''), '0.') END FROM step1_) IS NOT NULL))
          ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: weight Range xsd:double  (values.ttl:14)
CREATE TRIGGER "ontodb_check_case_minus_7" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -7 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:double') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -7
        AND n2.id = w.spelling AND NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text))
        ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: count Range xsd:integer  (values.ttl:13)
CREATE TRIGGER "ontodb_check_case_minus_6" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -6 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:integer') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -6
        AND n2.id = w.spelling AND NOT (((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
        'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL) + 0e0) < 9.3e18
        AND CAST(n2.text AS REAL) + 0e0 = round(CAST(n2.text AS REAL) + 0e0)
        AND CAST(n2.text AS NUMERIC) BETWEEN -9223372036854775808 AND 9223372036854775807
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text
        AND (n2.text GLOB '*[.eE]*' OR typeof(CAST(n2.text AS NUMERIC)) = 'integer'))
        AND NOT (instr(n2.text, '.') > 0
        AND length(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) > 16 AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'))) ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

CREATE TRIGGER "ontodb_check_name" INSTEAD OF INSERT ON "ontodb_check_name" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
      WHERE (instr(NEW.name, ':') > 0
      AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.name, 1, length(iri)))
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 27) = '<http://example.org/values#'
      AND (NOT (instr(substr(NEW.name, 28), ':') = 0) OR substr(NEW.name, 28) = '>'))));
END;

-- Rules like: Heavy SubClassOf Item  (values.ttl:10)
CREATE TRIGGER "ontodb_support_case_5" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 5 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = 5 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: add: count(?x, ?n) ^ swrlb:add(?r, ?n, 3) -> result(?x, ?r)  (values.rules:3)
CREATE TRIGGER "ontodb_support_case_10" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 10 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 10
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
      WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
      WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
      ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) + (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_ ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k), 9) + v18_ * v8_ * substr(v17_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 AND CASE
          WHEN (v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE WHEN instr(v21_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
          AND v21_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v21_ AS NUMERIC) END
          ELSE coalesce((replace(v22_, 'Stamp', '') || '#' || CASE
          WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v21_ GLOB '*:*' AND v21_ NOT GLOB '0000*'
          AND v21_ NOT GLOB '*.*.*' AND v21_ NOT GLOB '-*'
          AND strftime(iif(v22_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v21_, instr(v21_, ':') + 6) = ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789')
          OR substr(v21_, instr(v21_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v21_, '24:00:00') = 0
          OR rtrim(replace(substr(v21_, instr(v21_, ':') + 6), ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v21_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v21_, instr(v21_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v21_, instr(v21_, ':') + 6),
          ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v21_, -1) = 'Z'
          OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v22_ || '@' || '' || ':' || CASE
          WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
          ELSE v21_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: subtract: count(?x, ?n) ^ swrlb:subtract(?r, ?n, 3) -> result(?x, ?r)  (values.rules:4)
CREATE TRIGGER "ontodb_support_case_11" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 11 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 11
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
      WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
      WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
      ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_) ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k),
          9) + v18_ * (0 - v8_) * substr(v17_, -9 - 9 * (k), 9),
          printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 AND CASE
          WHEN (v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE WHEN instr(v21_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
          AND v21_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v21_ AS NUMERIC) END
          ELSE coalesce((replace(v22_, 'Stamp', '') || '#' || CASE
          WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v21_ GLOB '*:*' AND v21_ NOT GLOB '0000*'
          AND v21_ NOT GLOB '*.*.*' AND v21_ NOT GLOB '-*'
          AND strftime(iif(v22_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v21_, instr(v21_, ':') + 6) = ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789')
          OR substr(v21_, instr(v21_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v21_, '24:00:00') = 0
          OR rtrim(replace(substr(v21_, instr(v21_, ':') + 6), ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v21_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v21_, instr(v21_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v21_, instr(v21_, ':') + 6),
          ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v21_, -1) = 'Z'
          OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v22_ || '@' || '' || ':' || CASE
          WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
          ELSE v21_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: multiply: count(?x, ?n) ^ swrlb:multiply(?r, ?n, 3) -> result(?x, ?r)  (values.rules:5)
CREATE TRIGGER "ontodb_support_case_12" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 12 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 12
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
      WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
      WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
      ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_, ltrim(replace(v5_, '.', ''), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) + (length(v7_) - instr(v7_, '.')) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) * (3e+00) ELSE 0e0 END AS v15_, CASE
          WHEN length(v9_) + length(v10_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END AS v16_, CASE WHEN length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_, v6_ * v8_ AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + (k >= 0) * substr(v16_, -9 - 9 * (0), 9) * substr(v17_,
          -9 - 9 * (k - 0), 9) + (k >= 1) * substr(v16_, -9 - 9 * (1), 9) * substr(v17_, -9 - 9 * (k - 1),
          9) + (k >= 2) * substr(v16_, -9 - 9 * (2), 9) * substr(v17_, -9 - 9 * (k - 2), 9) + (k >= 3) * substr(v16_,
          -9 - 9 * (3), 9) * substr(v17_, -9 - 9 * (k - 3), 9) + (k >= 4) * substr(v16_, -9 - 9 * (4), 9) * substr(v17_,
          -9 - 9 * (k - 4), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 8) SELECT substr(digits, 1, 9 * 8) FROM r WHERE k > 8) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 AND CASE
          WHEN (v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE WHEN instr(v21_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
          AND v21_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v21_ AS NUMERIC) END
          ELSE coalesce((replace(v22_, 'Stamp', '') || '#' || CASE
          WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v21_ GLOB '*:*' AND v21_ NOT GLOB '0000*'
          AND v21_ NOT GLOB '*.*.*' AND v21_ NOT GLOB '-*'
          AND strftime(iif(v22_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v21_, instr(v21_, ':') + 6) = ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789')
          OR substr(v21_, instr(v21_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v21_, '24:00:00') = 0
          OR rtrim(replace(substr(v21_, instr(v21_, ':') + 6), ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v21_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v21_, instr(v21_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v21_, instr(v21_, ':') + 6),
          ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v21_, -1) = 'Z'
          OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v22_ || '@' || '' || ':' || CASE
          WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
          ELSE v21_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: divide: count(?x, ?n) ^ swrlb:divide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:6)
CREATE TRIGGER "ontodb_support_case_13" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 13 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 13
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
      WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
      WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
      ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max(0, 18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))))), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) - (length(v7_) - instr(v7_, '.')) + max(0,
          18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR length(v9_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN (CAST(n2.text AS REAL) / (3e+00)) ELSE 0e0 END AS v15_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_, v6_ * v8_ AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE 'xsd:decimal' END AS v22_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 AND CASE
          WHEN (v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE WHEN instr(v21_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
          AND v21_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v21_ AS NUMERIC) END
          ELSE coalesce((replace(v22_, 'Stamp', '') || '#' || CASE
          WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v21_ GLOB '*:*' AND v21_ NOT GLOB '0000*'
          AND v21_ NOT GLOB '*.*.*' AND v21_ NOT GLOB '-*'
          AND strftime(iif(v22_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v21_, instr(v21_, ':') + 6) = ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789')
          OR substr(v21_, instr(v21_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v21_, '24:00:00') = 0
          OR rtrim(replace(substr(v21_, instr(v21_, ':') + 6), ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v21_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v21_, instr(v21_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v21_, instr(v21_, ':') + 6),
          ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v21_, -1) = 'Z'
          OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v22_ || '@' || '' || ':' || CASE
          WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
          ELSE v21_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: integerDivide: count(?x, ?n) ^ swrlb:integerDivide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:7)
CREATE TRIGGER "ontodb_support_case_14" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 14 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 14
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
      WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
      WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
      ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, 0 AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, v6_ * v8_ AS v18_ FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v22_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 AND CASE
          WHEN (v22_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v21_ AS NUMERIC) = v21_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE WHEN instr(v21_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v22_ NOT IN ('xsd:double', 'xsd:float')
          AND v21_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v21_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v21_, '-', ''), '+', '') || CASE
          WHEN instr(v21_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v21_ AS NUMERIC) END
          ELSE coalesce((replace(v22_, 'Stamp', '') || '#' || CASE
          WHEN v22_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v21_ GLOB '*:*' AND v21_ NOT GLOB '0000*'
          AND v21_ NOT GLOB '*.*.*' AND v21_ NOT GLOB '-*'
          AND strftime(iif(v22_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v21_, instr(v21_, ':') + 6) = ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789')
          OR substr(v21_, instr(v21_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v21_, '24:00:00') = 0
          OR rtrim(replace(substr(v21_, instr(v21_, ':') + 6), ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v21_, 1, instr(v21_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v21_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v21_, instr(v21_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v21_, instr(v21_, ':') + 6),
          ltrim(substr(v21_, instr(v21_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v21_, -1) = 'Z'
          OR substr(v21_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v22_ || '@' || '' || ':' || CASE
          WHEN v22_ = 'xsd:date' THEN replace(replace(v21_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v22_ <> 'xsd:boolean' THEN v21_ WHEN v21_ = '1' THEN 'true' WHEN v21_ = '0' THEN 'false'
          ELSE v21_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: mod: count(?x, ?n) ^ swrlb:mod(?r, ?n, 3) -> result(?x, ?r)  (values.rules:8)
CREATE TRIGGER "ontodb_support_case_15" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 15 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 15
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
      WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
      WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
      ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00) * iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v6_, v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT printf('%d%015d%015d', high, middle, low) FROM r
          WHERE k = length(v16_) AND NOT (high, middle, low) >= (h, m, l)) AS v18_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v6_, v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), 1,
          length(v18_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), length(v18_) + 1)), '0'),
          '0') AS v19_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v14_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v19_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v19_, '.')) END AS v20_, CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v19_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 AND CASE
          WHEN (v21_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v20_ AS NUMERIC) = v20_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v20_, '-', ''), '+', '') || CASE WHEN instr(v20_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v21_ NOT IN ('xsd:double', 'xsd:float')
          AND v20_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v20_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v20_, '-', ''), '+', '') || CASE
          WHEN instr(v20_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v20_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v20_, '-', ''), '+', '') || CASE
          WHEN instr(v20_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v20_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v20_, '-', ''), '+', '') || CASE
          WHEN instr(v20_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v20_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v20_, '-', ''), '+', '') || CASE
          WHEN instr(v20_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v20_ AS NUMERIC) END
          ELSE coalesce((replace(v21_, 'Stamp', '') || '#' || CASE
          WHEN v21_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v20_ GLOB '*:*' AND v20_ NOT GLOB '0000*'
          AND v20_ NOT GLOB '*.*.*' AND v20_ NOT GLOB '-*'
          AND strftime(iif(v21_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v20_, 1, instr(v20_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v20_, 1, instr(v20_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v20_, instr(v20_, ':') + 6) = ltrim(substr(v20_, instr(v20_, ':') + 6), '.0123456789')
          OR substr(v20_, instr(v20_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v20_, instr(v20_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v20_, instr(v20_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v20_, instr(v20_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v20_, '24:00:00') = 0
          OR rtrim(replace(substr(v20_, instr(v20_, ':') + 6), ltrim(substr(v20_, instr(v20_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v20_, 1, instr(v20_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v20_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v20_, instr(v20_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v20_, instr(v20_, ':') + 6),
          ltrim(substr(v20_, instr(v20_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v20_, -1) = 'Z'
          OR substr(v20_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v21_ || '@' || '' || ':' || CASE
          WHEN v21_ = 'xsd:date' THEN replace(replace(v20_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v21_ <> 'xsd:boolean' THEN v20_ WHEN v20_ = '1' THEN 'true' WHEN v20_ = '0' THEN 'false'
          ELSE v20_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: abs: weight(?x, ?n) ^ swrlb:abs(?r, ?n) -> result(?x, ?r)  (values.rules:9)
CREATE TRIGGER "ontodb_support_case_16" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 16 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 16
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2
      ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, ltrim((replace(v3_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) - (length(v3_) - instr(v3_, '.')))),
          '0') AS v5_, '' AS v6_, max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) AS v7_,
          max(v1_, v1_) AS v8_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(CAST(n2.text AS REAL)) ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1 ELSE 1 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * 1 * substr(v12_, -9 - 9 * (k), 9) + v14_ * 1 * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v10_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v10_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v18_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 AND CASE
          WHEN (v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v17_ AS NUMERIC) = v17_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE WHEN instr(v17_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v18_ NOT IN ('xsd:double', 'xsd:float')
          AND v17_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v17_ AS NUMERIC) END
          ELSE coalesce((replace(v18_, 'Stamp', '') || '#' || CASE
          WHEN v18_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v17_ GLOB '*:*' AND v17_ NOT GLOB '0000*'
          AND v17_ NOT GLOB '*.*.*' AND v17_ NOT GLOB '-*'
          AND strftime(iif(v18_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v17_, instr(v17_, ':') + 6) = ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789')
          OR substr(v17_, instr(v17_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v17_, '24:00:00') = 0
          OR rtrim(replace(substr(v17_, instr(v17_, ':') + 6), ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v17_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v17_, instr(v17_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v17_, instr(v17_, ':') + 6),
          ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v17_, -1) = 'Z'
          OR substr(v17_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v18_ || '@' || '' || ':' || CASE
          WHEN v18_ = 'xsd:date' THEN replace(replace(v17_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v18_ <> 'xsd:boolean' THEN v17_ WHEN v17_ = '1' THEN 'true' WHEN v17_ = '0' THEN 'false'
          ELSE v17_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: ceiling: weight(?x, ?n) ^ swrlb:ceiling(?r, ?n) -> result(?x, ?r)  (values.rules:10)
CREATE TRIGGER "ontodb_support_case_17" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 17 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 17
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2
      ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ > 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0,
          (0e0 - CAST(n2.text AS REAL))) -
          ((0e0 - CAST(n2.text AS REAL)) < iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0, (0e0 - CAST(n2.text AS REAL)))))
          ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v10_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v18_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 AND CASE
          WHEN (v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v17_ AS NUMERIC) = v17_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE WHEN instr(v17_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v18_ NOT IN ('xsd:double', 'xsd:float')
          AND v17_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v17_ AS NUMERIC) END
          ELSE coalesce((replace(v18_, 'Stamp', '') || '#' || CASE
          WHEN v18_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v17_ GLOB '*:*' AND v17_ NOT GLOB '0000*'
          AND v17_ NOT GLOB '*.*.*' AND v17_ NOT GLOB '-*'
          AND strftime(iif(v18_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v17_, instr(v17_, ':') + 6) = ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789')
          OR substr(v17_, instr(v17_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v17_, '24:00:00') = 0
          OR rtrim(replace(substr(v17_, instr(v17_, ':') + 6), ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v17_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v17_, instr(v17_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v17_, instr(v17_, ':') + 6),
          ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v17_, -1) = 'Z'
          OR substr(v17_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v18_ || '@' || '' || ':' || CASE
          WHEN v18_ = 'xsd:date' THEN replace(replace(v17_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v18_ <> 'xsd:boolean' THEN v17_ WHEN v17_ = '1' THEN 'true' WHEN v17_ = '0' THEN 'false'
          ELSE v17_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: floor: weight(?x, ?n) ^ swrlb:floor(?r, ?n) -> result(?x, ?r)  (values.rules:11)
CREATE TRIGGER "ontodb_support_case_18" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 18 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 18
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
      WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
      WHEN n2.datatype = 'xsd:decimal' THEN 2
      ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ < 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
          CAST(n2.text AS REAL)) - (CAST(n2.text AS REAL) < iif(abs(CAST(n2.text AS REAL)) < 9e18,
          CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0, CAST(n2.text AS REAL)))) ELSE 0e0 END AS v11_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END AS v12_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END AS v13_, CASE
          WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT v10_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_, CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v18_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 AND CASE
          WHEN (v18_ IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
          'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
          'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(v17_ AS NUMERIC) = v17_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE WHEN instr(v17_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND v18_ NOT IN ('xsd:double', 'xsd:float')
          AND v17_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(v17_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v17_, '-', ''), '+', '') || CASE
          WHEN instr(v17_, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v17_ AS NUMERIC) END
          ELSE coalesce((replace(v18_, 'Stamp', '') || '#' || CASE
          WHEN v18_ IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v17_ GLOB '*:*' AND v17_ NOT GLOB '0000*'
          AND v17_ NOT GLOB '*.*.*' AND v17_ NOT GLOB '-*'
          AND strftime(iif(v18_ = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v17_, instr(v17_, ':') + 6) = ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789')
          OR substr(v17_, instr(v17_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v17_, '24:00:00') = 0
          OR rtrim(replace(substr(v17_, instr(v17_, ':') + 6), ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'),
          ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v17_, 1, instr(v17_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v17_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v17_, instr(v17_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v17_, instr(v17_, ':') + 6),
          ltrim(substr(v17_, instr(v17_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v17_, -1) = 'Z'
          OR substr(v17_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), (v18_ || '@' || '' || ':' || CASE
          WHEN v18_ = 'xsd:date' THEN replace(replace(v17_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN v18_ <> 'xsd:boolean' THEN v17_ WHEN v17_ = '1' THEN 'true' WHEN v17_ = '0' THEN 'false'
          ELSE v17_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step7_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: stringLength: name(?x, ?s) ^ swrlb:stringLength(?r, ?s) -> result(?x, ?r)  (values.rules:12)
CREATE TRIGGER "ontodb_support_case_19" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 19 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 19
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (WITH step1_ AS (SELECT (length(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END) || '') AS v1_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN CASE WHEN ('xsd:integer' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
          'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
          'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
          'xsd:unsignedShort') AND CAST(v1_ AS NUMERIC) = v1_) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(v1_, '-', ''), '+', '') || CASE WHEN instr(v1_, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float')
          AND v1_ NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(v1_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v1_, '-', ''), '+', '') || CASE WHEN instr(v1_, '.') THEN ''
          ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE WHEN substr(v1_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v1_, '-', ''), '+', '') || CASE WHEN instr(v1_, '.') THEN ''
          ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(v1_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v1_, '-', ''), '+', '') || CASE WHEN instr(v1_, '.') THEN ''
          ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE WHEN substr(v1_, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(v1_, '-', ''), '+', '') || CASE WHEN instr(v1_, '.') THEN ''
          ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(v1_ AS NUMERIC) END
          ELSE coalesce((replace('xsd:integer', 'Stamp', '') || '#' || CASE
          WHEN 'xsd:integer' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND v1_ GLOB '*:*'
          AND v1_ NOT GLOB '0000*' AND v1_ NOT GLOB '*.*.*' AND v1_ NOT GLOB '-*'
          AND strftime(iif('xsd:integer' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(v1_, 1, instr(v1_, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(v1_, 1, instr(v1_, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(v1_, instr(v1_, ':') + 6) = ltrim(substr(v1_, instr(v1_, ':') + 6), '.0123456789')
          OR substr(v1_, instr(v1_, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(v1_, instr(v1_, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(v1_, instr(v1_, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(v1_, instr(v1_, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(v1_, '24:00:00') = 0
          OR rtrim(replace(substr(v1_, instr(v1_, ':') + 6), ltrim(substr(v1_, instr(v1_, ':') + 6), '.0123456789'), ''),
          '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(v1_, 1, instr(v1_, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(v1_,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(v1_, instr(v1_, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(v1_, instr(v1_, ':') + 6),
          ltrim(substr(v1_, instr(v1_, ':') + 6), '.0123456789'), ''), '0.') END || CASE WHEN substr(v1_, -1) = 'Z'
          OR substr(v1_, -6, 1) IN ('+', '-') THEN 'Z' ELSE '' END), ('xsd:integer' || '@' || '' || ':' || CASE
          WHEN 'xsd:integer' = 'xsd:date' THEN replace(replace(v1_, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN 'xsd:integer' <> 'xsd:boolean' THEN v1_ WHEN v1_ = '1' THEN 'true' WHEN v1_ = '0' THEN 'false'
          ELSE v1_ END END)) END = CASE WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
          WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
          ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
          AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
          CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
          WHEN substr(n3.text, 1, 1) = '-' THEN '-'
          ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
          WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
          ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
          WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
          AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
          AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
          replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
          '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
          AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
          OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
          AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
          OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
          AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
          AND (instr(n3.text, '24:00:00') = 0
          OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
          unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00',
          '00:00:00')) + 86400 * (instr(n3.text,
          '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
          '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
          ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
          WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
          ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
          WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
          WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
          ELSE n3.text END END)) END THEN 1 ELSE 0 END FROM step1_) = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
          WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
          WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
          AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: upperCase: name(?x, ?s) ^ swrlb:upperCase(?r, ?s) -> result(?x, ?r)  (values.rules:13)
CREATE TRIGGER "ontodb_support_case_20" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 20 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 20
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND ('xsd:string@:' || upper(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END)) = CASE
      WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
      WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
      CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
      ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
      WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
      AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
      AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
      OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(n3.text, '24:00:00') = 0
      OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
      WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
      ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
      WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
      ELSE n3.text END END)) END AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: lowerCase: name(?x, ?s) ^ swrlb:lowerCase(?r, ?s) -> result(?x, ?r)  (values.rules:14)
CREATE TRIGGER "ontodb_support_case_21" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 21 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 21
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND ('xsd:string@:' || lower(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END)) = CASE
      WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
      WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
      CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
      ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
      WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
      AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
      AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
      OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(n3.text, '24:00:00') = 0
      OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
      WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
      ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
      WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
      ELSE n3.text END END)) END AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: stringConcat: name(?x, ?s) ^ swrlb:stringConcat(?r, ?s, "o") -> result(?x, ?r)  (values.rules:15)
CREATE TRIGGER "ontodb_support_case_22" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 22 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 22
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND ('xsd:string@:' || (CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
      'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
      'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END || 'o')) = CASE
      WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
      WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
      CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
      ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
      WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
      AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
      AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
      OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(n3.text, '24:00:00') = 0
      OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
      WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
      ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
      WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
      ELSE n3.text END END)) END AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: substringBefore: name(?x, ?s) ^ swrlb:substringBefore(?r, ?s, "o") -> result(?x, ?r)  (values.rules:16)
CREATE TRIGGER "ontodb_support_case_23" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 23 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 23
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND ('xsd:string@:' || CASE WHEN instr(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0 THEN substr(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 1, instr(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') - 1) ELSE '' END) = CASE
      WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
      WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
      CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
      ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
      WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
      AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
      AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
      OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(n3.text, '24:00:00') = 0
      OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
      WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
      ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
      WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
      ELSE n3.text END END)) END AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: substringAfter: name(?x, ?s) ^ swrlb:substringAfter(?r, ?s, "o") -> result(?x, ?r)  (values.rules:17)
CREATE TRIGGER "ontodb_support_case_24" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 24 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 24
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND ('xsd:string@:' || CASE WHEN instr(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0 THEN substr(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, instr(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') + length('o')) ELSE '' END) = CASE
      WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
      WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
      CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
      ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
      WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
      AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
      AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
      OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(n3.text, '24:00:00') = 0
      OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
      WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
      ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
      WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
      ELSE n3.text END END)) END AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: substring: name(?x, ?s) ^ swrlb:substring(?r, ?s, 2, 1) -> result(?x, ?r)  (values.rules:18)
CREATE TRIGGER "ontodb_support_case_25" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 25 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 25
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND n3.id = ontodb_doubt.spelling AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND ('xsd:string@:' || substr(substr(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 1, CAST(CASE
      WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18, CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
      ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18, CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
      ((1e+00) + 5e-1)))) < 1 THEN 1 WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18, CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
      ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18, CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
      ((1e+00) + 5e-1)))) > 2e9 THEN 2e9
      ELSE (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18, CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
      ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18, CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
      ((1e+00) + 5e-1)))) END AS INTEGER) - 1), CAST(CASE
      WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)))) < 1 THEN 1 WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)))) > 2e9 THEN 2e9
      ELSE (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
      ((2e+00) + 5e-1)))) END AS INTEGER))) = CASE
      WHEN (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) THEN CASE
      WHEN length(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > 16 AND n3.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n3.text NOT GLOB '*[^0-9.+-]*' THEN iif(CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER) || '' = (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')),
      CAST((CASE WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) AS INTEGER), (CASE
      WHEN substr(n3.text, 1, 1) = '-' THEN '-'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.'))) ELSE CAST(n3.text AS NUMERIC) END
      ELSE coalesce((replace(n3.datatype, 'Stamp', '') || '#' || CASE
      WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n3.text GLOB '*:*'
      AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
      AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
      OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(n3.text, '24:00:00') = 0
      OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END || CASE
      WHEN substr(n3.text, -1) = 'Z' OR substr(n3.text, -6, 1) IN ('+', '-') THEN 'Z'
      ELSE '' END), (n3.datatype || '@' || n3.lang || ':' || CASE
      WHEN n3.datatype = 'xsd:date' THEN replace(replace(n3.text, '+00:00', 'Z'), '-00:00', 'Z') ELSE CASE
      WHEN n3.datatype <> 'xsd:boolean' THEN n3.text WHEN n3.text = '1' THEN 'true' WHEN n3.text = '0' THEN 'false'
      ELSE n3.text END END)) END AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: contains: name(?x, ?s) ^ swrlb:contains(?s, "o") -> Heavy(?x)  (values.rules:19)
CREATE TRIGGER "ontodb_support_case_26" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 26 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 26 AND t1.relation = u.relation AND t1.object <> -1
      AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
      'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
      'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0 AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: startsWith: name(?x, ?s) ^ swrlb:startsWith(?s, "o") -> Heavy(?x)  (values.rules:20)
CREATE TRIGGER "ontodb_support_case_27" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 27 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 27 AND t1.relation = u.relation AND t1.object <> -1
      AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
      'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
      'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') = 1 AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: endsWith: name(?x, ?s) ^ swrlb:endsWith(?s, "o") -> Heavy(?x)  (values.rules:21)
CREATE TRIGGER "ontodb_support_case_28" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 28 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 28 AND t1.relation = u.relation AND t1.object <> -1
      AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
      'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
      'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, length(CASE
      WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END) - length('o') + 1) = 'o' AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: notEqual: name(?x, ?s) ^ swrlb:notEqual(?s, "o") -> Heavy(?x)  (values.rules:22)
CREATE TRIGGER "ontodb_support_case_29" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 29 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 29 AND t1.relation = u.relation AND t1.object <> -1
      AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND NOT (t1.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'o' AND datatype = 'xsd:string'
      AND lang = '' LIMIT 1), 0)) AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
CREATE TRIGGER "ontodb_support_case_30" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 30 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 30
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
      AND n2.id = t1.spelling AND n3.id = t2.spelling AND n1.id = ontodb_doubt.subject
      AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n2.text AS REAL) = CAST(n3.text AS REAL)
      AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
      '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < CAST(n3.text AS REAL) END OR n2.datatype = n3.datatype
      AND n2.datatype IN ('', 'xsd:string') AND n2.text < n3.text
      OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
      WHEN n2.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
      AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) GLOB '*:*'
      AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '0000*'
      AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '*.*.*'
      AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '-*'
      AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
      '00:00:00'), '+0 days') = replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11),
      '.', '?')), 1, instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5),
      '24:00:00', '00:00:00') AND (substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.',
      '?')), instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      ':') + 6) = ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6), '.0123456789')
      OR substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
      '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
      '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6), '.0123456789'),
      2) < '14') AND (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      '24:00:00') = 0 OR rtrim(replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.',
      '?')), instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
      ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6), '.0123456789'),
      ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
      '00:00:00')) + 86400 * (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n2.text, 1,
      10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n2.text, 1,
      10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
      ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
      instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6), '.0123456789'),
      ''), '0.') END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
      AND n2.text GLOB '*:*' AND n2.text NOT GLOB '0000*' AND n2.text NOT GLOB '*.*.*' AND n2.text NOT GLOB '-*'
      AND strftime(iif(n2.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(n2.text, instr(n2.text, ':') + 6) = ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789')
      OR substr(n2.text, instr(n2.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(n2.text, '24:00:00') = 0
      OR rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
      ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n2.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n2.text, instr(n2.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
      ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') END END < CASE
      WHEN n3.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
      AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) GLOB '*:*'
      AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '0000*'
      AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '*.*.*'
      AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '-*'
      AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
      '00:00:00'), '+0 days') = replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11),
      '.', '?')), 1, instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5),
      '24:00:00', '00:00:00') AND (substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.',
      '?')), instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      ':') + 6) = ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6), '.0123456789')
      OR substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
      '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
      '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6), '.0123456789'),
      2) < '14') AND (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      '24:00:00') = 0 OR rtrim(replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.',
      '?')), instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
      ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6), '.0123456789'),
      ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
      '00:00:00')) + 86400 * (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n3.text, 1,
      10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n3.text, 1,
      10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
      ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
      instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6), '.0123456789'),
      ''), '0.') END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
      AND n3.text GLOB '*:*' AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
      AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
      replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
      '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
      AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
      OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
      AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
      OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
      AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
      AND (instr(n3.text, '24:00:00') = 0
      OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
      unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
      '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
      '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
      ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END END) AND t1.asserted >= NEW.plainly
      AND t2.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: spelled: note(?x, ?n) ^ swrlb:contains(?n, "1") -> Heavy(?x)  (values.rules:24)
CREATE TRIGGER "ontodb_support_case_32" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 32 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 32 AND t1.relation = u.relation AND t1.object <> -1
      AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
      'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
      'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
      AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
      WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
      ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
      WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
      'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
      'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
      WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
      WHEN abs(CAST(n2.text AS REAL)) < 9e18
      AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
      CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
      ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '1') > 0 AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Doubts a conclusion with a constant or a computed value.
CREATE VIEW ontodb_doubt_conclusion (relation, subject, object, datatype, lang, rule) AS SELECT NULL, NULL, NULL, NULL,
    NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_doubt_conclusion" INSTEAD OF INSERT ON "ontodb_doubt_conclusion" BEGIN
  INSERT INTO ontodb_number VALUES (NEW.subject, NEW.object, NEW.datatype, NEW.lang);
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_member f WHERE (SELECT object_node FROM ontodb_state) = 0
        AND f.relation = NEW.relation AND f.subject = (SELECT subject_node FROM ontodb_state) AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = NEW.rule)
    ON CONFLICT DO NOTHING;
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_link f WHERE (SELECT object_node FROM ontodb_state) > 0
        AND f.relation = NEW.relation AND f.subject = (SELECT subject_node FROM ontodb_state)
        AND f.object = (SELECT object_node FROM ontodb_state) AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = NEW.rule)
    ON CONFLICT DO NOTHING;
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), NEW.relation, (SELECT subject_node FROM ontodb_state), -1, -1, -1, 4
        WHERE (SELECT object_node FROM ontodb_state) = -1
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Heavy SubClassOf Item  (values.ttl:10)
CREATE TRIGGER "ontodb_spread_case_5" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 5 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 5
        AND r.id = u.rule AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: add: count(?x, ?n) ^ swrlb:add(?r, ?n, 3) -> result(?x, ?r)  (values.rules:3)
CREATE TRIGGER "ontodb_spread_case_10" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 10 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) + (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_ ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k), 9) + v18_ * v8_ * substr(v17_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) + (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN v8_ ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k), 9) + v18_ * v8_ * substr(v17_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 10
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: subtract: count(?x, ?n) ^ swrlb:subtract(?r, ?n, 3) -> result(?x, ?r)  (values.rules:4)
CREATE TRIGGER "ontodb_spread_case_11" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 11 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_) ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k),
          9) + v18_ * (0 - v8_) * substr(v17_, -9 - 9 * (k), 9),
          printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v8_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3 AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00)
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, CASE WHEN (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END) < (length(CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END), CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END) THEN (0 - v8_) ELSE v6_ END AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v18_ * v6_ * substr(v16_, -9 - 9 * (k),
          9) + v18_ * (0 - v8_) * substr(v17_, -9 - 9 * (k), 9),
          printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 11
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: multiply: count(?x, ?n) ^ swrlb:multiply(?r, ?n, 3) -> result(?x, ?r)  (values.rules:5)
CREATE TRIGGER "ontodb_spread_case_12" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 12 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_, ltrim(replace(v5_, '.', ''), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) + (length(v7_) - instr(v7_, '.')) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) * (3e+00) ELSE 0e0 END AS v15_, CASE
          WHEN length(v9_) + length(v10_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END AS v16_, CASE WHEN length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_, v6_ * v8_ AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + (k >= 0) * substr(v16_, -9 - 9 * (0), 9) * substr(v17_,
          -9 - 9 * (k - 0), 9) + (k >= 1) * substr(v16_, -9 - 9 * (1), 9) * substr(v17_, -9 - 9 * (k - 1),
          9) + (k >= 2) * substr(v16_, -9 - 9 * (2), 9) * substr(v17_, -9 - 9 * (k - 2), 9) + (k >= 3) * substr(v16_,
          -9 - 9 * (3), 9) * substr(v17_, -9 - 9 * (k - 3), 9) + (k >= 4) * substr(v16_, -9 - 9 * (4), 9) * substr(v17_,
          -9 - 9 * (k - 4), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 8) SELECT substr(digits, 1, 9 * 8) FROM r WHERE k > 8) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_, ltrim(replace(v5_, '.', ''), '0') AS v9_, ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) + (length(v7_) - instr(v7_, '.')) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) * (3e+00) ELSE 0e0 END AS v15_, CASE
          WHEN length(v9_) + length(v10_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v9_
          ELSE '' END AS v16_, CASE WHEN length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_ FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + (k >= 0) * substr(v16_, -9 - 9 * (0), 9) * substr(v17_,
          -9 - 9 * (k - 0), 9) + (k >= 1) * substr(v16_, -9 - 9 * (1), 9) * substr(v17_, -9 - 9 * (k - 1),
          9) + (k >= 2) * substr(v16_, -9 - 9 * (2), 9) * substr(v17_, -9 - 9 * (k - 2), 9) + (k >= 3) * substr(v16_,
          -9 - 9 * (3), 9) * substr(v17_, -9 - 9 * (k - 3), 9) + (k >= 4) * substr(v16_, -9 - 9 * (4), 9) * substr(v17_,
          -9 - 9 * (k - 4), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 8) SELECT substr(digits, 1, 9 * 8) FROM r WHERE k > 8) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v22_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 12
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_, ltrim(replace(v5_, '.', ''), '0') AS v9_, ltrim(replace(v7_, '.', ''), '0') AS v10_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 THEN 5 WHEN v12_ >= 3 OR length(v9_) + length(v10_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: divide: count(?x, ?n) ^ swrlb:divide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:6)
CREATE TRIGGER "ontodb_spread_case_13" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 13 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max(0, 18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))))), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) - (length(v7_) - instr(v7_, '.')) + max(0,
          18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR length(v9_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN (CAST(n2.text AS REAL) / (3e+00)) ELSE 0e0 END AS v15_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_, v6_ * v8_ AS v18_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max(0, 18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))))), '0') AS v9_,
          ltrim(replace(v7_, '.', ''), '0') AS v10_,
          (length(v5_) - instr(v5_, '.')) - (length(v7_) - instr(v7_, '.')) + max(0,
          18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))) AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR length(v9_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN (CAST(n2.text AS REAL) / (3e+00)) ELSE 0e0 END AS v15_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE WHEN length(v9_) <= 64
          AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_ FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE 'xsd:decimal' END AS v22_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 13
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max(0, 18 + max(length(ltrim(replace(v7_, '.', ''), '0')) - length(ltrim(replace(v5_, '.', ''), '0')),
          (length(v7_) - instr(v7_, '.')) - (length(v5_) - instr(v5_, '.')))))), '0') AS v9_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR length(v9_) <= 64 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: integerDivide: count(?x, ?n) ^ swrlb:integerDivide(?r, ?n, 3) -> result(?x, ?r)  (values.rules:7)
CREATE TRIGGER "ontodb_spread_case_14" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 14 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_, CASE
          WHEN substr(v4_, 1, 1) = '-' THEN -1 ELSE 1 END AS v8_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_, v8_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, 0 AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_
          ELSE '' END AS v17_, v6_ * v8_ AS v18_ FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_, v18_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_, v18_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v20_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v18_ < 0 AND v20_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v20_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v20_, '.')) END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, 0 AS v11_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT quotient || digit FROM r WHERE k = length(v16_)
          AND NOT (high, middle, low) >= (h, m, l)) AS v19_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), 1,
          length(v19_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v19_), length(v19_) + 1)), '0'),
          '0') AS v20_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v20_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v22_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v22_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 14
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: mod: count(?x, ?n) ^ swrlb:mod(?r, ?n, 3) -> result(?x, ?r)  (values.rules:8)
CREATE TRIGGER "ontodb_spread_case_15" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 15 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
        WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
        WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
        ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v6_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v6_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v6_, v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00) * iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v6_, v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT printf('%d%015d%015d', high, middle, low) FROM r
          WHERE k = length(v16_) AND NOT (high, middle, low) >= (h, m, l)) AS v18_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v6_, v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), 1,
          length(v18_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), length(v18_) + 1)), '0'),
          '0') AS v19_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0,
          (v15_)) THEN (CAST((v15_) AS INTEGER) || '')
          ELSE iif(typeof((v15_)) = 'real', quote((v15_)), CAST((v15_) AS TEXT)) END WHEN v14_ = 4
          OR length(v19_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v6_ < 0 AND v19_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v19_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v19_, '.')) END AS v20_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v20_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) AS v11_,
          max(v1_, v3_) AS v12_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v11_, CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_
          ELSE 4 END AS v14_, CASE WHEN v12_ = 3
          AND v13_ = 1 THEN CAST(n2.text AS REAL) - (3e+00) * iif(abs((CAST(n2.text AS REAL) / (3e+00))) < 9e18,
          CAST((CAST(n2.text AS REAL) / (3e+00)) AS INTEGER) + 0e0, (CAST(n2.text AS REAL) / (3e+00)))
          ELSE 0e0 END AS v15_, CASE WHEN max(length(v9_), length(v10_)) <= 45
          AND max(length(v5_), length(v7_)) <= 46 THEN v9_ ELSE '' END AS v16_, CASE
          WHEN max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v10_ ELSE '' END AS v17_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v11_, v14_, v15_,
          (WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (SELECT 0, 0, 0, 0, 0, '',
          substr(v17_, -45, 15) + 0, substr(v17_, -30, 15) + 0,
          max(substr(v17_, -15) + 0, v17_ = '') UNION ALL SELECT k + 1 - ((high, middle, low) >= (h, m, l)),
          iif((high, middle, low) >= (h, m, l), high - h - ((middle, low) < (m, l)),
          high * 10 + middle * 10 / 1000000000000000),
          iif((high, middle, low) >= (h, m, l), middle - m - (low < l) + 1000000000000000,
          middle * 10 + low * 10 / 1000000000000000) % 1000000000000000,
          iif((high, middle, low) >= (h, m, l), low - l + 1000000000000000,
          low * 10 + substr(v16_, k + 1, 1)) % 1000000000000000, iif((high, middle, low) >= (h, m, l), digit + 1, 0),
          iif((high, middle, low) >= (h, m, l), quotient, quotient || digit), h, m, l FROM r WHERE k < length(v16_)
          OR (high, middle, low) >= (h, m, l)) SELECT printf('%d%015d%015d', high, middle, low) FROM r
          WHERE k = length(v16_) AND NOT (high, middle, low) >= (h, m, l)) AS v18_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v14_, v15_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), 1,
          length(v18_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v11_) || v18_), length(v18_) + 1)), '0'),
          '0') AS v19_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v14_ = 3 THEN CASE WHEN abs((v15_)) < 9e18
          AND (v15_) = iif(abs((v15_)) < 9e18, CAST((v15_) AS INTEGER) + 0e0, (v15_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v14_ = 4 OR length(v19_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v14_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v21_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v21_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 15
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2 ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_, CASE
          WHEN 'xsd:integer' = 'xsd:decimal' AND '3' = 'more than 45 digits' THEN 4 WHEN 1 = 0 THEN 5
          WHEN NOT ('xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '3' NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN 'xsd:integer' = 'xsd:decimal' THEN 2
          ELSE 1 END AS v3_, coalesce(substr('3', 1, 250), '') AS v4_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, v3_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v5_, CASE
          WHEN v3_ < 3 THEN substr(rtrim(ltrim((replace(replace(v4_, '-', ''), '+', '') || CASE
          WHEN instr(v4_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v7_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v5_, v7_,
          ltrim((replace(v5_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v5_) - instr(v5_, '.')))),
          '0') AS v9_, ltrim((replace(v7_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v5_) - instr(v5_, '.')), (length(v7_) - instr(v7_, '.'))) - (length(v7_) - instr(v7_, '.')))),
          '0') AS v10_, max(v1_, v3_) AS v12_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150
          AND abs((3e+00)) > 1e-150 THEN 1 ELSE 0 END AS v13_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v12_ = 3 AND v13_ = 0 OR v12_ < 3 AND v7_ = '.' THEN 5 WHEN v12_ >= 3
          OR max(length(v9_), length(v10_)) <= 45 AND max(length(v5_), length(v7_)) <= 46 THEN v12_ ELSE 4 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v14_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: abs: weight(?x, ?n) ^ swrlb:abs(?r, ?n) -> result(?x, ?r)  (values.rules:9)
CREATE TRIGGER "ontodb_spread_case_16" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 16 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, ltrim((replace(v3_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) - (length(v3_) - instr(v3_, '.')))),
          '0') AS v5_, '' AS v6_, max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) AS v7_,
          max(v1_, v1_) AS v8_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(CAST(n2.text AS REAL)) ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1 ELSE 1 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * 1 * substr(v12_, -9 - 9 * (k), 9) + v14_ * 1 * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v17_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, ltrim((replace(v3_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) - (length(v3_) - instr(v3_, '.')))),
          '0') AS v5_, '' AS v6_, max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) AS v7_,
          max(v1_, v1_) AS v8_, CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float',
          'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger',
          'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt',
          'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text)
          AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_ FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN abs(CAST(n2.text AS REAL)) ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN 1 ELSE 1 END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * 1 * substr(v12_, -9 - 9 * (k), 9) + v14_ * 1 * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE CASE
          WHEN v10_ = 1 THEN 'xsd:integer' ELSE 'xsd:decimal' END END AS v18_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v18_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 16
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_
          FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, ltrim((replace(v3_, '.', '') || substr(hex(zeroblob(80)), 1,
          max((length(v3_) - instr(v3_, '.')), (length(v3_) - instr(v3_, '.'))) - (length(v3_) - instr(v3_, '.')))),
          '0') AS v5_, '' AS v6_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: ceiling: weight(?x, ?n) ^ swrlb:ceiling(?r, ?n) -> result(?x, ?r)  (values.rules:10)
CREATE TRIGGER "ontodb_spread_case_17" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 17 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ > 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0,
          (0e0 - CAST(n2.text AS REAL))) -
          ((0e0 - CAST(n2.text AS REAL)) < iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0, (0e0 - CAST(n2.text AS REAL)))))
          ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v17_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ > 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN 0e0 - (iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0,
          (0e0 - CAST(n2.text AS REAL))) -
          ((0e0 - CAST(n2.text AS REAL)) < iif(abs((0e0 - CAST(n2.text AS REAL))) < 9e18,
          CAST((0e0 - CAST(n2.text AS REAL)) AS INTEGER) + 0e0, (0e0 - CAST(n2.text AS REAL)))))
          ELSE 0e0 END AS v11_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END AS v12_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v6_
          ELSE '' END AS v13_, CASE WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v18_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v18_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 17
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ > 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: floor: weight(?x, ?n) ^ swrlb:floor(?r, ?n) -> result(?x, ?r)  (values.rules:11)
CREATE TRIGGER "ontodb_spread_case_18" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 18 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
        WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
        WHEN n2.datatype = 'xsd:decimal' THEN 2
        ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ < 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
          CAST(n2.text AS REAL)) - (CAST(n2.text AS REAL) < iif(abs(CAST(n2.text AS REAL)) < 9e18,
          CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0, CAST(n2.text AS REAL)))) ELSE 0e0 END AS v11_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END AS v12_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END AS v13_, CASE
          WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_, v14_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_, v14_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0,
          (v11_)) THEN (CAST((v11_) AS INTEGER) || '')
          ELSE iif(typeof((v11_)) = 'real', quote((v11_)), CAST((v11_) AS TEXT)) END WHEN v10_ = 4
          OR length(v16_) > 46 THEN 'more than 45 digits'
          ELSE (CASE WHEN v14_ < 0 AND v16_ <> '.' THEN '-' ELSE '' END || CASE WHEN instr(v16_, '.') = 1 THEN '0'
          ELSE '' END || rtrim(v16_, '.')) END AS v17_ FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v17_ FROM step7_),
          (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, v4_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ < 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, 0 AS v7_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT v4_, v7_, CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3
          OR max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v8_
          ELSE 4 END AS v10_, CASE WHEN v8_ = 3
          AND v9_ = 1 THEN (iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
          CAST(n2.text AS REAL)) - (CAST(n2.text AS REAL) < iif(abs(CAST(n2.text AS REAL)) < 9e18,
          CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0, CAST(n2.text AS REAL)))) ELSE 0e0 END AS v11_, CASE
          WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END AS v12_, CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END AS v13_, CASE
          WHEN (length(CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45 AND max(length(v3_), length(v3_)) <= 46 THEN v5_
          ELSE '' END) < (length(CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END), CASE WHEN max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v6_ ELSE '' END) THEN v4_ ELSE v4_ END AS v14_
          FROM step3_ LIMIT 1 OFFSET 0),
      step5_ AS (SELECT v7_, v10_, v11_,
          (WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL SELECT k + 1,
          (total + 2000000000) / 1000000000 - 2 + v14_ * v4_ * substr(v12_, -9 - 9 * (k), 9) + v14_ * v4_ * substr(v13_,
          -9 - 9 * (k), 9), printf('%09d', (total + 2000000000) % 1000000000) || digits FROM r
          WHERE k <= 6) SELECT substr(digits, 1, 9 * 6) FROM r WHERE k > 6) AS v15_ FROM step4_ LIMIT 1 OFFSET 0),
      step6_ AS (SELECT v10_, v11_,
          rtrim(ltrim((substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), 1,
          length(v15_)) || '.' || substr((substr(hex(zeroblob(80)), 1, v7_) || v15_), length(v15_) + 1)), '0'),
          '0') AS v16_ FROM step5_ LIMIT 1 OFFSET 0),
      step7_ AS (SELECT CASE WHEN v10_ = 3 THEN CASE WHEN abs((v11_)) < 9e18
          AND (v11_) = iif(abs((v11_)) < 9e18, CAST((v11_) AS INTEGER) + 0e0, (v11_)) THEN 'xsd:integer'
          ELSE 'xsd:double' END WHEN v10_ = 4 OR length(v16_) > 46 THEN 'xsd:decimal' ELSE 'xsd:integer' END AS v18_
          FROM step6_ LIMIT 1 OFFSET 0)
      SELECT v18_ FROM step7_), '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
          CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
          AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 18
          AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
          AND (WITH step1_ AS (SELECT CASE WHEN n2.datatype = 'xsd:decimal' AND n2.text = 'more than 45 digits' THEN 4
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text)) THEN 5
          WHEN NOT (n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*') THEN 3
          WHEN n2.datatype = 'xsd:decimal' THEN 2
          ELSE 1 END AS v1_, coalesce(substr(n2.text, 1, 250), '') AS v2_ LIMIT 1 OFFSET 0),
      step2_ AS (SELECT v1_, CASE
          WHEN v1_ < 3 THEN substr(rtrim(ltrim((replace(replace(v2_, '-', ''), '+', '') || CASE
          WHEN instr(v2_, '.') THEN '' ELSE '.' END), '0'), '0'), 1, 47) ELSE '.' END AS v3_, CASE
          WHEN substr(v2_, 1, 1) = '-' THEN -1 ELSE 1 END AS v4_ FROM step1_ LIMIT 1 OFFSET 0),
      step3_ AS (SELECT v3_, substr(v3_, 1, instr(v3_, '.') - 1) AS v5_, CASE WHEN v4_ < 0
          AND (length(v3_) - instr(v3_, '.')) > 0 THEN '1' ELSE '' END AS v6_, max(v1_, v1_) AS v8_, CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
          AND CAST(n2.text AS NUMERIC) = n2.text) AND abs(CAST(n2.text AS REAL)) < 1e+150 THEN 1 ELSE 0 END AS v9_
          FROM step2_ LIMIT 1 OFFSET 0),
      step4_ AS (SELECT CASE WHEN v8_ = 3 AND v9_ = 0 THEN 5 WHEN v8_ >= 3 OR max(length(v5_), length(v6_)) <= 45
          AND max(length(v3_), length(v3_)) <= 46 THEN v8_ ELSE 4 END AS v10_ FROM step3_ LIMIT 1 OFFSET 0)
      SELECT CASE WHEN v10_ < 5 THEN 1 ELSE 0 END FROM step4_) = 1;
END;

-- Rules like: stringLength: name(?x, ?s) ^ swrlb:stringLength(?r, ?s) -> result(?x, ?r)  (values.rules:12)
CREATE TRIGGER "ontodb_spread_case_19" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 19 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        (WITH step1_ AS (SELECT (length(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END) || '') AS v1_ LIMIT 1 OFFSET 0)
      SELECT v1_ FROM step1_), 'xsd:integer', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
          CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
          WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
          AND w.state = 0 AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule AND n2.id = w.spelling
          AND n1.id = w.subject;
END;

-- Rules like: upperCase: name(?x, ?s) ^ swrlb:upperCase(?r, ?s) -> result(?x, ?r)  (values.rules:13)
CREATE TRIGGER "ontodb_spread_case_20" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 20 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, upper(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END), 'xsd:string', '', u.rule FROM ontodb_doubt w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject;
END;

-- Rules like: lowerCase: name(?x, ?s) ^ swrlb:lowerCase(?r, ?s) -> result(?x, ?r)  (values.rules:14)
CREATE TRIGGER "ontodb_spread_case_21" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 21 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, lower(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END), 'xsd:string', '', u.rule FROM ontodb_doubt w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject;
END;

-- Rules like: stringConcat: name(?x, ?s) ^ swrlb:stringConcat(?r, ?s, "o") -> result(?x, ?r)  (values.rules:15)
CREATE TRIGGER "ontodb_spread_case_22" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 22 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, (CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END || 'o'), 'xsd:string', '', u.rule FROM ontodb_doubt w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 22 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject;
END;

-- Rules like: substringBefore: name(?x, ?s) ^ swrlb:substringBefore(?r, ?s, "o") -> result(?x, ?r)  (values.rules:16)
CREATE TRIGGER "ontodb_spread_case_23" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 23 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, CASE
        WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0 THEN substr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 1, instr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') - 1) ELSE '' END, 'xsd:string', '', u.rule FROM ontodb_doubt w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 23 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject;
END;

-- Rules like: substringAfter: name(?x, ?s) ^ swrlb:substringAfter(?r, ?s, "o") -> result(?x, ?r)  (values.rules:17)
CREATE TRIGGER "ontodb_spread_case_24" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 24 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, CASE
        WHEN instr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0 THEN substr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, instr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') + length('o')) ELSE '' END, 'xsd:string', '', u.rule
        FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2
        CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 24
        AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: substring: name(?x, ?s) ^ swrlb:substring(?r, ?s, 2, 1) -> result(?x, ?r)  (values.rules:18)
CREATE TRIGGER "ontodb_spread_case_25" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 25 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text,
        substr(substr(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 1, CAST(CASE
        WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
        ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0, ((1e+00) + 5e-1)))) < 1 THEN 1
        WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
        ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0, ((1e+00) + 5e-1)))) > 2e9 THEN 2e9
        ELSE (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) + (iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0,
        ((1e+00) + 5e-1)) - (((1e+00) + 5e-1) < iif(abs(((1e+00) + 5e-1)) < 9e18,
        CAST(((1e+00) + 5e-1) AS INTEGER) + 0e0, ((1e+00) + 5e-1)))) END AS INTEGER) - 1), CAST(CASE
        WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) < 1 THEN 1
        WHEN (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) > 2e9 THEN 2e9
        ELSE (iif(abs(((2e+00) + 5e-1)) < 9e18, CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0,
        ((2e+00) + 5e-1)) - (((2e+00) + 5e-1) < iif(abs(((2e+00) + 5e-1)) < 9e18,
        CAST(((2e+00) + 5e-1) AS INTEGER) + 0e0, ((2e+00) + 5e-1)))) END AS INTEGER)), 'xsd:string', '', u.rule
        FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2
        CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 25
        AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject;
END;

-- Rules like: contains: name(?x, ?s) ^ swrlb:contains(?s, "o") -> Heavy(?x)  (values.rules:19)
CREATE TRIGGER "ontodb_spread_case_26" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 26 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 26 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject AND instr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') > 0;
END;

-- Rules like: startsWith: name(?x, ?s) ^ swrlb:startsWith(?s, "o") -> Heavy(?x)  (values.rules:20)
CREATE TRIGGER "ontodb_spread_case_27" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 27 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 27 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject AND instr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, 'o') = 1;
END;

-- Rules like: endsWith: name(?x, ?s) ^ swrlb:endsWith(?s, "o") -> Heavy(?x)  (values.rules:21)
CREATE TRIGGER "ontodb_spread_case_28" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 28 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 28 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject AND substr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, length(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END) - length('o') + 1) = 'o';
END;

-- Rules like: notEqual: name(?x, ?s) ^ swrlb:notEqual(?s, "o") -> Heavy(?x)  (values.rules:22)
CREATE TRIGGER "ontodb_spread_case_29" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 29 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 29 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject AND NOT (w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'o'
        AND datatype = 'xsd:string' AND lang = '' LIMIT 1), 0));
END;

-- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
CREATE TRIGGER "ontodb_spread_case_30" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 30 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 30
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND n2.id = w.spelling AND n3.id = t2.spelling AND n1.id = w.subject
        AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n2.text AS REAL) = CAST(n3.text AS REAL)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < CAST(n3.text AS REAL) END
        OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string') AND n2.text < n3.text
        OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
        WHEN n2.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) GLOB '*:*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '0000*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '*.*.*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '-*'
        AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00'), '+0 days') = replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11),
        '.', '?')), 1, instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 5), '24:00:00', '00:00:00')
        AND (substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 6) = ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') OR substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), 2) < '14') AND (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.',
        '?')), '24:00:00') = 0 OR rtrim(replace(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00')) + 86400 * (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND n2.text GLOB '*:*' AND n2.text NOT GLOB '0000*' AND n2.text NOT GLOB '*.*.*' AND n2.text NOT GLOB '-*'
        AND strftime(iif(n2.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00'),
        '+0 days') = replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')
        AND (substr(n2.text, instr(n2.text, ':') + 6) = ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789')
        OR substr(n2.text, instr(n2.text, ':') + 6) GLOB '.[0-9]*')
        AND (ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), 2) < '14')
        AND (instr(n2.text, '24:00:00') = 0
        OR rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
        ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n2.text,
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n2.text, instr(n2.text, ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
        ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') END END < CASE
        WHEN n3.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) GLOB '*:*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '0000*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '*.*.*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '-*'
        AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00'), '+0 days') = replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11),
        '.', '?')), 1, instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 5), '24:00:00', '00:00:00')
        AND (substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 6) = ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') OR substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), 2) < '14') AND (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.',
        '?')), '24:00:00') = 0 OR rtrim(replace(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00')) + 86400 * (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND n3.text GLOB '*:*' AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
        AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
        '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
        AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
        OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
        AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
        AND (instr(n3.text, '24:00:00') = 0
        OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
        ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
        ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END END);
END;

-- Rules like: before: made(?x, ?d) ^ note(?x, ?n) ^ swrlb:lessThan(?d, ?n) -> Heavy(?x)  (values.rules:23)
CREATE TRIGGER "ontodb_spread_case_31" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 31 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 31
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1
        AND t1.subject = w.subject AND n2.id = t1.spelling AND n3.id = w.spelling AND n1.id = w.subject
        AND ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n2.text AS REAL) = CAST(n3.text AS REAL)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < CAST(n3.text AS REAL) END
        OR n2.datatype = n3.datatype AND n2.datatype IN ('', 'xsd:string') AND n2.text < n3.text
        OR replace(n2.datatype, 'Stamp', '') = replace(n3.datatype, 'Stamp', '') AND CASE
        WHEN n2.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) GLOB '*:*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '0000*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '*.*.*'
        AND (substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')) NOT GLOB '-*'
        AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00'), '+0 days') = replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11),
        '.', '?')), 1, instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 5), '24:00:00', '00:00:00')
        AND (substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 6) = ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') OR substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), 2) < '14') AND (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.',
        '?')), '24:00:00') = 0 OR rtrim(replace(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), 1,
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00')) + 86400 * (instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n2.text, 1,
        10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')),
        instr((substr(n2.text, 1, 10) || 'T00:00:00' || replace(substr(n2.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') END ELSE CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND n2.text GLOB '*:*' AND n2.text NOT GLOB '0000*' AND n2.text NOT GLOB '*.*.*' AND n2.text NOT GLOB '-*'
        AND strftime(iif(n2.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00'),
        '+0 days') = replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')
        AND (substr(n2.text, instr(n2.text, ':') + 6) = ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789')
        OR substr(n2.text, instr(n2.text, ':') + 6) GLOB '.[0-9]*')
        AND (ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), 2) < '14')
        AND (instr(n2.text, '24:00:00') = 0
        OR rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
        ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n2.text,
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n2.text, instr(n2.text, ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6),
        ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') END END < CASE
        WHEN n3.datatype = 'xsd:date' THEN CASE WHEN 'xsd:dateTime' IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) GLOB '*:*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '0000*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '*.*.*'
        AND (substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')) NOT GLOB '-*'
        AND strftime(iif('xsd:dateTime' = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00'), '+0 days') = replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11),
        '.', '?')), 1, instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 5), '24:00:00', '00:00:00')
        AND (substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 6) = ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') OR substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), 2) < '14') AND (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.',
        '?')), '24:00:00') = 0 OR rtrim(replace(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), 1,
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 5), '24:00:00',
        '00:00:00')) + 86400 * (instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr((substr(n3.text, 1,
        10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        ltrim(substr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')),
        instr((substr(n3.text, 1, 10) || 'T00:00:00' || replace(substr(n3.text, 11), '.', '?')), ':') + 6),
        '.0123456789'), ''), '0.') END ELSE CASE WHEN n3.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time')
        AND n3.text GLOB '*:*' AND n3.text NOT GLOB '0000*' AND n3.text NOT GLOB '*.*.*' AND n3.text NOT GLOB '-*'
        AND strftime(iif(n3.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S',
        replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00'),
        '+0 days') = replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')
        AND (substr(n3.text, instr(n3.text, ':') + 6) = ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789')
        OR substr(n3.text, instr(n3.text, ':') + 6) GLOB '.[0-9]*')
        AND (ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00')
        OR ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]'
        AND substr(ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), 2) < '14')
        AND (instr(n3.text, '24:00:00') = 0
        OR rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
        ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d',
        unixepoch(replace(substr(n3.text, 1, instr(n3.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n3.text,
        '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n3.text, instr(n3.text, ':') + 6),
        '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n3.text, instr(n3.text, ':') + 6),
        ltrim(substr(n3.text, instr(n3.text, ':') + 6), '.0123456789'), ''), '0.') END END);
END;

-- Rules like: spelled: note(?x, ?n) ^ swrlb:contains(?n, "1") -> Heavy(?x)  (values.rules:24)
CREATE TRIGGER "ontodb_spread_case_32" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 32 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 32 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject AND instr(CASE
        WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND n2.datatype NOT IN ('xsd:double', 'xsd:float')
        AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND CAST(n2.text AS REAL) <> 0 THEN (CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END || CASE
        WHEN instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
        ELSE '' END || rtrim(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
        WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
        'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
        'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text)) THEN CASE WHEN n2.datatype <> 'xsd:boolean' THEN n2.text
        WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false' ELSE n2.text END
        WHEN abs(CAST(n2.text AS REAL)) < 9e18
        AND CAST(n2.text AS REAL) = iif(abs(CAST(n2.text AS REAL)) < 9e18, CAST(CAST(n2.text AS REAL) AS INTEGER) + 0e0,
        CAST(n2.text AS REAL)) THEN (CAST(CAST(n2.text AS NUMERIC) AS INTEGER) || '')
        ELSE iif(typeof(CAST(n2.text AS REAL)) = 'real', quote(CAST(n2.text AS REAL)),
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '1') > 0;
END;

-- Doubts all that can rest on a link of a transitive property, unless another's rectangle has it.
CREATE VIEW ontodb_cover (relation, subject, object, spelling, horizon) AS SELECT NULL, NULL, NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_cover" INSTEAD OF INSERT ON "ontodb_cover"
WHEN EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
    AND w.relation = NEW.relation AND w.subject = NEW.subject AND w.object = NEW.object AND w.covered = 0) BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1 FROM ontodb_link x
        CROSS JOIN ontodb_link f WHERE x.relation = NEW.relation AND x.object = NEW.subject AND f.relation = NEW.relation
        AND f.subject = x.subject AND f.object = NEW.object
        AND (NEW.horizon = 0 OR f.asserted = 0 AND f.step > NEW.horizon)
    ON CONFLICT DO UPDATE SET covered = 1;
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1 FROM ontodb_link z
        CROSS JOIN ontodb_link f WHERE z.relation = NEW.relation AND z.subject = NEW.object AND z.object IS NOT -1
        AND f.relation = NEW.relation AND f.subject = NEW.subject AND f.object = z.object
        AND (NEW.horizon = 0 OR f.asserted = 0 AND f.step > NEW.horizon)
    ON CONFLICT DO UPDATE SET covered = 1;
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1 FROM ontodb_link x
        CROSS JOIN ontodb_link z CROSS JOIN ontodb_link f WHERE x.relation = NEW.relation AND x.object = NEW.subject
        AND z.relation = NEW.relation AND z.subject = NEW.object AND z.object IS NOT -1 AND f.relation = NEW.relation
        AND f.subject = x.subject AND f.object = z.object
        AND (NEW.horizon = 0 OR f.asserted = 0 AND f.step > NEW.horizon)
    ON CONFLICT DO UPDATE SET covered = 1;
END;

CREATE TRIGGER "ontodb_waves_0" INSTEAD OF INSERT ON "ontodb_waves_0"
WHEN (SELECT least_object FROM ontodb_state) IS NOT NULL BEGIN
  INSERT INTO ontodb_support
    SELECT DISTINCT u.shape, 1 FROM ontodb_doubt w CROSS JOIN ontodb_rule r CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND w.covered = 0 AND r.conclusion = w.relation AND CASE r.probe
        WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.object = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1))
        WHEN 4 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE WHEN r.probe_end = 0 THEN w.object
        ELSE w.subject END AND f.asserted >= 1)) ELSE r.probe_finds END = r.probe_finds AND u.rule = r.id AND u.place = 0
        ORDER BY 1;
  INSERT INTO ontodb_cover
    SELECT w.relation, w.subject, w.object, w.spelling, CASE WHEN w.asserted = 1 THEN 0
        WHEN w.step > (SELECT CAST(value AS INTEGER) FROM ontodb_meta WHERE name = 'bulk_to') THEN w.step
        WHEN w.step > (SELECT CAST(value AS INTEGER) FROM ontodb_meta
        WHERE name = 'bulk_from') THEN (SELECT CAST(value AS INTEGER) FROM ontodb_meta WHERE name = 'bulk_from')
        ELSE 0 END FROM ontodb_doubt w WHERE (SELECT greatest_object FROM ontodb_state) > 0
        AND (SELECT scope FROM ontodb_state) <> 1 AND w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND w.covered = 0
        AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0) ORDER BY 5;
  INSERT INTO ontodb_spread
    SELECT DISTINCT u.shape FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation
        AND (u.probe_finds = 0 OR CASE u.probe
        WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END)) ELSE u.probe_finds END = 1) ORDER BY u.shape;
  UPDATE ontodb_state SET wave = (SELECT wave FROM ontodb_state) + 1;
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
      AND w.state = 0 LIMIT 1);
END;

-- Finds the missing links of one subject in a transitive property.
CREATE VIEW ontodb_rejoin (relation, subject, transitivity) AS SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_rejoin" INSTEAD OF INSERT ON "ontodb_rejoin" BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT this_round
        FROM ontodb_state), NEW.relation, w.subject, w.object, w.spelling, NEW.transitivity FROM ontodb_link y
        CROSS JOIN ontodb_doubt w CROSS JOIN ontodb_link f WHERE y.relation = NEW.relation AND y.subject = NEW.subject
        AND y.object IS NOT -1 AND (y.asserted = 1 OR y.rule IS NULL OR y.rule <> NEW.transitivity
        OR (SELECT scope FROM ontodb_state) = 1) AND w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.relation = NEW.relation AND w.subject = NEW.subject AND w.state = 0 AND f.relation = NEW.relation
        AND f.subject = y.object AND f.object = w.object
    ON CONFLICT DO NOTHING;
END;

CREATE TRIGGER "ontodb_reviews_0" INSTEAD OF INSERT ON "ontodb_reviews_0"
WHEN (SELECT rederiving FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_support
    SELECT DISTINCT u.shape, 0 FROM ontodb_doubt w CROSS JOIN ontodb_rule r CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state IN (0, 4) AND r.conclusion = w.relation
        AND CASE r.probe WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.probed
        AND f.subject = CASE WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.object = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0))
        WHEN 4 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
        WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE WHEN r.probe_end = 0 THEN w.object
        ELSE w.subject END AND f.asserted >= 0)) ELSE r.probe_finds END = r.probe_finds AND u.rule = r.id AND u.place = 0
        ORDER BY 1;
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT this_round
        FROM ontodb_state), w.relation, w.subject, w.object, w.spelling, w.support FROM ontodb_doubt w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND (w.state = 2 OR w.state = 0 AND w.support IS NOT NULL)
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.round >= (SELECT first_round FROM ontodb_state) LIMIT 1);
  INSERT INTO ontodb_rejoin
    SELECT DISTINCT w.relation, w.subject, (SELECT m.rule FROM ontodb_premise m WHERE m.relation = w.relation
        AND m.shape = 0 LIMIT 1) FROM ontodb_doubt w WHERE (SELECT least_object FROM ontodb_state) IS NULL
        AND w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0
        AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0);
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.round >= (SELECT first_round FROM ontodb_state) LIMIT 1)
      WHERE (SELECT least_object FROM ontodb_state) IS NULL;
  UPDATE ontodb_state SET rederiving = ((SELECT least_object FROM ontodb_state) IS NOT NULL);
  INSERT INTO ontodb_rounds SELECT NULL WHERE (SELECT rederiving FROM ontodb_state) = 1;
  UPDATE ontodb_doubt SET state = 3 WHERE (SELECT rederiving FROM ontodb_state) = 1
      AND change_no = (SELECT change_no FROM ontodb_state) AND state IN (0, 2) AND CASE
      WHEN ontodb_doubt.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = ontodb_doubt.relation
      AND f.subject = ontodb_doubt.subject)
      ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = ontodb_doubt.relation
      AND f.subject = ontodb_doubt.subject AND f.object = ontodb_doubt.object) END;
END;

CREATE TRIGGER "ontodb_keep" INSTEAD OF INSERT ON "ontodb_keep" BEGIN
  UPDATE ontodb_link SET spelling = NEW.spelling WHERE NEW.object <> 0 AND ontodb_link.relation = NEW.relation
      AND ontodb_link.subject = NEW.subject AND ontodb_link.object = NEW.object;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + 1 WHERE NEW.support IS NOT NULL;
  UPDATE ontodb_member SET step = CASE WHEN NEW.stated = 0 AND step IS NOT NULL THEN step ELSE CASE
      WHEN EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = NEW.relation AND m.shape = 0) THEN -(SELECT step
      FROM ontodb_state) ELSE (SELECT step FROM ontodb_state) END END, rule = NEW.support WHERE NEW.support IS NOT NULL
      AND NEW.object = 0 AND ontodb_member.relation = NEW.relation AND ontodb_member.subject = NEW.subject;
  UPDATE ontodb_link SET step = CASE WHEN NEW.stated = 0 AND step IS NOT NULL THEN step ELSE CASE
      WHEN EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = NEW.relation AND m.shape = 0) THEN -(SELECT step
      FROM ontodb_state) ELSE (SELECT step FROM ontodb_state) END END, rule = NEW.support WHERE NEW.support IS NOT NULL
      AND NEW.object <> 0 AND ontodb_link.relation = NEW.relation AND ontodb_link.subject = NEW.subject
      AND ontodb_link.object = NEW.object;
END;

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE VIEW "ontodb_held_statement" AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object,
  h.relation % 2 AS negated, o.datatype, o.lang, f.source,
  NULLIF(s.text, s.text) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

