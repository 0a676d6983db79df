-- Rules like: Female SubClassOf Person  (sisters.ttl:13)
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

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_apply_case_6" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 6 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 6 AND r.id = u.rule
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = w.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_apply_case_7" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 7 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r CROSS JOIN ontodb_member t1 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 7 AND r.id = u.rule
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TRIGGER "ontodb_apply_case_10" INSTEAD OF INSERT ON "ontodb_apply"
WHEN NEW.shape = 10 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, w.object, w.spelling, u.rule FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round BETWEEN (SELECT first_round FROM ontodb_state) AND (SELECT this_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.subject
        AND f.object = w.object)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_15" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -15 BEGIN
  INSERT INTO ontodb_breach
    SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
        (1099511627776 + coalesce(t1.step, 0)) + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)), u.rule,
        30003, ((SELECT ((CASE CAST(substr(u.others, 10, 8) AS INTEGER) % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = t2.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = t2.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 10, 8) AS INTEGER) - CAST(substr(u.others, 10,
        8) AS INTEGER) % 2) || ' and ' || (SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' cannot both hold') FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -15
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t2.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND NOT (t2.object = w.object) ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
        (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
        0)) + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_14" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -14 BEGIN
  INSERT INTO ontodb_breach
    SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
        (1099511627776 + coalesce(t1.step, 0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)), u.rule,
        30003, ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' and ' || (SELECT ((CASE CAST(substr(u.others, 10,
        8) AS INTEGER) % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = t3.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = t3.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 10, 8) AS INTEGER) - CAST(substr(u.others, 10,
        8) AS INTEGER) % 2) || ' cannot both hold') FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_link t3 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -14
        AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = w.subject
        AND NOT (w.object = t3.object) ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 +
        (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
        0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)) LIMIT 1;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_13" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -13 BEGIN
  INSERT INTO ontodb_breach
    SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
        (1099511627776 + coalesce(t2.step, 0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)), u.rule,
        30003, ((SELECT ((CASE CAST(substr(u.others, 1, 8) AS INTEGER) % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = t2.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = t2.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 1, 8) AS INTEGER) - CAST(substr(u.others, 1,
        8) AS INTEGER) % 2) || ' and ' || (SELECT ((CASE CAST(substr(u.others, 10, 8) AS INTEGER) % 2 WHEN 1 THEN 'not '
        ELSE '' END || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21))
        ELSE text END FROM ontodb_node WHERE id = t3.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = t3.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = CAST(substr(u.others, 10, 8) AS INTEGER) - CAST(substr(u.others, 10,
        8) AS INTEGER) % 2) || ' cannot both hold') FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_link t2 CROSS JOIN ontodb_link t3 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -13
        AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.object <> -1 AND t2.subject = w.subject
        AND t3.relation = CAST(substr(u.others, 10, 8) AS INTEGER) AND t3.object <> -1 AND t3.subject = w.subject
        AND NOT (t2.object = t3.object)
        ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
        (1099511627776 + coalesce(t2.step, 0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)) LIMIT 1;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_check_case_minus_12" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -12 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT next_round
        FROM ontodb_state), r.conclusion, w.subject, -1, -1, u.rule FROM ontodb_work w CROSS JOIN ontodb_premise u
        CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -12
        AND r.id = u.rule AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion
        AND f.subject = w.subject)
    ON CONFLICT DO NOTHING;
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
    SELECT w.relation, w.subject, -1, -1, 0 FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round = (SELECT next_round FROM ontodb_state)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: hasSSN Range xsd:string  (sisters.ttl:24)
CREATE TRIGGER "ontodb_check_case_minus_11" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -11 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:string') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -11
        AND n2.id = w.spelling AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token',
        'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'))
        ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: siblings Range Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_check_case_minus_9" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -9 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
        ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation) || ' needs ' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.spelling) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n WHERE n.id = r.conclusion))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -9 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.object)
        ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: siblings Domain Person  (sisters.ttl:19)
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

-- Gives a subject its NULL row, or takes it away.
CREATE VIEW ontodb_set_null_row (relation, subject, wanted) AS SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER "ontodb_set_null_row" INSTEAD OF INSERT ON "ontodb_set_null_row" BEGIN
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
    SELECT NEW.relation, NEW.subject, -1, -1, 0 WHERE NEW.wanted = 1;
  DELETE FROM ontodb_link WHERE NEW.wanted = 0 AND ontodb_link.relation = NEW.relation
      AND ontodb_link.subject = NEW.subject AND ontodb_link.object = -1;
END;

CREATE TRIGGER "ontodb_run_rules" INSTEAD OF INSERT ON "ontodb_run_rules"
WHEN (SELECT shortcut FROM ontodb_state) = 0 BEGIN
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_work w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.round >= (SELECT first_round FROM ontodb_state) LIMIT 1);
  INSERT INTO ontodb_rounds VALUES (NULL);
  UPDATE ontodb_state SET next_round = (SELECT this_round FROM ontodb_state), breach_rank = NULL;
  INSERT INTO ontodb_check
    SELECT DISTINCT u.shape FROM ontodb_work w CROSS JOIN ontodb_premise u
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape < 0 AND CASE u.probe
        WHEN 1 THEN (EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 2 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END))
        WHEN 3 THEN (EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
        WHEN u.probe_end = 0 THEN w.subject ELSE w.object END)) ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape;
  INSERT INTO ontodb_reject SELECT (SELECT breach_rule FROM ontodb_state), (SELECT told_relation FROM ontodb_state)
      WHERE (SELECT breach_rank FROM ontodb_state) IS NOT NULL;
  INSERT INTO ontodb_set_null_row
    SELECT DISTINCT w.relation, w.subject, 0 FROM ontodb_work w CROSS JOIN ontodb_link f
        WHERE (SELECT added_links FROM ontodb_state) = 1 AND w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND f.relation = w.relation AND f.subject = w.subject
        AND f.object = -1;
END;

CREATE TRIGGER "ontodb_welcome" INSTEAD OF INSERT ON "ontodb_welcome"
WHEN (SELECT shortcut FROM ontodb_state) = 1 BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT (SELECT change_no FROM ontodb_state), (SELECT this_round
        FROM ontodb_state), c.implied, w.subject, c.object, c.object, c.rule FROM ontodb_work w
        CROSS JOIN ontodb_closure c WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND c.relation = w.relation
        AND c.rule IS NOT NULL;
  INSERT INTO ontodb_member (relation, subject, asserted, rule, step)
    SELECT w.relation, w.subject, (w.rule IS NULL), w.rule, CASE
        WHEN w.rule IS NOT NULL THEN (SELECT step FROM ontodb_state) + row_number() OVER (ORDER BY w.round) END
        FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.object = 0;
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + changes();
  INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
    SELECT w.relation, w.subject, -1, -1, 0 FROM ontodb_work w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.object = -1;
  UPDATE ontodb_state SET first_round = 1, this_round = 1;
END;

CREATE TRIGGER "ontodb_check_name" INSTEAD OF INSERT ON "ontodb_check_name" BEGIN
  SELECT RAISE(ABORT, 'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >')
      WHERE (instr(NEW.name, ':') > 0
      AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(NEW.name, 1, length(iri)))
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 28) = '<http://example.org/sisters#'
      AND (NOT (instr(substr(NEW.name, 29), ':') = 0) OR substr(NEW.name, 29) = '>'))));
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_support_case_minus_12" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -12 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -12 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND wave = -1 AND support IS NULL;
END;

-- Rules like: siblings Range Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_support_case_minus_9" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -9 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -9 AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject)) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -9
      AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: siblings Domain Person  (sisters.ttl:19)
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

-- Rules like: Female SubClassOf Person  (sisters.ttl:13)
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

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_support_case_6" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 6 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member t2 WHERE r.conclusion = ontodb_doubt.relation
      AND u.rule = r.id AND u.place = 0 AND u.shape = 6 AND t1.relation = u.relation
      AND t1.subject = ontodb_doubt.subject AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER)
      AND t2.subject = ontodb_doubt.subject AND t1.asserted >= NEW.plainly AND t2.asserted >= NEW.plainly LIMIT 1)
      WHERE change_no = (SELECT change_no FROM ontodb_state) AND wave BETWEEN CASE
      WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END AND (SELECT wave FROM ontodb_state)
      AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TRIGGER "ontodb_support_case_10" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = 10 BEGIN
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 10
      AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject AND t1.object = ontodb_doubt.object
      AND t1.asserted >= NEW.plainly LIMIT 1) WHERE change_no = (SELECT change_no FROM ontodb_state)
      AND wave BETWEEN CASE WHEN NEW.plainly = 1 THEN (SELECT wave FROM ontodb_state) ELSE 0 END
      AND (SELECT wave FROM ontodb_state) AND state = 0 AND support IS NULL AND covered <= 1 - NEW.plainly;
  UPDATE ontodb_doubt SET state = 1 WHERE NEW.plainly = 1 AND change_no = (SELECT change_no FROM ontodb_state)
      AND wave = (SELECT wave FROM ontodb_state) AND support IS NOT NULL;
END;

-- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
CREATE TRIGGER "ontodb_spread_case_minus_12" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -12 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), r.conclusion, w.subject, -1, -1, -1, 4 FROM ontodb_doubt w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -12
        AND r.id = u.rule
    ON CONFLICT DO NOTHING;
END;

-- Rules like: siblings Range Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_spread_case_minus_9" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -9 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -9
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.object) AND f.relation = r.conclusion AND f.subject = w.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: siblings Domain Person  (sisters.ttl:19)
CREATE TRIGGER "ontodb_spread_case_minus_8" INSTEAD OF INSERT ON "ontodb_spread"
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

-- Rules like: Female SubClassOf Person  (sisters.ttl:13)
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

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_spread_case_6" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 6 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member t2 CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 6
        AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t2.subject = w.subject
        AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
CREATE TRIGGER "ontodb_spread_case_7" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 7 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member t1 CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 7
        AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS INTEGER) AND t1.subject = w.subject
        AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
CREATE TRIGGER "ontodb_spread_case_10" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = 10 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
        (SELECT wave FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_link f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = 10
        AND r.id = u.rule AND f.relation = r.conclusion AND f.subject = w.subject AND f.object = w.object
        AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

CREATE TRIGGER "ontodb_overdelete" INSTEAD OF INSERT ON "ontodb_overdelete" BEGIN
  UPDATE ontodb_state SET wave = (SELECT wave FROM ontodb_state) + 1;
  UPDATE ontodb_state SET (least_object, greatest_object) = (SELECT min(w.object), max(w.object) FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = (SELECT wave FROM ontodb_state)
      AND w.state = 0 LIMIT 1);
  INSERT INTO ontodb_waves VALUES (NULL);
  DELETE FROM ontodb_member WHERE (relation, subject) IN (SELECT w.relation, w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state IN (0, 2) AND w.object = 0);
  DELETE FROM ontodb_link WHERE (relation, subject, object) IN (SELECT w.relation, w.subject, w.object
      FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state IN (0, 2)
      AND w.object > 0);
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), w.relation, w.subject, -1, -1, -1, 4 FROM ontodb_doubt w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.object > 0
        AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = w.relation AND nullable = 1)
    ON CONFLICT DO NOTHING;
END;

CREATE TRIGGER "ontodb_settle" INSTEAD OF INSERT ON "ontodb_settle" BEGIN
  INSERT INTO ontodb_keep
    SELECT w.relation, w.subject, w.object, w.spelling, CASE w.state WHEN 1 THEN w.support END, w.stated
        FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND (w.state = 1 OR w.state = 3
        AND (w.stated = 1 OR EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object = w.object AND f.spelling <> w.spelling)));
  DELETE FROM ontodb_implied WHERE (relation, subject) IN (SELECT w.relation, w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.object = 0);
  UPDATE ontodb_held SET retry = 1 WHERE (SELECT scope FROM ontodb_state) <> 1 AND companion = 0
      AND (individual IN (SELECT w.subject FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.state = 0) OR individual IN (SELECT w.object FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0));
  INSERT INTO ontodb_set_null_row
    SELECT w.relation, w.subject, (w.support IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object <> -1)) FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.wave = -1
        AND (w.support IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation
        AND f.subject = w.subject AND f.object <> -1)) <> (EXISTS (SELECT 1 FROM ontodb_link f
        WHERE f.relation = w.relation AND f.subject = w.subject AND f.object = -1));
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
    WHERE u.shape = -9 AND l.object = h.individual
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
    WHERE u.shape = -9 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -9 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
FROM ontodb_held h JOIN ontodb_assertion a USING (relation, subject, object, change_no, seq)
  JOIN ontodb_file f ON f.id = a.file JOIN ontodb_predicate p ON p.id = h.relation - h.relation % 2
  JOIN ontodb_node s ON s.id = h.subject JOIN ontodb_node o ON o.id = h.spelling;

