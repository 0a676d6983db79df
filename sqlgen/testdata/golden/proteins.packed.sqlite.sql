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

-- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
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

-- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
CREATE TRIGGER "ontodb_apply_case_10" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 10 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.object, w.subject, w.subject, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
        AND f.object = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
CREATE TRIGGER "ontodb_apply_case_11" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 11 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, w.object, w.spelling, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 11 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.subject
        AND f.object = w.object)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
CREATE TRIGGER "ontodb_apply_case_12" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 12 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, t2.object, w.object, w.spelling, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 12 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
        AND f.object = w.object)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
CREATE TRIGGER "ontodb_apply_case_13" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 13 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.object, t1.object, t1.spelling, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 13 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1 AND t1.subject = w.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
        AND f.object = t1.object)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
CREATE TRIGGER "ontodb_apply_case_14" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 14 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, t2.object, t3.object, t3.spelling, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 14 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = w.object
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
        AND f.object = t3.object)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
CREATE TRIGGER "ontodb_apply_case_15" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 15 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.object, t3.object, t3.spelling, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t3
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 15 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1 AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = t1.object
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
        AND f.object = t3.object)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
CREATE TRIGGER "ontodb_apply_case_16" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 16 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, t2.object, w.object, w.spelling, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 16 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = t1.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
        AND f.object = w.object)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
CREATE TRIGGER "ontodb_apply_case_17" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 17 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n4 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 17 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = w.object
        AND n3.id = t2.spelling AND n4.id = t3.spelling AND NOT (t2.object = t3.object);
END;

-- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
CREATE TRIGGER "ontodb_apply_case_18" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 18 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n4 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 18 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1 AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = t1.object
        AND n3.id = w.spelling AND n4.id = t3.spelling AND NOT (w.object = t3.object);
END;

-- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
CREATE TRIGGER "ontodb_apply_case_19" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 19 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n4 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 19 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = t1.subject
        AND n3.id = t2.spelling AND n4.id = w.spelling AND NOT (t2.object = w.object);
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_apply_case_20" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 20 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/',
        '~-') || '/' || replace(replace(CASE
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
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')), '', '', '', u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 CROSS JOIN ontodb_node n2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
        AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text OR 1 = 0);
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_apply_case_21" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 21 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/',
        '~-') || '/' || replace(replace(CASE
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
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')), n1.text, '', '', u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 CROSS JOIN ontodb_node n2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 21 AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
        AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text OR 1 = 0);
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_apply_case_22" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 22 BEGIN
  INSERT INTO ontodb_conclude
    SELECT r.conclusion, ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/',
        '~-') || '/' || replace(replace(CASE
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
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')), n2.text, n2.datatype, n2.lang, u.rule
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 22 AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
        AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text OR 1 = 0);
END;

-- Rules like: length Range xsd:integer  (proteins.ttl:55)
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

-- Rules like: accession Range xsd:string  (proteins.ttl:47)
CREATE TRIGGER "ontodb_check_case_minus_8" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:string') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -8
        AND n2.id = w.spelling AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token',
        'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'))
        ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: describes Range Sequence  (proteins.ttl:42)
CREATE TRIGGER "ontodb_check_case_minus_7" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -7 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
        ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation) || ' needs ' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.spelling) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n WHERE n.id = r.conclusion))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -7 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.object)
        ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: describes Domain Entry  (proteins.ttl:42)
CREATE TRIGGER "ontodb_check_case_minus_6" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -6 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
        ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation) || ' needs ' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n WHERE n.id = r.conclusion))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -6 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
        ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

CREATE TRIGGER "ontodb_check_name" INSTEAD OF INSERT ON "ontodb_check_name" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
      WHERE (instr(NEW.name, ':') > 0
      AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.name, 1, length(iri)))
      OR substr(NEW.name, 1, 9) = 'proteins:' AND instr(substr(NEW.name, 10), ':') = 0 AND substr(NEW.name, 10) <> ''
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      AND NOT (substr(NEW.name, 1, 35) = 'http://purl.obolibrary.org/obo/VAR_')
      AND NOT (substr(NEW.name, 1, 38) = 'http://purl.obolibrary.org/obo/GeneID_')
      AND NOT (substr(NEW.name, 1, 41) = 'http://purl.obolibrary.org/obo/UniProtKB_')
      AND NOT (substr(NEW.name, 1, 34) = 'http://purl.obolibrary.org/obo/EC_')
      AND NOT (substr(NEW.name, 1, 36) = 'http://purl.obolibrary.org/obo/PMID_')
      AND NOT (substr(NEW.name, 1, 38) = 'http://purl.obolibrary.org/obo/RefSeq_')
      AND NOT (substr(NEW.name, 1, 35) = 'http://purl.obolibrary.org/obo/MIM_')
      AND NOT (substr(NEW.name, 1, 35) = 'http://purl.obolibrary.org/obo/PDB_')
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 29) = '<http://example.org/proteins#'
      AND (NOT (instr(substr(NEW.name, 30), ':') = 0) OR substr(NEW.name, 30) = '>'))));
END;

-- Rules like: describes Range Sequence  (proteins.ttl:42)
CREATE TRIGGER "ontodb_support_case_minus_7" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -7 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -7 AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject)) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -7
      AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: describes Domain Entry  (proteins.ttl:42)
CREATE TRIGGER "ontodb_support_case_minus_6" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -6 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -6 AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject))
      WHERE NEW.plainly = 0 AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -6
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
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

-- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
CREATE TRIGGER "ontodb_support_case_10" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 10 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 10
      AND t1.relation = u.relation AND t1.subject = ontodb_doubt.object AND t1.object = ontodb_doubt.subject
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
CREATE TRIGGER "ontodb_support_case_11" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 11 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 11
      AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject AND t1.object = ontodb_doubt.object
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
CREATE TRIGGER "ontodb_support_case_12" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 12 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_link t2 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = 12 AND t1.relation = u.relation AND t1.object = ontodb_doubt.object
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = t1.subject
      AND t2.object = ontodb_doubt.subject AND t1.asserted >= NEW.plainly AND t2.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
CREATE TRIGGER "ontodb_support_case_14" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 14 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t2
      CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t3 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
      AND u.place = 0 AND u.shape = 14 AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
      AND t2.object = ontodb_doubt.subject AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = t2.subject
      AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t1.object
      AND t3.object = ontodb_doubt.object AND t1.asserted >= NEW.plainly AND t2.asserted >= NEW.plainly
      AND t3.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
CREATE TRIGGER "ontodb_support_case_17" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 17 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t2
      CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_node n3 CROSS JOIN ontodb_node n4
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 17
      AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object = ontodb_doubt.subject
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = t2.subject
      AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.subject = t1.object
      AND t3.object = ontodb_doubt.object AND n3.id = ontodb_doubt.subject AND n4.id = ontodb_doubt.spelling
      AND NOT (ontodb_doubt.subject = ontodb_doubt.object) AND t1.asserted >= NEW.plainly AND t2.asserted >= NEW.plainly
      AND t3.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_support_case_20" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 20 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n1 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n3
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 20
      AND t1.relation = u.relation AND t1.object <> -1 AND n1.id = t1.subject AND n2.id = t1.spelling
      AND n3.id = ontodb_doubt.subject
      AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text OR 1 = 0)
      AND ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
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
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')) = n3.text
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_support_case_21" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 21 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n1 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n3
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 21
      AND t1.relation = u.relation AND t1.object <> -1 AND t1.subject = ontodb_doubt.object AND n1.id = t1.subject
      AND n2.id = t1.spelling AND n3.id = ontodb_doubt.subject
      AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text OR 1 = 0)
      AND ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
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
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')) = n3.text
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_support_case_22" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 22 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      CROSS JOIN ontodb_node n1 CROSS JOIN ontodb_node n2 CROSS JOIN ontodb_node n3
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 22
      AND t1.relation = u.relation AND t1.object = ontodb_doubt.object AND n1.id = t1.subject
      AND n2.id = ontodb_doubt.spelling AND n3.id = ontodb_doubt.subject
      AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text OR 1 = 0)
      AND ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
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
      CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')) = n3.text
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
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

-- Rules like: describes Range Sequence  (proteins.ttl:42)
CREATE TRIGGER "ontodb_spread_case_minus_7" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -7 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -7
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.object) AND f.relation = r.conclusion AND f.subject = w.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: describes Domain Entry  (proteins.ttl:42)
CREATE TRIGGER "ontodb_spread_case_minus_6" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -6 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -6
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.subject) AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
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

-- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
CREATE TRIGGER "ontodb_spread_case_10" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 10 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 10
        AND r.id = u.rule AND f.relation = r.conclusion AND f.subject = w.object AND f.object = w.subject
        AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
CREATE TRIGGER "ontodb_spread_case_11" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 11 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 11
        AND r.id = u.rule AND f.relation = r.conclusion AND f.subject = w.subject AND f.object = w.object
        AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
CREATE TRIGGER "ontodb_spread_case_12" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 12 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 12
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND f.relation = r.conclusion AND f.subject = t2.object AND f.object = w.object
        AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
CREATE TRIGGER "ontodb_spread_case_13" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 13 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 13
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1
        AND t1.subject = w.subject AND f.relation = r.conclusion AND f.subject = w.object AND f.object = t1.object
        AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
CREATE TRIGGER "ontodb_spread_case_14" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 14 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_link f
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 14 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = w.object
        AND f.relation = r.conclusion AND f.subject = t2.object AND f.object = t3.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
CREATE TRIGGER "ontodb_spread_case_15" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 15 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_link f
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 15 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1 AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = t1.object
        AND f.relation = r.conclusion AND f.subject = w.object AND f.object = t3.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
CREATE TRIGGER "ontodb_spread_case_16" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 16 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link f
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 16 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = t1.subject
        AND f.relation = r.conclusion AND f.subject = t2.object AND f.object = w.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
CREATE TRIGGER "ontodb_spread_case_17" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 17 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n4 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 17
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1
        AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1
        AND t3.subject = w.object AND n3.id = t2.spelling AND n4.id = t3.spelling AND NOT (t2.object = t3.object);
END;

-- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
CREATE TRIGGER "ontodb_spread_case_18" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 18 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t3 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n4 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 18
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object <> -1
        AND t1.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1
        AND t3.subject = t1.object AND n3.id = w.spelling AND n4.id = t3.spelling AND NOT (w.object = t3.object);
END;

-- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
CREATE TRIGGER "ontodb_spread_case_19" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 19 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, n3.text, n4.text, n4.datatype, n4.lang, u.rule FROM ontodb_doubt w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_link t1 CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_node n3
        CROSS JOIN ontodb_node n4 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 19
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.object = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = t1.subject
        AND n3.id = t2.spelling AND n4.id = w.spelling AND NOT (t2.object = w.object);
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_spread_case_20" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 20 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/',
        '~-') || '/' || replace(replace(CASE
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
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')), '', '', '', u.rule FROM ontodb_doubt w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1 CROSS JOIN ontodb_node n2
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
        AND w.state = 0 AND u.relation = w.relation AND u.shape = 20 AND r.id = u.rule AND n1.id = w.subject
        AND n2.id = w.spelling AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text
        OR 1 = 0);
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_spread_case_21" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 21 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/',
        '~-') || '/' || replace(replace(CASE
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
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')), n1.text, '', '', u.rule
        FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 21
        AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
        AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text OR 1 = 0);
END;

-- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
CREATE TRIGGER "ontodb_spread_case_22" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 22 BEGIN
  INSERT INTO ontodb_doubt_conclusion
    SELECT r.conclusion, ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/',
        '~-') || '/' || replace(replace(CASE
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
        CAST(CAST(n2.text AS REAL) AS TEXT)) END END, '~', '~~'), '/', '~-')), n2.text, n2.datatype, n2.lang, u.rule
        FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r CROSS JOIN ontodb_node n1
        CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 22
        AND r.id = u.rule AND n1.id = w.subject AND n2.id = w.spelling
        AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND n1.text <= n2.text OR 1 = 0);
END;

CREATE TRIGGER "ontodb_attempt" INSTEAD OF INSERT ON "ontodb_attempt" BEGIN
  UPDATE ontodb_state SET wave = 0;
  INSERT INTO ontodb_suspect VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  INSERT INTO ontodb_suspect
    SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h
        WHERE EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = NEW.subject AND h.companion = 1)
        AND h.subject = NEW.subject AND h.companion = 1
        AND NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = NEW.subject AND h.companion = 0
        AND NOT (h.relation = NEW.relation AND h.object = NEW.object)) ORDER BY h.relation;
  INSERT INTO ontodb_follow SELECT NEW.relation, NEW.subject, NEW.object, NEW.spelling
      WHERE EXISTS (SELECT 1 FROM ontodb_derived);
  INSERT INTO ontodb_overdelete VALUES (NULL);
  INSERT INTO ontodb_rederive VALUES (NULL);
  UPDATE ontodb_state SET (found) = (SELECT w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.needed = 1
      ORDER BY w.subject LIMIT 1);
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this fact is not asserted; untell what it follows from, or what needs it')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
      AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL)
      AND ((SELECT found FROM ontodb_state) IS NOT NULL
      OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.stated = 1
      AND w.state <> 0));
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    SELECT (SELECT change_no FROM ontodb_state), 'untell', strftime('%Y-%m-%d %H:%M:%f', 'now'), (SELECT program
        FROM ontodb_lock) WHERE (EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
        AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL)
        OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)))
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_held SET retry = 0, individual = (SELECT found FROM ontodb_state)
      WHERE (SELECT found FROM ontodb_state) IS NOT NULL AND ontodb_held.relation = NEW.relation
      AND ontodb_held.subject = NEW.subject AND ontodb_held.object = NEW.object;
  INSERT INTO ontodb_restore SELECT NULL WHERE (SELECT found FROM ontodb_state) IS NOT NULL;
  INSERT INTO ontodb_release_statements VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  DELETE FROM ontodb_doubt WHERE change_no = (SELECT change_no FROM ontodb_state);
END;

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE VIEW "ontodb_held_statement" AS
SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object,
  h.relation % 2 AS negated, o.datatype, o.lang, f.source,
  coalesce((SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -7 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -7 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -6 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -7 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

