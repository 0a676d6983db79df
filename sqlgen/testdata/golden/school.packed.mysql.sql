DELIMITER //

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_apply(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = 5 THEN
    -- Rules like: Teacher SubClassOf Person  (school.ttl:12)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
          AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
          AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
  END IF;
END//

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_check(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < -4 THEN
   IF p_shape = -8 THEN
     -- Rules like: teaches Range Pupil  (school.ttl:16)
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
         AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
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
               AND u.shape = -8 AND r.id = u.rule
               AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
               AND f.subject = w.object LOCK IN SHARE MODE)
               ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -7 THEN
     -- Rules like: fullname Range xsd:string  (school.ttl:15)
     IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
         AND u.relation = w.relation AND u.shape = -7 AND n2.id = w.spelling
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
               AND u.shape = -7 AND n2.id = w.spelling
               AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
               'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK
               IN SHARE MODE;
         END;
         IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
       END;
     END IF;
   ELSEIF p_shape = -6 THEN
     -- Rules like: fullname Domain Person  (school.ttl:15)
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
      OR CAST(substr(p_name, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
      AND substr(p_name, 32) REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$'
      OR (CAST(substr(p_name, 1, 8) AS BINARY) = '<http://' OR CAST(substr(p_name, 1, 9) AS BINARY) = '<https://')
      AND NOT (CAST(substr(p_name, 1, 27) AS BINARY) = '<http://example.org/school#'
      AND (NOT (instr(substr(p_name, 28), ':') = 0) OR substr(p_name, 28) = '>')))) THEN
    CALL ontodb_refuse(30008, 'bad row',
        'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
END//

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE PROCEDURE ontodb_support(p_shape BIGINT, p_plainly BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = -8 THEN
    -- Rules like: teaches Range Pupil  (school.ttl:16)
    IF p_plainly = 0 THEN
      UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = -8 AND t1.relation = u.relation
          AND t1.object = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
          AND needed = 0;
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
          AND u.rule = r.id AND u.place = 0 AND u.shape = -8 AND t1.relation = u.relation
          AND t1.object = ontodb_doubt.subject
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
          AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
    END IF;
  ELSEIF p_shape = -6 THEN
    -- Rules like: fullname Domain Person  (school.ttl:15)
    IF p_plainly = 0 THEN
      UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
          AND u.place = 0 AND u.shape = -6 AND t1.relation = u.relation AND t1.object <> -1
          AND t1.subject = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
          AND needed = 0;
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
          AND u.place = 0 AND u.shape = -6 AND t1.relation = u.relation AND t1.object <> -1
          AND t1.subject = ontodb_doubt.subject
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
          AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
          WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
    END IF;
  ELSEIF p_shape = 5 THEN
    -- Rules like: Teacher SubClassOf Person  (school.ttl:12)
    UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
        STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
        AND u.place = 0 AND u.shape = 5 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
        AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
        AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END AND @ontodb_wave AND state = 0
        AND support IS NULL AND covered <= 1 - p_plainly;
    IF p_plainly = 1 THEN
      UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
          AND support IS NOT NULL;
    END IF;
  END IF;
END//

-- Doubts what the rules of one shape have inferred from the latest wave.
CREATE PROCEDURE ontodb_spread(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = -8 THEN
    -- Rules like: teaches Range Pupil  (school.ttl:16)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
          AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
          AND i.subject = w.object LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.object
          AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  ELSEIF p_shape = -6 THEN
    -- Rules like: fullname Domain Person  (school.ttl:15)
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
    -- Rules like: Teacher SubClassOf Person  (school.ttl:12)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
          AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
          AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
  END IF;
END//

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
  CALL ontodb_enter(p_relation, CASE WHEN CAST(substr(p_subject, 1, 26) AS BINARY) = 'http://example.org/school#'
      AND CHAR_LENGTH(substr(p_subject, 27)) > 0
      AND substr(p_subject, 27) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 27)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT (CAST(substr(p_subject, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT (CAST(substr(p_subject, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_')
        AND NOT (CAST(substr(p_subject, 1,
        39) AS BINARY) = 'http://purl.obolibrary.org/obo/faculty_') THEN INSERT(substr(p_subject, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:',
        substr(p_subject, 38))
    WHEN CAST(substr(p_subject, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:',
        substr(p_subject, 34))
    WHEN CAST(substr(p_subject, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:',
        substr(p_subject, 31))
    WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/faculty#' THEN CONCAT('faculty:',
        substr(p_subject, 28))
    WHEN CAST(substr(p_subject, 1, 26) AS BINARY) = 'http://example.org/school#' THEN CONCAT('<', p_subject, '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 26) AS BINARY) = 'http://example.org/school#'
        AND CHAR_LENGTH(substr(p_object, 27)) > 0
        AND substr(p_object, 27) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 27)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT (CAST(substr(p_object, 1, 36) AS BINARY) = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT (CAST(substr(p_object, 1, 35) AS BINARY) = 'http://purl.obolibrary.org/obo/owl_')
        AND NOT (CAST(substr(p_object, 1,
        39) AS BINARY) = 'http://purl.obolibrary.org/obo/faculty_') THEN INSERT(substr(p_object, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 37) AS BINARY) = 'http://www.w3.org/2000/01/rdf-schema#' THEN CONCAT('rdfs:',
        substr(p_object, 38))
    WHEN CAST(substr(p_object, 1, 33) AS BINARY) = 'http://www.w3.org/2001/XMLSchema#' THEN CONCAT('xsd:',
        substr(p_object, 34))
    WHEN CAST(substr(p_object, 1, 30) AS BINARY) = 'http://www.w3.org/2002/07/owl#' THEN CONCAT('owl:',
        substr(p_object, 31))
    WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/faculty#' THEN CONCAT('faculty:',
        substr(p_object, 28))
    WHEN CAST(substr(p_object, 1, 26) AS BINARY) = 'http://example.org/school#' THEN CONCAT('<', p_object, '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  CALL ontodb_take((SELECT id FROM ontodb_file
      WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, @ontodb_subject_node, @ontodb_object_node,
      @ontodb_object_spelling);
  CALL ontodb_finish();
END//

DELIMITER ;

