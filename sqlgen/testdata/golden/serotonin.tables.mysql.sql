-- GO:0001820 'serotonin secretion'
--   GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
--   GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
CREATE TABLE `go_0001820` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_5 FOREIGN KEY (id) REFERENCES `go_0046903` (id),
  CONSTRAINT ontodb_rule_7 FOREIGN KEY (id) REFERENCES `go_0007269` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not GO:0001820 'serotonin secretion'
CREATE TABLE `_go_0001820` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- GO:0007269 'neurotransmitter secretion'
--   GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
CREATE TABLE `go_0007269` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id),
  CONSTRAINT ontodb_rule_3 FOREIGN KEY (id) REFERENCES `go_0046903` (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not GO:0007269 'neurotransmitter secretion'
--   GO:0001820 SubClassOf GO:0007269  (serotonin.obo:19)
CREATE TABLE `_go_0007269` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- GO:0046903 'secretion'
CREATE TABLE `go_0046903` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

-- not GO:0046903 'secretion'
--   GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
--   GO:0001820 SubClassOf GO:0046903  (serotonin.obo:18)
CREATE TABLE `_go_0046903` (
  id VARCHAR(381) NOT NULL,
  asserted TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */;

DELIMITER //

CREATE TRIGGER `ontodb_4_go_0001820_before_insert` BEFORE INSERT ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_insert(4, NEW.id, '', '', '', NEW.asserted);
END IF//

CREATE TRIGGER `ontodb_4_go_0001820_after_insert` AFTER INSERT ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_insert(4, NEW.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_4_go_0001820_before_update` BEFORE UPDATE ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_update(4, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NOT (NEW.id <=> OLD.id)));
END IF//

CREATE TRIGGER `ontodb_4_go_0001820_before_delete` BEFORE DELETE ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_delete(4, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_4_go_0001820_after_delete` AFTER DELETE ON `go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_delete(4, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_5_not_go_0001820_before_insert` BEFORE INSERT ON `_go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_insert(5, NEW.id, '', '', '', NEW.asserted);
END IF//

CREATE TRIGGER `ontodb_5_not_go_0001820_after_insert` AFTER INSERT ON `_go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_insert(5, NEW.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_5_not_go_0001820_before_update` BEFORE UPDATE ON `_go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_update(5, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NOT (NEW.id <=> OLD.id)));
END IF//

CREATE TRIGGER `ontodb_5_not_go_0001820_before_delete` BEFORE DELETE ON `_go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_delete(5, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_5_not_go_0001820_after_delete` AFTER DELETE ON `_go_0001820` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_delete(5, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_before_insert` BEFORE INSERT ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_insert(6, NEW.id, '', '', '', NEW.asserted);
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_after_insert` AFTER INSERT ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_insert(6, NEW.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_before_update` BEFORE UPDATE ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_update(6, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NOT (NEW.id <=> OLD.id)));
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_before_delete` BEFORE DELETE ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_delete(6, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_6_go_0007269_after_delete` AFTER DELETE ON `go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_delete(6, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_before_insert` BEFORE INSERT ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_insert(7, NEW.id, '', '', '', NEW.asserted);
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_after_insert` AFTER INSERT ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_insert(7, NEW.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_before_update` BEFORE UPDATE ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_update(7, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NOT (NEW.id <=> OLD.id)));
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_before_delete` BEFORE DELETE ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_delete(7, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_7_not_go_0007269_after_delete` AFTER DELETE ON `_go_0007269` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_delete(7, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_8_go_0046903_before_insert` BEFORE INSERT ON `go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_insert(8, NEW.id, '', '', '', NEW.asserted);
END IF//

CREATE TRIGGER `ontodb_8_go_0046903_after_insert` AFTER INSERT ON `go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_insert(8, NEW.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_8_go_0046903_before_update` BEFORE UPDATE ON `go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_update(8, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NOT (NEW.id <=> OLD.id)));
END IF//

CREATE TRIGGER `ontodb_8_go_0046903_before_delete` BEFORE DELETE ON `go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_delete(8, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_8_go_0046903_after_delete` AFTER DELETE ON `go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_delete(8, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_before_insert` BEFORE INSERT ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_insert(9, NEW.id, '', '', '', NEW.asserted);
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_after_insert` AFTER INSERT ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_insert(9, NEW.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_before_update` BEFORE UPDATE ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_update(9, OLD.id, '', '', '', OLD.asserted, NEW.asserted, (NOT (NEW.id <=> OLD.id)));
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_before_delete` BEFORE DELETE ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_before_delete(9, OLD.id, '', '', '');
END IF//

CREATE TRIGGER `ontodb_9_not_go_0046903_after_delete` AFTER DELETE ON `_go_0046903` FOR EACH ROW
IF @ontodb_bulk IS NULL AND NOT (@ontodb_quiet <=> NOW(6) + 0) THEN
  CALL ontodb_after_delete(9, OLD.id, '', '', '');
END IF//

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE PROCEDURE ontodb_apply(p_shape BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = 5 THEN
    -- Rules like: GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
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
          SELECT 1125899906842624 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
              CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
              ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = t1.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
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
              AND t1.object = w.object ORDER BY 1125899906842624 + w.round + (1 - t1.asserted) *
              (1099511627776 + coalesce(t1.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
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
          SELECT 1125899906842624 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
              CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
              WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
              WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
              ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = w.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
              FROM ontodb_predicate n WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
              (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
              ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = t2.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
              ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = t2.spelling LOCK IN SHARE MODE), 1, 200), ')') END)
              FROM ontodb_predicate n WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
              8) AS SIGNED) % 2 LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
              STRAIGHT_JOIN ontodb_link t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
              AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -3
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
              AND t2.object = w.object ORDER BY 1125899906842624 + w.round + (1 - t2.asserted) *
              (1099511627776 + coalesce(t2.step, 0)) LIMIT 1 LOCK IN SHARE MODE;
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
          SELECT 1125899906842624 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
              CONCAT((SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
              ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = t1.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
              ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
              WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
              8) AS SIGNED) % 2 LOCK IN SHARE MODE), ' contradicts ',
              (SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
              WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
              WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
              ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
              WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
              STRAIGHT_JOIN ontodb_member t1 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
              AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -2
              AND t1.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t1.subject = w.subject
              ORDER BY 1125899906842624 + w.round + (1 - t1.asserted) * (1099511627776 + coalesce(t1.step,
              0)) LIMIT 1 LOCK IN SHARE MODE;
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
          SELECT 1125899906842624 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
              CONCAT((SELECT CONCAT(CONCAT(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END, n.name), '(', (SELECT CASE
              WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21)) ELSE text END FROM ontodb_node
              WHERE id = w.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
              ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
              WHERE n.id = u.relation - u.relation % 2 LOCK IN SHARE MODE), ' contradicts ',
              (SELECT CONCAT(CONCAT(CASE CAST(substr(u.others, 1, 8) AS SIGNED) % 2 WHEN 1 THEN 'not '
              ELSE '' END, n.name), '(', (SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = t2.subject LOCK IN SHARE MODE), CASE WHEN n.objects = '' THEN ')'
              ELSE CONCAT(', ', substr((SELECT CASE WHEN CHAR_LENGTH(text) > 24 THEN CONCAT('...', substr(text, -21))
              ELSE text END FROM ontodb_node WHERE id = 0 LOCK IN SHARE MODE), 1, 200), ')') END) FROM ontodb_predicate n
              WHERE n.id = CAST(substr(u.others, 1, 8) AS SIGNED) - CAST(substr(u.others, 1,
              8) AS SIGNED) % 2 LOCK IN SHARE MODE)) INTO v_badness, v_rule, v_code, v_detail
              FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_premise u
              STRAIGHT_JOIN ontodb_member t2 FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
              AND w.round < @ontodb_next_round AND u.relation = w.relation AND u.shape = -1
              AND t2.relation = CAST(substr(u.others, 1, 8) AS SIGNED) AND t2.subject = w.subject
              ORDER BY 1125899906842624 + w.round + (1 - t2.asserted) * (1099511627776 + coalesce(t2.step,
              0)) LIMIT 1 LOCK IN SHARE MODE;
        END;
        IF v_more THEN CALL ontodb_breach(v_badness, v_rule, v_code, v_detail); END IF;
      END;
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
      AND NOT (CAST(substr(p_name, 1, 46) AS BINARY) = '<http://purl.obolibrary.org/obo/serotonin.owl#'
      AND (NOT (instr(substr(p_name, 47), ':') = 0) OR substr(p_name, 47) = '>')))) THEN
    CALL ontodb_refuse(30008, 'bad row',
        'write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >', NULL);
  END IF;
END//

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE PROCEDURE ontodb_support(p_shape BIGINT, p_plainly BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_shape = 5 THEN
    -- Rules like: GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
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
  IF p_shape = 5 THEN
    -- Rules like: GO:0007269 SubClassOf GO:0046903  (serotonin.obo:13)
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT @ontodb_change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, @ontodb_wave + 1, 0
          FROM ontodb_doubt w STRAIGHT_JOIN ontodb_premise u STRAIGHT_JOIN ontodb_rule r
          STRAIGHT_JOIN ontodb_member f FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no
          AND w.wave = @ontodb_wave AND w.state = 0 AND u.relation = w.relation AND u.shape = 5 AND r.id = u.rule
          AND f.relation = r.conclusion AND f.subject = w.subject AND f.asserted = 0
          AND (f.rule IS NULL OR f.rule = u.rule)
          AND (@ontodb_scope <> 1 OR EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = f.relation - f.relation % 2
          AND hidden = 1 LOCK IN SHARE MODE)) LOCK IN SHARE MODE
      ON DUPLICATE KEY UPDATE ontodb_doubt.change_no = ontodb_doubt.change_no;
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
  CALL ontodb_enter(p_relation, CASE
      WHEN CAST(substr(p_subject, 1, 45) AS BINARY) = 'http://purl.obolibrary.org/obo/serotonin.owl#'
      AND CHAR_LENGTH(substr(p_subject, 46)) > 0
      AND substr(p_subject, 46) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 46)
    WHEN CAST(substr(p_subject, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_subject, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_subject, 32), CHAR_LENGTH(substr(p_subject, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_subject, 1, 45) AS BINARY) = 'http://purl.obolibrary.org/obo/serotonin.owl#' THEN CONCAT('<',
        p_subject, '>') ELSE p_subject END, CASE WHEN p_datatype = '' AND CHAR_LENGTH(p_object) > 0 THEN CASE
        WHEN CAST(substr(p_object, 1, 45) AS BINARY) = 'http://purl.obolibrary.org/obo/serotonin.owl#'
        AND CHAR_LENGTH(substr(p_object, 46)) > 0
        AND substr(p_object, 46) NOT REGEXP '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 46)
    WHEN CAST(substr(p_object, 1, 31) AS BINARY) = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) REGEXP '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN INSERT(substr(p_object, 32),
        CHAR_LENGTH(REGEXP_SUBSTR(LEFT(substr(p_object, 32), CHAR_LENGTH(substr(p_object, 32)) - 1),
        '^([A-Za-z][A-Za-z0-9]*_)++')), 1, ':')
    WHEN CAST(substr(p_object, 1, 45) AS BINARY) = 'http://purl.obolibrary.org/obo/serotonin.owl#' THEN CONCAT('<',
        p_object, '>') ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  CALL ontodb_take((SELECT id FROM ontodb_file
      WHERE digest = p_bridge LOCK IN SHARE MODE), p_holds, p_relation, @ontodb_subject_node, @ontodb_object_node,
      @ontodb_object_spelling);
  CALL ontodb_finish();
END//

-- Inserts, updates or deletes a fact in the table of its relation.
CREATE PROCEDURE ontodb_write_row(p_relation BIGINT, p_action BIGINT, p_subject LONGTEXT CHARSET utf8mb4,
    p_object LONGTEXT CHARSET utf8mb4, p_datatype LONGTEXT CHARSET utf8mb4, p_lang LONGTEXT CHARSET utf8mb4,
    p_object_key LONGTEXT CHARSET utf8mb4, p_asserted BIGINT) SQL SECURITY INVOKER
BEGIN
  IF p_relation < 6 THEN
   IF p_relation = 0 THEN
     -- label
     IF p_action = 1 THEN
       INSERT INTO `label` (subject, object, datatype, lang, object_key, asserted)
           VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
     END IF;
     IF p_action = 2 THEN
       UPDATE `label` SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
     END IF;
     IF p_action = 3 THEN
       DELETE FROM `label` WHERE subject = p_subject AND object_key = p_object_key;
     END IF;
   ELSEIF p_relation = 2 THEN
     -- comment
     IF p_action = 1 THEN
       INSERT INTO `comment` (subject, object, datatype, lang, object_key, asserted)
           VALUES (p_subject, p_object, p_datatype, p_lang, p_object_key, p_asserted);
     END IF;
     IF p_action = 2 THEN
       UPDATE `comment` SET asserted = p_asserted WHERE subject = p_subject AND object_key = p_object_key;
     END IF;
     IF p_action = 3 THEN
       DELETE FROM `comment` WHERE subject = p_subject AND object_key = p_object_key;
     END IF;
   ELSEIF p_relation = 4 THEN
     -- GO:0001820
     IF p_action = 1 THEN
       INSERT INTO `go_0001820` (id, asserted) VALUES (p_subject, p_asserted);
     END IF;
     IF p_action = 2 THEN
       UPDATE `go_0001820` SET asserted = p_asserted WHERE id = p_subject;
     END IF;
     IF p_action = 3 THEN
       DELETE FROM `go_0001820` WHERE id = p_subject;
     END IF;
   ELSEIF p_relation = 5 THEN
     -- not GO:0001820
     IF p_action = 1 THEN
       INSERT INTO `_go_0001820` (id, asserted) VALUES (p_subject, p_asserted);
     END IF;
     IF p_action = 2 THEN
       UPDATE `_go_0001820` SET asserted = p_asserted WHERE id = p_subject;
     END IF;
     IF p_action = 3 THEN
       DELETE FROM `_go_0001820` WHERE id = p_subject;
     END IF;
   END IF;
  ELSE
   IF p_relation = 6 THEN
     -- GO:0007269
     IF p_action = 1 THEN
       INSERT INTO `go_0007269` (id, asserted) VALUES (p_subject, p_asserted);
     END IF;
     IF p_action = 2 THEN
       UPDATE `go_0007269` SET asserted = p_asserted WHERE id = p_subject;
     END IF;
     IF p_action = 3 THEN
       DELETE FROM `go_0007269` WHERE id = p_subject;
     END IF;
   ELSEIF p_relation = 7 THEN
     -- not GO:0007269
     IF p_action = 1 THEN
       INSERT INTO `_go_0007269` (id, asserted) VALUES (p_subject, p_asserted);
     END IF;
     IF p_action = 2 THEN
       UPDATE `_go_0007269` SET asserted = p_asserted WHERE id = p_subject;
     END IF;
     IF p_action = 3 THEN
       DELETE FROM `_go_0007269` WHERE id = p_subject;
     END IF;
   ELSEIF p_relation = 8 THEN
     -- GO:0046903
     IF p_action = 1 THEN
       INSERT INTO `go_0046903` (id, asserted) VALUES (p_subject, p_asserted);
     END IF;
     IF p_action = 2 THEN
       UPDATE `go_0046903` SET asserted = p_asserted WHERE id = p_subject;
     END IF;
     IF p_action = 3 THEN
       DELETE FROM `go_0046903` WHERE id = p_subject;
     END IF;
   ELSEIF p_relation = 9 THEN
     -- not GO:0046903
     IF p_action = 1 THEN
       INSERT INTO `_go_0046903` (id, asserted) VALUES (p_subject, p_asserted);
     END IF;
     IF p_action = 2 THEN
       UPDATE `_go_0046903` SET asserted = p_asserted WHERE id = p_subject;
     END IF;
     IF p_action = 3 THEN
       DELETE FROM `_go_0046903` WHERE id = p_subject;
     END IF;
   END IF;
  END IF;
END//

DELIMITER ;

