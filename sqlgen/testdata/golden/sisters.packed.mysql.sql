DELIMITER //

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_apply(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = 5 THEN
    -- Rules like: Female SubClassOf Person  (sisters.ttl:13)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
          AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
          AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
  ELSEIF p_shape = 6 THEN
    -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 6
          AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
          AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
  ELSEIF p_shape = 7 THEN
    -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, 0, 0, u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round AND u.relation = w.relation AND u.shape = 7
          AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
          AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
          AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
  ELSEIF p_shape = 10 THEN
    -- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, w.object, w.spelling, u.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          WHERE w.change_no = @ontodb_change_no AND w.round BETWEEN @ontodb_first_round AND @ontodb_this_round
          AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule
          AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
          AND f.subject = w.subject AND f.object = w.object LOCK IN SHARE MODE) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
  END IF;
END//

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_check(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < -9 THEN
   IF p_shape < -13 THEN
    IF p_shape = -15 THEN
      -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY)
          WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
          AND u.shape = -15 AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
          AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
          AND NOT (t2.object = w.object) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
                (1099511627776 + coalesce(t1.step, 0)) + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)),
                u.rule, 30003, CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 10, 8) AS SIGNED) % 2
                WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = t2.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t2.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = CAST(substr(u.others, 10, 8) AS SIGNED) - CAST(substr(u.others, 10,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' and ',
                (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE),
                ' cannot both hold') INTO v_badness, v_rule, v_code, v_detail FROM ontodb_work w FORCE INDEX (PRIMARY)
                STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY)
                STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
                AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -15
                AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
                AND t2.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t2.object <> -1 AND t2.subject = w.subject
                AND NOT (t2.object = w.object) ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) *
                281474976710656 + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
                0)) + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -14 THEN
      -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
          WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
          AND u.shape = -14 AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
          AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1 AND t3.subject = w.subject
          AND NOT (w.object = t3.object) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t1.asserted) *
                (1099511627776 + coalesce(t1.step, 0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)),
                u.rule, 30003, CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = w.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' and ',
                (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 10, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t3.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = t3.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = CAST(substr(u.others, 10, 8) AS SIGNED) - CAST(substr(u.others, 10,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' cannot both hold') INTO v_badness, v_rule, v_code, v_detail
                FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
                WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
                AND u.shape = -14 AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
                AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1 AND t3.subject = w.subject
                AND NOT (w.object = t3.object) ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) *
                281474976710656 + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
                0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    END IF;
   ELSE
    IF p_shape = -13 THEN
      -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
          WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
          AND u.shape = -13 AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1
          AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1
          AND t3.subject = w.subject AND NOT (t2.object = t3.object) LOCK IN SHARE MODE) THEN
        BEGIN
          DECLARE v_more INT DEFAULT 1;
          DECLARE v_badness BIGINT;
          DECLARE v_rule BIGINT;
          DECLARE v_code BIGINT;
          DECLARE v_detail LONGTEXT CHARSET utf8mb4;
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;
            SELECT 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
                (1099511627776 + coalesce(t2.step, 0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step, 0)),
                u.rule, 30003, CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2
                WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
                WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
                WHERE id = t2.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
                ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t2.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
                FROM ontodb_predicate n WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' and ',
                (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 10, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
                ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
                ELSE text END FROM ontodb_node WHERE id = t3.subject LOCK IN SHARE MODE), CASE
                WHEN n.objects = '' THEN ')' ELSE CONCAT(', ',
                substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END
                FROM ontodb_node WHERE id = t3.spelling LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
                WHERE n.id = CAST(substr(u.others, 10, 8) AS SIGNED) - CAST(substr(u.others, 10,
                8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' cannot both hold') INTO v_badness, v_rule, v_code, v_detail
                FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
                STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_link t3 FORCE INDEX (PRIMARY)
                WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
                AND u.shape = -13 AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.object <> -1
                AND t2.subject = w.subject AND t3.relation = CAST(substr(u.others, 10, 8) AS SIGNED) AND t3.object <> -1
                AND t3.subject = w.subject AND NOT (t2.object = t3.object)
                ORDER BY 2251799813685248 + w.round + (w.rule IS NOT NULL) * 281474976710656 + (1 - t2.asserted) *
                (1099511627776 + coalesce(t2.step, 0)) + (1 - t3.asserted) * (1099511627776 + coalesce(t3.step,
                0)) LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -12 THEN
      -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT @ontodb_change_no, @ontodb_next_round, r.conclusion, w.subject, -1, -1, u.rule
            FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
            WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round AND u.relation = w.relation
            AND u.shape = -12 AND r.id = u.rule
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
            AND f.subject = w.subject LOCK IN SHARE MODE) LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_work.change_no = ontodb_work.change_no;
      INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
        SELECT w.relation, w.subject, -1, -1, 0 FROM ontodb_work w FORCE INDEX (PRIMARY)
            WHERE w.change_no = @ontodb_change_no AND w.round = @ontodb_next_round LOCK IN SHARE MODE
        ON DUPLICATE KEY UPDATE ontodb_link.relation = ontodb_link.relation;
    ELSEIF p_shape = -11 THEN
      -- Rules like: hasSSN Range xsd:string  (sisters.ttl:24)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_node n2 WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -11 AND n2.id = w.spelling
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
                AND u.relation = w.relation AND u.shape = -11 AND n2.id = w.spelling
                AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
                'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK
                IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < -3 THEN
    IF p_shape = -9 THEN
      -- Rules like: siblings Range Person  (sisters.ttl:19)
      IF EXISTS (SELECT 1 FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
          STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape = -9 AND r.id = u.rule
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
                AND u.shape = -9 AND r.id = u.rule
                AND NOT EXISTS (SELECT 1 FROM ontodb_member f FORCE INDEX (PRIMARY) WHERE f.relation = r.conclusion
                AND f.subject = w.object LOCK IN SHARE MODE)
                ORDER BY 3377699720527872 + w.round + (w.rule IS NOT NULL) * 281474976710656 LIMIT 1 LOCK IN SHARE MODE;
          END;
          IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
        END;
      END IF;
    ELSEIF p_shape = -8 THEN
      -- Rules like: siblings Domain Person  (sisters.ttl:19)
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

-- Gives a subject its NULL row, or takes it away.
CREATE PROCEDURE ontodb_set_null_row(p_relation BIGINT, p_subject BIGINT, p_wanted BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_wanted = 1 THEN
    INSERT INTO ontodb_link (relation, subject, object, spelling, asserted) VALUES (p_relation, p_subject, -1, -1, 0);
  END IF;
  IF p_wanted = 0 THEN
    DELETE FROM ontodb_link WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject
        AND ontodb_link.object = -1;
  END IF;
END//

-- Runs the rules and the constraints over the waiting facts.
CREATE PROCEDURE ontodb_run_rules() SQL SECURITY INVOKER
BEGIN
  IF @ontodb_shortcut = 0 THEN
    BEGIN
      DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
      SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object
          FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.round >= @ontodb_first_round LIMIT 1 LOCK IN SHARE MODE;
    END;
    CALL ontodb_rounds();
    SET @ontodb_next_round = @ontodb_this_round, @ontodb_breach_rank = NULL;
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_shape BIGINT;
      DECLARE v_rows CURSOR FOR SELECT DISTINCT u.shape FROM ontodb_work w FORCE INDEX (PRIMARY)
          STRAIGHT_JOIN ontodb_premise u WHERE w.change_no = @ontodb_change_no AND w.round < @ontodb_next_round
          AND u.relation = w.relation AND u.shape < 0 AND CASE u.probe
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
        IF v_more THEN CALL ontodb_check(v_shape); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
    IF @ontodb_breach_rank IS NOT NULL THEN
      CALL ontodb_reject(@ontodb_breach_rule, @ontodb_told_relation);
    END IF;
    IF @ontodb_added_links = 1 THEN
      BEGIN
        DECLARE v_more INT DEFAULT 1;
        DECLARE v_relation BIGINT;
        DECLARE v_subject BIGINT;
        DECLARE v_wanted BIGINT;
        DECLARE v_rows CURSOR FOR SELECT DISTINCT w.relation, w.subject, 0 FROM ontodb_work w FORCE INDEX (PRIMARY)
            STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
            AND w.round < @ontodb_next_round AND f.relation = w.relation AND f.subject = w.subject
            AND f.object = -1 LOCK IN SHARE MODE;
        OPEN v_rows;
        WHILE v_more DO
          BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
              v_wanted; END;
          IF v_more THEN CALL ontodb_set_null_row(v_relation, v_subject, v_wanted); END IF;
        END WHILE;
        CLOSE v_rows;
      END;
    END IF;
  END IF;
END//

-- Gives a new individual all that its first class implies.
CREATE PROCEDURE ontodb_welcome() SQL SECURITY INVOKER
BEGIN
  IF @ontodb_shortcut = 1 THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT @ontodb_change_no, @ontodb_this_round, c.implied, w.subject, c.object, c.object, c.rule
          FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_closure c WHERE w.change_no = @ontodb_change_no
          AND c.relation = w.relation AND c.rule IS NOT NULL LOCK IN SHARE MODE;
    INSERT INTO ontodb_member (relation, subject, asserted, rule)
      SELECT w.relation, w.subject, (w.rule IS NULL), w.rule FROM ontodb_work w FORCE INDEX (PRIMARY)
          WHERE w.change_no = @ontodb_change_no AND w.object = 0 LOCK IN SHARE MODE;
    INSERT INTO ontodb_link (relation, subject, object, spelling, asserted)
      SELECT w.relation, w.subject, -1, -1, 0 FROM ontodb_work w FORCE INDEX (PRIMARY)
          WHERE w.change_no = @ontodb_change_no AND w.object = -1 LOCK IN SHARE MODE;
    SET @ontodb_first_round = 1, @ontodb_this_round = 1;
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
      AND NOT (CAST(substr(p_name, 1, 28) AS BINARY) = '<http://example.org/sisters#'
      AND (NOT (instr(substr(p_name, 29), ':') = 0) OR substr(p_name, 29) = '>')))) THEN
    CALL ontodb_refuse(30008, 'bad row',
        'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
END//

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE PROCEDURE ontodb_support(p_shape BIGINT, p_plainly BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < 5 THEN
   IF p_shape = -12 THEN
     -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
     IF p_plainly = 0 THEN
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation
           AND u.rule = r.id AND u.place = 0 AND u.shape = -12 AND t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject LIMIT 1 LOCK IN SHARE MODE) WHERE change_no = @ontodb_change_no
           AND wave = -1 AND support IS NULL;
     END IF;
   ELSEIF p_shape = -9 THEN
     -- Rules like: siblings Range Person  (sisters.ttl:19)
     IF p_plainly = 0 THEN
       UPDATE ontodb_doubt SET needed = (EXISTS (SELECT 1 FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
           AND u.rule = r.id AND u.place = 0 AND u.shape = -9 AND t1.relation = u.relation
           AND t1.object = ontodb_doubt.subject LOCK IN SHARE MODE)) WHERE change_no = @ontodb_change_no AND state = 0
           AND needed = 0;
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
           STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (ontodb_link_index_1) WHERE r.conclusion = ontodb_doubt.relation
           AND u.rule = r.id AND u.place = 0 AND u.shape = -9 AND t1.relation = u.relation
           AND t1.object = ontodb_doubt.subject
           AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
           AND i.subject = ontodb_doubt.subject LOCK IN SHARE MODE) LIMIT 1 LOCK IN SHARE MODE)
           WHERE change_no = @ontodb_change_no AND state = 0 AND needed = 1 AND support IS NULL;
     END IF;
   ELSEIF p_shape = -8 THEN
     -- Rules like: siblings Domain Person  (sisters.ttl:19)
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
   END IF;
  ELSE
   IF p_shape = 5 THEN
     -- Rules like: Female SubClassOf Person  (sisters.ttl:13)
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
   ELSEIF p_shape = 6 THEN
     -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
     UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY)
         WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id AND u.place = 0 AND u.shape = 6
         AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
         AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = ontodb_doubt.subject
         AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
         WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
         AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
     IF p_plainly = 1 THEN
       UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
           AND support IS NOT NULL;
     END IF;
   ELSEIF p_shape = 10 THEN
     -- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
     UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r STRAIGHT_JOIN ontodb_premise u
         STRAIGHT_JOIN ontodb_link t1 FORCE INDEX (PRIMARY) WHERE r.conclusion = ontodb_doubt.relation AND u.rule = r.id
         AND u.place = 0 AND u.shape = 10 AND t1.relation = u.relation AND t1.subject = ontodb_doubt.subject
         AND t1.object = ontodb_doubt.object AND t1.asserted >= p_plainly LIMIT 1 LOCK IN SHARE MODE)
         WHERE change_no = @ontodb_change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN @ontodb_wave ELSE 0 END
         AND @ontodb_wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
     IF p_plainly = 1 THEN
       UPDATE ontodb_doubt SET state = 1 WHERE change_no = @ontodb_change_no AND wave = @ontodb_wave
           AND support IS NOT NULL;
     END IF;
   END IF;
  END IF;
END//

-- Doubts what the rules of one shape have inferred from the latest wave.
CREATE PROCEDURE ontodb_spread(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape < 5 THEN
   IF p_shape = -12 THEN
     -- Rules like: Person SubClassOf hasSSN exactly 1  (sisters.ttl:25)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
       SELECT @ontodb_change_no, r.conclusion, w.subject, -1, -1, -1, 4 FROM ontodb_doubt w
           STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r WHERE w.change_no = @ontodb_change_no
           AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -12
           AND r.id = u.rule LOCK IN SHARE MODE
       ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
   ELSEIF p_shape = -9 THEN
     -- Rules like: siblings Range Person  (sisters.ttl:19)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
           FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
           STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
           AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -9 AND r.id = u.rule
           AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
           AND i.subject = w.object LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.object
           AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
       ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
   ELSEIF p_shape = -8 THEN
     -- Rules like: siblings Domain Person  (sisters.ttl:19)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
           FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
           STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
           AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = -8 AND r.id = u.rule
           AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
           AND i.subject = w.subject LOCK IN SHARE MODE) AND f.relation = r.conclusion AND f.subject = w.subject
           AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
       ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
   END IF;
  ELSE
   IF p_shape = 5 THEN
     -- Rules like: Female SubClassOf Person  (sisters.ttl:13)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
           FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
           STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
           AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
           AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
           AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
       ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
   ELSEIF p_shape = 6 THEN
     -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
           FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
           STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY)
           WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
           AND u.shape = 6 AND r.id = u.rule AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
           AND t2.subject = w.subject AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
           AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
       ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
   ELSEIF p_shape = 7 THEN
     -- Rules like: Person SubClassOf Female or Male  (sisters.ttl:17)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
           FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
           STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY)
           WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation
           AND u.shape = 7 AND r.id = u.rule AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED)
           AND t1.subject = w.subject AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
           AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
       ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
   ELSEIF p_shape = 10 THEN
     -- Rules like: sisters SubPropertyOf siblings  (sisters.ttl:20)
     INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
       SELECT @ontodb_change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule,
           @ontodb_wave + 1, 0 FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
           STRAIGHT_JOIN ontodb_link f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
           AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 10 AND r.id = u.rule
           AND f.relation = r.conclusion AND f.subject = w.subject AND f.object = w.object AND f.asserted = 0
           AND (f.rule IS NULL OR f.rule = u.rule) LOCK IN SHARE MODE
       ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
   END IF;
  END IF;
END//

-- Deletes the withdrawn facts, and all that may rest on them.
CREATE PROCEDURE ontodb_overdelete() SQL SECURITY INVOKER
BEGIN
  SET @ontodb_wave = @ontodb_wave + 1;
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_least_object = NULL, @ontodb_greatest_object = NULL;
    SELECT min(w.object), max(w.object) INTO @ontodb_least_object, @ontodb_greatest_object FROM ontodb_doubt w
        WHERE w.change_no = @ontodb_change_no AND w.wave = @ontodb_wave AND w.state = 0 LIMIT 1 LOCK IN SHARE MODE;
  END;
  CALL ontodb_waves();
  DELETE ontodb_member FROM ontodb_doubt w STRAIGHT_JOIN ontodb_member FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no AND w.state IN (0, 2) AND w.object = 0
      AND ontodb_member.relation = w.relation AND ontodb_member.subject = w.subject;
  DELETE ontodb_link FROM ontodb_doubt w STRAIGHT_JOIN ontodb_link FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no AND w.state IN (0, 2) AND w.object > 0 AND ontodb_link.relation = w.relation
      AND ontodb_link.subject = w.subject AND ontodb_link.object = w.object;
  INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
    SELECT @ontodb_change_no, w.relation, w.subject, -1, -1, -1, 4 FROM ontodb_doubt w
        WHERE w.change_no = @ontodb_change_no AND w.state = 0 AND w.object > 0
        AND EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = w.relation
        AND nullable = 1 LOCK IN SHARE MODE) LOCK IN SHARE MODE
    ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
END//

-- Acts on what a retraction has changed.
CREATE PROCEDURE ontodb_settle() SQL SECURITY INVOKER
BEGIN
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_support BIGINT;
    DECLARE v_stated BIGINT;
    DECLARE v_rows CURSOR FOR SELECT w.relation, w.subject, w.object, w.spelling, CASE w.state
        WHEN 1 THEN w.support END, w.stated FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
        AND (w.state = 1 OR w.state = 3
        AND (w.stated = 1 OR EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = w.relation
        AND f.subject = w.subject AND f.object = w.object
        AND f.spelling <> w.spelling LOCK IN SHARE MODE))) LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
          v_spelling, v_support, v_stated; END;
      IF v_more THEN CALL ontodb_keep(v_relation, v_subject, v_object, v_spelling, v_support, v_stated); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  DELETE ontodb_implied FROM ontodb_doubt w STRAIGHT_JOIN ontodb_implied FORCE INDEX (PRIMARY)
      WHERE w.change_no = @ontodb_change_no AND w.state = 0 AND w.object = 0 AND ontodb_implied.relation = w.relation
      AND ontodb_implied.subject = w.subject;
  IF @ontodb_scope <> 1 THEN
    UPDATE ontodb_held SET retry = 1 WHERE companion = 0
        AND (individual IN (SELECT w.subject FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no AND w.state = 0)
        OR individual IN (SELECT w.object FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
        AND w.state = 0)) LIMIT 9223372036854775807;
  END IF;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_wanted BIGINT;
    DECLARE v_rows CURSOR FOR SELECT w.relation, w.subject, (w.support IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY) WHERE f.relation = w.relation
        AND f.subject = w.subject AND f.object <> -1 LOCK IN SHARE MODE)) FROM ontodb_doubt w
        WHERE w.change_no = @ontodb_change_no AND w.wave = -1
        AND (w.support IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY)
        WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object <> -1 LOCK IN SHARE MODE)) <> (EXISTS (SELECT 1 FROM ontodb_link f FORCE INDEX (PRIMARY)
        WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object = -1 LOCK IN SHARE MODE)) LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject,
          v_wanted; END;
      IF v_more THEN CALL ontodb_set_null_row(v_relation, v_subject, v_wanted); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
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
    WHERE u.shape = -9 AND l.object = h.individual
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
    WHERE u.shape = -9 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT CONCAT(n.name, '(', ls.text, ', ', lo.text, ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -9 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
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
  CALL ontodb_enter(p_relation, CASE WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/sisters#'
      AND CHAR_LENGTH(substr(p_subject, 28)) > 0
      AND substr(p_subject, 28) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 28)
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
    WHEN CAST(substr(p_subject, 1, 27) AS BINARY) = 'http://example.org/sisters#' THEN CONCAT('<', p_subject, '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/sisters#'
        AND CHAR_LENGTH(substr(p_object, 28)) > 0
        AND substr(p_object, 28) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 28)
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
    WHEN CAST(substr(p_object, 1, 27) AS BINARY) = 'http://example.org/sisters#' THEN CONCAT('<', p_object, '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  CALL ontodb_take((SELECT id FROM ontodb_file
      WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, @ontodb_subject_node, @ontodb_object_node,
      @ontodb_object_spelling);
  CALL ontodb_finish();
END//

DELIMITER ;

