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

-- A part of ontodb_apply.
CREATE VIEW ontodb_apply_1 (shape) AS SELECT NULL WHERE 0;

-- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
CREATE TRIGGER "ontodb_apply_1_case_5" INSTEAD OF INSERT ON "ontodb_apply_1"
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

-- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
CREATE TRIGGER "ontodb_apply_1_case_12" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 12 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 12 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = w.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
CREATE TRIGGER "ontodb_apply_1_case_13" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 13 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 13 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
CREATE TRIGGER "ontodb_apply_1_case_14" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 14 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, 'sensory', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 14 AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
CREATE TRIGGER "ontodb_apply_1_case_15" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 15 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, 'perceptual', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 15 AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
CREATE TRIGGER "ontodb_apply_1_case_16" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 16 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, 'lexical', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 16 AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
CREATE TRIGGER "ontodb_apply_1_case_17" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 17 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, 'semantic', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 17 AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
CREATE TRIGGER "ontodb_apply_1_case_18" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 18 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, 'evaluative', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 18 AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
CREATE TRIGGER "ontodb_apply_1_case_19" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 19 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (0e+00)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+',
        '') || CASE WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
        ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE
        WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) > (0e+00) END;
END;

-- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
CREATE TRIGGER "ontodb_apply_1_case_20" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 20 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n2.id = w.spelling AND n1.id = w.subject
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (0e+00)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+',
        '') || CASE WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE
        WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < (0e+00) END;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_apply_1_case_21" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 21 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+',
        '') || CASE WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
        WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_apply_1_case_22" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 22 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 22 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+',
        '') || CASE WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
        WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_apply_1_case_23" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 23 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 23 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+',
        '') || CASE WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
        WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_apply_1_case_24" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 24 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 24 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+',
        '') || CASE WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
        WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_apply_1_case_25" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 25 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 25 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_apply_1_case_26" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 26 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 26 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_apply_1_case_27" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 27 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 27 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_apply_1_case_28" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 28 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 28 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_apply_1_case_29" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 29 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 29 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
        '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
        WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_apply_1_case_30" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 30 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 30 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
        '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
        WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_apply_1_case_31" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 31 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 31 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
        '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
        WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_apply_1_case_32" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 32 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 32 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
        '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
        WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END;
END;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_apply_1_case_33" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 33 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 33 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
        '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
        WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END;
END;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_apply_1_case_34" INSTEAD OF INSERT ON "ontodb_apply_1"
WHEN NEW.shape = 34 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 34 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
        '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
        WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END;
END;

-- A part of ontodb_apply.
CREATE VIEW ontodb_apply_2 (shape) AS SELECT NULL WHERE 0;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_apply_2_case_35" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 35 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 35 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
        '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
        WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END;
END;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_apply_2_case_36" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 36 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 36 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
        '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
        WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_apply_2_case_37" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 37 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_member t4
        CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 37 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = w.subject
        AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1
        AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.subject = t3.object
        AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1 AND t5.subject = w.subject
        AND n3.id = t5.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_apply_2_case_38" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 38 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_member t4
        CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 38 AND r.id = u.rule
        AND w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = w.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.subject = t3.object
        AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1 AND t5.subject = w.subject
        AND n3.id = t5.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_apply_2_case_39" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 39 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t4 CROSS JOIN ontodb_link t2
        CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 39 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.subject = w.object
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.subject = w.subject
        AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1
        AND t5.subject = w.subject AND n3.id = t5.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_apply_2_case_40" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 40 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t3
        CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 40 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER)
        AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.subject AND t3.object = w.subject
        AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1 AND t5.subject = t2.subject
        AND n3.id = t5.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_apply_2_case_41" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 41 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3
        CROSS JOIN ontodb_member t4 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 41 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.subject = w.subject
        AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.object <> -1
        AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t4.subject = t3.object
        AND n3.id = w.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_apply_2_case_42" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 42 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 42 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_apply_2_case_43" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 43 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 43 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_apply_2_case_44" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 44 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 44 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_apply_2_case_45" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 45 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 45 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END;
END;

-- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
CREATE TRIGGER "ontodb_apply_2_case_46" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 46 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 46 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND n2.id = t2.spelling AND n1.id = w.subject
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (5e+02)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) >= (5e+02) END
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (7e+02)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+',
        '') || CASE WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE
        WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < (7e+02) END;
END;

-- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
CREATE TRIGGER "ontodb_apply_2_case_47" INSTEAD OF INSERT ON "ontodb_apply_2"
WHEN NEW.shape = 47 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 47 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject AND n2.id = w.spelling
        AND n1.id = w.subject AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (5e+02)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) >= (5e+02) END
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (7e+02)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+',
        '') || CASE WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE
        WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < (7e+02) END;
END;

CREATE TRIGGER "ontodb_apply_case_5" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape BETWEEN 5 AND 34 BEGIN
  INSERT INTO ontodb_apply_1 VALUES (NEW.shape);
END;

CREATE TRIGGER "ontodb_apply_case_35" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape BETWEEN 35 AND 47 BEGIN
  INSERT INTO ontodb_apply_2 VALUES (NEW.shape);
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

-- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
CREATE TRIGGER "ontodb_check_case_minus_11" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -11 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
        ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation) || ' needs ' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.spelling) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n WHERE n.id = r.conclusion))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -11 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.object)
        ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: intensityMean Range xsd:decimal  (erp.ttl:27)
CREATE TRIGGER "ontodb_check_case_minus_10" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -10 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:decimal') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -10
        AND n2.id = w.spelling AND NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text))
        ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: peakLatency Range xsd:integer  (erp.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_9" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -9 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:integer') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -9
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

-- Rules like: peakLatency Domain Component  (erp.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_8" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
        ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation) || ' needs ' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n WHERE n.id = r.conclusion))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
        ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: peakLatency is functional  (erp.ttl:24)
CREATE TRIGGER "ontodb_check_case_minus_7" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -7 BEGIN
  INSERT INTO ontodb_breach
    SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
        (1099511627776 + coalesce(t1.step, 0)), u.rule, 30003,
        ((SELECT ((CASE CAST(substr(u.others, 1, 8) AS INTEGER) % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = t1.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = t1.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 1, 8) AS INTEGER) - CAST(substr(u.others, 1,
        8) AS INTEGER) % 2) || ' and ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' cannot both hold') FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_link t1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -7
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1 AND t1.subject = w.subject
        AND NOT (t1.object = w.object) ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
        (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)) LIMIT 1;
END;

-- Rules like: peakLatency is functional  (erp.ttl:24)
CREATE TRIGGER "ontodb_check_case_minus_6" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -6 BEGIN
  INSERT INTO ontodb_breach
    SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
        (1099511627776 + coalesce(t2.step, 0)), u.rule, 30003,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' and ' || (SELECT ((CASE CAST(substr(u.others, 1,
        8) AS INTEGER) % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = t2.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = t2.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 1, 8) AS INTEGER) - CAST(substr(u.others, 1,
        8) AS INTEGER) % 2) || ' cannot both hold') FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_link t2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -6
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND NOT (w.object = t2.object) ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
        (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1;
END;

CREATE TRIGGER "ontodb_check_name" INSTEAD OF INSERT ON "ontodb_check_name" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
      WHERE (instr(NEW.name, ':') > 0
      AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.name, 1, length(iri)))
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 24) = '<http://example.org/erp#'
      AND (NOT (instr(substr(NEW.name, 25), ':') = 0) OR substr(NEW.name, 25) = '>'))));
END;

-- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
CREATE TRIGGER "ontodb_support_case_minus_11" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -11 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -11 AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject)) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -11
      AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: peakLatency Domain Component  (erp.ttl:25)
CREATE TRIGGER "ontodb_support_case_minus_8" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -8 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -8 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject))
      WHERE NEW.plainly = 0 AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -8
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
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

-- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
CREATE TRIGGER "ontodb_support_case_12" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 12 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t2 WHERE r.conclusion = ontodb_doubt.relation
      AND u.rule = r.id AND u.place = 0 AND u.shape = 12 AND t1.relation = u.relation
      AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
      AND t2.subject = ontodb_doubt.subject AND t1.asserted >= NEW.plainly AND t2.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
CREATE TRIGGER "ontodb_support_case_14" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 14 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 14
      AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'sensory' AND datatype = ''
      AND lang = '' LIMIT 1), 0) AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND n1.id = ontodb_doubt.subject AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
CREATE TRIGGER "ontodb_support_case_15" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 15 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 15
      AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'perceptual' AND datatype = ''
      AND lang = '' LIMIT 1), 0) AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND n1.id = ontodb_doubt.subject AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
CREATE TRIGGER "ontodb_support_case_16" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 16 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 16
      AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'lexical' AND datatype = ''
      AND lang = '' LIMIT 1), 0) AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND n1.id = ontodb_doubt.subject AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
CREATE TRIGGER "ontodb_support_case_17" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 17 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 17
      AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'semantic' AND datatype = ''
      AND lang = '' LIMIT 1), 0) AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND n1.id = ontodb_doubt.subject AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
CREATE TRIGGER "ontodb_support_case_18" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 18 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 18
      AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'evaluative' AND datatype = ''
      AND lang = '' LIMIT 1), 0) AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND n1.id = ontodb_doubt.subject AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
CREATE TRIGGER "ontodb_support_case_19" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 19 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 19 AND t1.relation = u.relation AND t1.object <> -1
      AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (0e+00)
      AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE
      WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
      ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE
      WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) > (0e+00) END AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
CREATE TRIGGER "ontodb_support_case_20" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 20 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 20 AND t1.relation = u.relation AND t1.object <> -1
      AND t1.subject = ontodb_doubt.subject AND n2.id = t1.spelling AND n1.id = ontodb_doubt.subject
      AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (0e+00)
      AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE
      WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE
      WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < (0e+00) END AND t1.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_support_case_21" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 21 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 21 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
      AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
      AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1
      AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
      WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
      WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
      '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
      WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END AND t1.asserted >= NEW.plainly
      AND t2.asserted >= NEW.plainly AND t3.asserted >= NEW.plainly AND t4.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_support_case_25" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 25 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 25 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
      AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
      AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1
      AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
      '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
      WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
      '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
      WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END AND t1.asserted >= NEW.plainly
      AND t2.asserted >= NEW.plainly AND t3.asserted >= NEW.plainly AND t4.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_support_case_29" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 29 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 29 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
      AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
      AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1
      AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
      '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
      WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
      '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
      WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END AND t1.asserted >= NEW.plainly
      AND t2.asserted >= NEW.plainly AND t3.asserted >= NEW.plainly AND t4.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_support_case_33" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 33 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 33 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
      AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
      AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1
      AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
      '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
      WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
      '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
      WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END AND t1.asserted >= NEW.plainly
      AND t2.asserted >= NEW.plainly AND t3.asserted >= NEW.plainly AND t4.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_support_case_37" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 37 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_member t4
      CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 37
      AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = ontodb_doubt.subject
      AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
      AND lang = '' LIMIT 1), 0) AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1
      AND t3.subject = ontodb_doubt.subject AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER)
      AND t4.subject = t3.object AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1
      AND t5.subject = ontodb_doubt.subject AND n3.id = t5.spelling AND n1.id = ontodb_doubt.subject
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
      '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
      WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
      '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
      WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END AND t1.asserted >= NEW.plainly
      AND t2.asserted >= NEW.plainly AND t3.asserted >= NEW.plainly AND t4.asserted >= NEW.plainly
      AND t5.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_support_case_42" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 42 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
      CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 42 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
      AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
      AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1
      AND t4.subject = ontodb_doubt.subject AND n3.id = t4.spelling AND n1.id = ontodb_doubt.subject
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
      '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
      WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
      AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
      AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
      '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
      WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
      WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END AND t1.asserted >= NEW.plainly
      AND t2.asserted >= NEW.plainly AND t3.asserted >= NEW.plainly AND t4.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
CREATE TRIGGER "ontodb_support_case_46" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 46 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 46
      AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject
      AND n2.id = t2.spelling AND n1.id = ontodb_doubt.subject
      AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (5e+02)
      AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
      '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
      WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) >= (5e+02) END
      AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
      'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
      'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
      AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (7e+02)
      AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
      AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT GLOB '*[^0-9.+-]*' THEN CASE
      WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+',
      '') || CASE WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
      WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
      ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE
      WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
      '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
      ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < (7e+02) END AND t1.asserted >= NEW.plainly
      AND t2.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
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

-- A part of ontodb_spread.
CREATE VIEW ontodb_spread_1 (shape) AS SELECT NULL WHERE 0;

-- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
CREATE TRIGGER "ontodb_spread_1_case_minus_11" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = -11 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -11
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.object) AND f.relation = r.conclusion AND f.subject = w.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: peakLatency Domain Component  (erp.ttl:25)
CREATE TRIGGER "ontodb_spread_1_case_minus_8" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -8
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.subject) AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
CREATE TRIGGER "ontodb_spread_1_case_5" INSTEAD OF INSERT ON "ontodb_spread_1"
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

-- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
CREATE TRIGGER "ontodb_spread_1_case_12" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 12 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member t2 CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 12
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = w.subject
        AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
CREATE TRIGGER "ontodb_spread_1_case_13" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 13 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 13
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
CREATE TRIGGER "ontodb_spread_1_case_14" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 14 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, 'sensory', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 14
        AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
CREATE TRIGGER "ontodb_spread_1_case_15" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 15 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, 'perceptual', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 15
        AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
CREATE TRIGGER "ontodb_spread_1_case_16" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 16 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, 'lexical', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 16
        AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
CREATE TRIGGER "ontodb_spread_1_case_17" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 17 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, 'semantic', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 17
        AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
CREATE TRIGGER "ontodb_spread_1_case_18" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 18 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, 'evaluative', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 18
        AND r.id = u.rule AND n1.id = w.subject;
END;

-- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
CREATE TRIGGER "ontodb_spread_1_case_19" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 19 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (0e+00)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+',
        '') || CASE WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
        ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE
        WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) > (0e+00) END;
END;

-- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
CREATE TRIGGER "ontodb_spread_1_case_20" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 20 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n2.id = w.spelling
        AND n1.id = w.subject AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (0e+00)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+',
        '') || CASE WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE
        WHEN instr('0', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('0', '-', ''), '+', '') || CASE WHEN instr('0', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < (0e+00) END;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_spread_1_case_21" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 21 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 21
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+',
        '') || CASE WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
        WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_spread_1_case_22" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 22 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 22
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+',
        '') || CASE WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
        WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_spread_1_case_23" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 23 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 23
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+',
        '') || CASE WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
        WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END;
END;

-- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
CREATE TRIGGER "ontodb_spread_1_case_24" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 24 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 24
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (7e+01)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+',
        '') || CASE WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE
        WHEN instr('70', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('70', '-', ''), '+', '') || CASE WHEN instr('70', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (7e+01) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (1.4e+02) END;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_spread_1_case_25" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 25 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 25
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_spread_1_case_26" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 26 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 26
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_spread_1_case_27" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 27 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 27
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END;
END;

-- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
CREATE TRIGGER "ontodb_spread_1_case_28" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 28 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 28
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.4e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+',
        '') || CASE WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE
        WHEN instr('140', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('140', '-', ''), '+', '') || CASE WHEN instr('140', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.4e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.2e+02) END;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_spread_1_case_29" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 29 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 29
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
        '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
        WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_spread_1_case_30" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 30 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 30
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
        '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
        WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_spread_1_case_31" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 31 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 31
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
        '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
        WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END;
END;

-- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
CREATE TRIGGER "ontodb_spread_1_case_32" INSTEAD OF INSERT ON "ontodb_spread_1"
WHEN NEW.shape = 32 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 32
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (1.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+',
        '') || CASE WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE
        WHEN instr('150', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('150', '-', ''), '+', '') || CASE WHEN instr('150', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (1.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (2.5e+02) END;
END;

-- A part of ontodb_spread.
CREATE VIEW ontodb_spread_2 (shape) AS SELECT NULL WHERE 0;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_spread_2_case_33" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 33 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 33
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
        '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
        WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END;
END;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_spread_2_case_34" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 34 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 34
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
        '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
        WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END;
END;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_spread_2_case_35" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 35 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 35
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
        '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
        WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END;
END;

-- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
CREATE TRIGGER "ontodb_spread_2_case_36" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 36 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 36
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.2e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+',
        '') || CASE WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE
        WHEN instr('220', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('220', '-', ''), '+', '') || CASE WHEN instr('220', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.2e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+',
        '') || CASE WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE
        WHEN instr('300', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('300', '-', ''), '+', '') || CASE WHEN instr('300', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_spread_2_case_37" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 37 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_member t4
        CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 37 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = w.subject
        AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1
        AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.subject = t3.object
        AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1 AND t5.subject = w.subject
        AND n3.id = t5.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_spread_2_case_38" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 38 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_member t4
        CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 38 AND r.id = u.rule
        AND w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = w.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.subject = t3.object
        AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1 AND t5.subject = w.subject
        AND n3.id = t5.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_spread_2_case_39" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 39 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t4 CROSS JOIN ontodb_link t2
        CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 39 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.subject = w.object
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.subject = w.subject
        AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1
        AND t5.subject = w.subject AND n3.id = t5.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_spread_2_case_40" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 40 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t3
        CROSS JOIN ontodb_link t5 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 40 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER)
        AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.subject AND t3.object = w.subject
        AND t5.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t5.object <> -1 AND t5.subject = t2.subject
        AND n3.id = t5.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
CREATE TRIGGER "ontodb_spread_2_case_41" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 41 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3
        CROSS JOIN ontodb_member t4 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 41 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.subject = w.subject
        AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
        AND lang = '' LIMIT 1), 0) AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.object <> -1
        AND t3.subject = w.subject AND t4.relation = CAST(substr(u.others, 28, 8) AS INTEGER) AND t4.subject = t3.object
        AND n3.id = w.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (2.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+',
        '') || CASE WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE
        WHEN instr('250', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('250', '-', ''), '+', '') || CASE WHEN instr('250', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (2.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (3.5e+02) END;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_spread_2_case_42" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 42 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 42
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t2.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_spread_2_case_43" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 43 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t3 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 43
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = w.object
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = w.subject
        AND n3.id = t4.spelling AND n1.id = w.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_spread_2_case_44" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 44 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t4
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 44
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object = w.subject
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = t2.subject
        AND t4.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t4.object <> -1 AND t4.subject = t2.subject
        AND n3.id = t4.spelling AND n1.id = t2.subject
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END;
END;

-- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
CREATE TRIGGER "ontodb_spread_2_case_45" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 45 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_member t3
        CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 45
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 19, 8) AS INTEGER) AND t3.subject = t2.object AND n3.id = w.spelling
        AND n1.id = w.subject AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (3.5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+',
        '') || CASE WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE
        WHEN instr('350', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('350', '-', ''), '+', '') || CASE WHEN instr('350', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) >= (3.5e+02) END
        AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n3.text AS NUMERIC) = n3.text) AND CASE WHEN CAST(n3.text AS REAL) = (5e+02)
        AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n3.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE
        WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n3.text, '-', ''), '+',
        '') || CASE WHEN instr(n3.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n3.text, '-', ''), '+', '') || CASE WHEN instr(n3.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n3.text AS REAL) < (5e+02) END;
END;

-- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
CREATE TRIGGER "ontodb_spread_2_case_46" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 46 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 46 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND n2.id = t2.spelling AND n1.id = w.subject
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (5e+02)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) >= (5e+02) END
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (7e+02)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+',
        '') || CASE WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE
        WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < (7e+02) END;
END;

-- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
CREATE TRIGGER "ontodb_spread_2_case_47" INSTEAD OF INSERT ON "ontodb_spread_2"
WHEN NEW.shape = 47 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n1.text, '', '', '', u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 47 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject AND n2.id = w.spelling
        AND n1.id = w.subject AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int',
        'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
        'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
        'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (5e+02)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+',
        '') || CASE WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) >= ((1000000 + instr(rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE
        WHEN instr('500', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('500', '-', ''), '+', '') || CASE WHEN instr('500', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) >= (5e+02) END
        AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort')
        AND CAST(n2.text AS NUMERIC) = n2.text) AND CASE WHEN CAST(n2.text AS REAL) = (7e+02)
        AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text NOT GLOB '*[^0-9.+-]*'
        AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' NOT GLOB '*[^0-9.+-]*' THEN CASE
        WHEN CAST(n2.text AS REAL) < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+',
        '') || CASE WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE
        WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n2.text, '-', ''), '+',
        '') || CASE WHEN instr(n2.text, '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace(n2.text, '-', ''), '+', '') || CASE WHEN instr(n2.text, '.') THEN ''
        ELSE '.' END), '0'), '0')) < ((1000000 + instr(rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE
        WHEN instr('700', '.') THEN '' ELSE '.' END), '0'), '0'),
        '.')) || rtrim(ltrim((replace(replace('700', '-', ''), '+', '') || CASE WHEN instr('700', '.') THEN ''
        ELSE '.' END), '0'), '0')) END ELSE CAST(n2.text AS REAL) < (7e+02) END;
END;

CREATE TRIGGER "ontodb_spread_case_minus_11" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape BETWEEN -11 AND 32 BEGIN
  INSERT INTO ontodb_spread_1 VALUES (NEW.shape);
END;

CREATE TRIGGER "ontodb_spread_case_33" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape BETWEEN 33 AND 47 BEGIN
  INSERT INTO ontodb_spread_2 VALUES (NEW.shape);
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
  coalesce((SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -11 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -11 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -11 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

