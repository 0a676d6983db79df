-- Rules like: Teacher SubClassOf Person  (school.ttl:12)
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

-- Rules like: teaches Range Pupil  (school.ttl:16)
CREATE TRIGGER "ontodb_check_case_minus_8" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_breach
    SELECT 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30002,
        ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation) || ' needs ' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.spelling) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n WHERE n.id = r.conclusion))
        FROM ontodb_work w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.round < (SELECT next_round FROM ontodb_state)
        AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
        AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion AND f.subject = w.object)
        ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: fullname Range xsd:string  (school.ttl:15)
CREATE TRIGGER "ontodb_check_case_minus_7" INSTEAD OF INSERT ON "ontodb_check"
WHEN NEW.shape = -7 BEGIN
  INSERT INTO ontodb_breach
    SELECT 0 + w.round + (w.rule IS NOT NULL) * 281474976710656, u.rule, 30004,
        ((SELECT ((CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END || n.name) || '(' || (SELECT CASE
        WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END FROM ontodb_node
        WHERE id = w.subject) || CASE WHEN n.objects = '' THEN ')'
        ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || substr(text, -21)) ELSE text END
        FROM ontodb_node WHERE id = w.spelling), 1, 200) || ')') END) FROM ontodb_predicate n
        WHERE n.id = u.relation - u.relation % 2) || ' is outside xsd:string') FROM ontodb_work w
        CROSS JOIN ontodb_premise u CROSS JOIN ontodb_node n2 WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.round < (SELECT next_round FROM ontodb_state) AND u.relation = w.relation AND u.shape = -7
        AND n2.id = w.spelling AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token',
        'xsd:language', 'xsd:Name', 'xsd:NCName', 'xsd:NMTOKEN'))
        ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1;
END;

-- Rules like: fullname Domain Person  (school.ttl:15)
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
      OR substr(NEW.name, 1, 31) = 'http://purl.obolibrary.org/obo/' AND substr(NEW.name, 32) GLOB '[A-Z]*_?*'
      AND substr(NEW.name, 32) NOT GLOB '*[/#]*'
      AND substr(substr(NEW.name, 32), 1, instr(substr(NEW.name, 32), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'
      OR (substr(NEW.name, 1, 8) = '<http://' OR substr(NEW.name, 1, 9) = '<https://')
      AND NOT (substr(NEW.name, 1, 27) = '<http://example.org/school#'
      AND (NOT (instr(substr(NEW.name, 28), ':') = 0) OR substr(NEW.name, 28) = '>'))));
END;

-- Rules like: teaches Range Pupil  (school.ttl:16)
CREATE TRIGGER "ontodb_support_case_minus_8" INSTEAD OF INSERT ON "ontodb_support"
WHEN NEW.shape = -8 BEGIN
  UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r CROSS JOIN ontodb_premise u
      CROSS JOIN ontodb_link t1 WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0
      AND u.shape = -8 AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject)) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 0;
  UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r CROSS JOIN ontodb_premise u CROSS JOIN ontodb_link t1
      WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = -8
      AND t1.relation = u.relation AND t1.object = ontodb_doubt.subject
      AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
      AND i.subject = ontodb_doubt.subject) LIMIT 1) WHERE NEW.plainly = 0
      AND change_no = (SELECT change_no FROM ontodb_state) AND state = 0 AND needed = 1 AND support IS NULL;
END;

-- Rules like: fullname Domain Person  (school.ttl:15)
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

-- Rules like: Teacher SubClassOf Person  (school.ttl:12)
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

-- Rules like: teaches Range Pupil  (school.ttl:16)
CREATE TRIGGER "ontodb_spread_case_minus_8" INSTEAD OF INSERT ON "ontodb_spread"
WHEN NEW.shape = -8 BEGIN
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
    SELECT (SELECT change_no FROM ontodb_state), f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, (SELECT wave
        FROM ontodb_state) + 1, 0 FROM ontodb_doubt w CROSS JOIN ontodb_premise u CROSS JOIN ontodb_rule r
        CROSS JOIN ontodb_member f WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND w.wave = (SELECT wave FROM ontodb_state) AND w.state = 0 AND u.relation = w.relation AND u.shape = -8
        AND r.id = u.rule AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
        AND i.subject = w.object) AND f.relation = r.conclusion AND f.subject = w.object AND f.asserted = 0
        AND (f.rule IS NULL OR f.rule = u.rule)
    ON CONFLICT DO NOTHING;
END;

-- Rules like: fullname Domain Person  (school.ttl:15)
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

-- Rules like: Teacher SubClassOf Person  (school.ttl:12)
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

