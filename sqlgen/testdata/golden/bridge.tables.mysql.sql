DELIMITER //

-- Completes the inferences of a client's row, and ends its change.
CREATE PROCEDURE ontodb_finish() SQL SECURITY INVOKER
BEGIN
  CALL ontodb_infer();
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_action BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_asserted BIGINT;
    DECLARE v_rows CURSOR FOR SELECT w.relation, 1, w.subject, w.spelling, (w.rule IS NULL)
        FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_depth d WHERE w.change_no = @ontodb_change_no
        AND d.relation = w.relation ORDER BY d.depth, w.round LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_action, v_subject,
          v_spelling, v_asserted; END;
      IF v_more THEN CALL ontodb_copy(v_relation, v_action, v_subject, v_spelling, v_asserted); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_bridge BIGINT;
    DECLARE v_holds BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_rows CURSOR FOR SELECT 0, 1, w.relation, w.subject, w.object, w.spelling
        FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no AND w.relation BETWEEN 0 AND 0
        ORDER BY w.object <> 0 LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_bridge, v_holds, v_relation,
          v_subject, v_object, v_spelling; END;
      IF v_more THEN CALL ontodb_send(v_bridge, v_holds, v_relation, v_subject, v_object, v_spelling); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  DELETE FROM ontodb_work WHERE change_no = @ontodb_change_no;
  CALL ontodb_leave();
  CALL ontodb_push_0();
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
    DECLARE v_bridge BIGINT;
    DECLARE v_holds BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_rows CURSOR FOR SELECT 0, 0, w.relation, w.subject, w.object, w.spelling FROM ontodb_doubt w
        WHERE w.change_no = @ontodb_change_no AND w.state = 0 AND w.relation BETWEEN 0 AND 0
        ORDER BY w.object <> 0 LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_bridge, v_holds, v_relation,
          v_subject, v_object, v_spelling; END;
      IF v_more THEN CALL ontodb_send(v_bridge, v_holds, v_relation, v_subject, v_object, v_spelling); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_action BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_asserted BIGINT;
    DECLARE v_rows CURSOR FOR SELECT w.relation, 3, w.subject, w.spelling, 0 FROM ontodb_doubt w
        STRAIGHT_JOIN ontodb_depth d WHERE w.change_no = @ontodb_change_no AND w.state = 0
        AND (@ontodb_scope = 0 OR w.stated = 0
        AND NOT (@ontodb_scope = 2 AND d.depth < (SELECT depth FROM ontodb_depth
        WHERE relation = @ontodb_told_relation LOCK IN SHARE MODE)
        AND (w.object = 0 OR w.subject = @ontodb_told_subject AND w.object = @ontodb_replaced_object)))
        AND d.relation = w.relation ORDER BY d.depth DESC LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_action, v_subject,
          v_spelling, v_asserted; END;
      IF v_more THEN CALL ontodb_copy(v_relation, v_action, v_subject, v_spelling, v_asserted); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
END//

-- Queues the coming or going of an outlet's fact.
CREATE PROCEDURE ontodb_send(p_bridge BIGINT, p_holds BIGINT, p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  SET @ontodb_step = @ontodb_step + 1;
  INSERT INTO ontodb_queue (bridge, step, change_no, relation, subject, object, spelling, holds)
      VALUES (p_bridge, @ontodb_step, @ontodb_change_no, p_relation, p_subject, p_object, p_spelling, p_holds);
END//

-- Takes this change's messages across the bridge school: removals, then classes, then the rest. They stay queued only behind earlier ones, which they must overrule.
CREATE PROCEDURE ontodb_push_0() SQL SECURITY INVOKER
BEGIN
  DECLARE v_earlier BIGINT DEFAULT (SELECT step FROM ontodb_queue WHERE bridge = 0
      AND change_no < (SELECT change_no FROM ontodb_lock LOCK IN SHARE MODE)
      ORDER BY step DESC LIMIT 1 LOCK IN SHARE MODE);
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_bridge LONGTEXT CHARSET utf8mb4;
    DECLARE v_holds BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_subject LONGTEXT CHARSET utf8mb4;
    DECLARE v_object LONGTEXT CHARSET utf8mb4;
    DECLARE v_datatype LONGTEXT CHARSET utf8mb4;
    DECLARE v_lang LONGTEXT CHARSET utf8mb4;
    DECLARE v_rows CURSOR FOR SELECT 'bridge:1', holds, CASE relation
        WHEN 0 THEN 4 END, coalesce(CASE WHEN instr(s.text, ':') = 0 THEN CONCAT('http://example.org/faculty#', s.text)
        WHEN substr(s.text, 1, 1) = '<' AND substr(s.text, -1) = '>' THEN substr(s.text, 2, CHAR_LENGTH(s.text) - 2)
        ELSE CASE substr(s.text, 1, instr(s.text, ':') - 1) WHEN '_' THEN NULL
        WHEN 'rdfs' THEN CONCAT('http://www.w3.org/2000/01/rdf-schema#', substr(s.text, instr(s.text, ':') + 1))
        WHEN 'xsd' THEN CONCAT('http://www.w3.org/2001/XMLSchema#', substr(s.text, instr(s.text, ':') + 1))
        WHEN 'owl' THEN CONCAT('http://www.w3.org/2002/07/owl#', substr(s.text, instr(s.text, ':') + 1)) ELSE CASE
        WHEN substr(s.text, 1, 7) IN ('http://', 'https:/')
        OR substr(s.text, 1, instr(s.text, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did',
        'news', 'sip', 'xmpp', 'doi') THEN s.text
        WHEN NOT (substr(s.text, 1, instr(s.text, ':') - 1) <> ''
        AND substr(substr(s.text, 1, instr(s.text, ':') - 1), 1, 1) NOT REGEXP '[^A-Za-z]'
        AND substr(s.text, 1, instr(s.text,
        ':') - 1) NOT REGEXP '[^A-Za-z0-9+._-]') THEN CONCAT('http://example.org/faculty#', s.text)
        WHEN substr(s.text, 1, instr(s.text, ':') - 1) NOT REGEXP '[^A-Za-z0-9_]'
        AND substr(s.text, instr(s.text, ':') + 1) <> ''
        AND instr(substr(s.text, instr(s.text, ':') + 1), '/') + instr(substr(s.text, instr(s.text, ':') + 1), '#') = 0
        AND NOT (substr(s.text, instr(s.text, ':') + 1) <> ''
        AND substr(substr(s.text, instr(s.text, ':') + 1), 1, 1) NOT REGEXP '[^A-Za-z]'
        AND instr(substr(s.text, instr(s.text, ':') + 1), '_') BETWEEN 1
        AND CHAR_LENGTH(substr(s.text, instr(s.text, ':') + 1)) - 1
        AND substr(substr(s.text, instr(s.text, ':') + 1), 1,
        instr(substr(s.text, instr(s.text, ':') + 1),
        '_') - 1) NOT REGEXP '[^A-Za-z0-9]') THEN CONCAT('http://purl.obolibrary.org/obo/',
        substr(s.text, 1, instr(s.text, ':') - 1), '_', substr(s.text, instr(s.text, ':') + 1))
        ELSE s.text END END END, s.text), CASE WHEN o.datatype = ''
        AND object <> 0 THEN coalesce(CASE WHEN instr(o.text, ':') = 0 THEN CONCAT('http://example.org/faculty#', o.text)
        WHEN substr(o.text, 1, 1) = '<' AND substr(o.text, -1) = '>' THEN substr(o.text, 2, CHAR_LENGTH(o.text) - 2)
        ELSE CASE substr(o.text, 1, instr(o.text, ':') - 1) WHEN '_' THEN NULL
        WHEN 'rdfs' THEN CONCAT('http://www.w3.org/2000/01/rdf-schema#', substr(o.text, instr(o.text, ':') + 1))
        WHEN 'xsd' THEN CONCAT('http://www.w3.org/2001/XMLSchema#', substr(o.text, instr(o.text, ':') + 1))
        WHEN 'owl' THEN CONCAT('http://www.w3.org/2002/07/owl#', substr(o.text, instr(o.text, ':') + 1)) ELSE CASE
        WHEN substr(o.text, 1, 7) IN ('http://', 'https:/')
        OR substr(o.text, 1, instr(o.text, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did',
        'news', 'sip', 'xmpp', 'doi') THEN o.text
        WHEN NOT (substr(o.text, 1, instr(o.text, ':') - 1) <> ''
        AND substr(substr(o.text, 1, instr(o.text, ':') - 1), 1, 1) NOT REGEXP '[^A-Za-z]'
        AND substr(o.text, 1, instr(o.text,
        ':') - 1) NOT REGEXP '[^A-Za-z0-9+._-]') THEN CONCAT('http://example.org/faculty#', o.text)
        WHEN substr(o.text, 1, instr(o.text, ':') - 1) NOT REGEXP '[^A-Za-z0-9_]'
        AND substr(o.text, instr(o.text, ':') + 1) <> ''
        AND instr(substr(o.text, instr(o.text, ':') + 1), '/') + instr(substr(o.text, instr(o.text, ':') + 1), '#') = 0
        AND NOT (substr(o.text, instr(o.text, ':') + 1) <> ''
        AND substr(substr(o.text, instr(o.text, ':') + 1), 1, 1) NOT REGEXP '[^A-Za-z]'
        AND instr(substr(o.text, instr(o.text, ':') + 1), '_') BETWEEN 1
        AND CHAR_LENGTH(substr(o.text, instr(o.text, ':') + 1)) - 1
        AND substr(substr(o.text, instr(o.text, ':') + 1), 1,
        instr(substr(o.text, instr(o.text, ':') + 1),
        '_') - 1) NOT REGEXP '[^A-Za-z0-9]') THEN CONCAT('http://purl.obolibrary.org/obo/',
        substr(o.text, 1, instr(o.text, ':') - 1), '_', substr(o.text, instr(o.text, ':') + 1))
        ELSE o.text END END END, o.text) ELSE o.text END, o.datatype, o.lang FROM ontodb_queue
        STRAIGHT_JOIN ontodb_node s STRAIGHT_JOIN ontodb_node o WHERE bridge = 0 AND s.id = subject AND o.id = spelling
        AND step > coalesce(v_earlier, 0) ORDER BY holds, object <> 0, step LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_bridge, v_holds, v_relation,
          v_subject, v_object, v_datatype, v_lang; END;
      IF v_more THEN CALL `school`.ontodb_receive(v_bridge, v_holds, v_relation, v_subject, v_object, v_datatype,
          v_lang); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  IF v_earlier IS NULL THEN
    DELETE FROM ontodb_queue WHERE bridge = 0;
  END IF;
END//

-- Records a client's row, and copies the rest of what follows from it.
CREATE PROCEDURE ontodb_accept(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  CALL ontodb_admit(p_relation, p_subject, p_object, p_spelling);
  IF p_object = 0 THEN
    UPDATE ontodb_member SET asserted = 1 WHERE ontodb_member.relation = p_relation
        AND ontodb_member.subject = p_subject;
  END IF;
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET asserted = 1 WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject
        AND ontodb_link.object = p_object;
  END IF;
  CALL ontodb_record(p_relation, p_subject, p_object, p_spelling);
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_action BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_asserted BIGINT;
    DECLARE v_rows CURSOR FOR SELECT w.relation, 1, w.subject, w.spelling, (w.rule IS NULL)
        FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_depth d WHERE w.change_no = @ontodb_change_no
        AND d.depth >= (SELECT depth FROM ontodb_depth WHERE relation = p_relation LOCK IN SHARE MODE)
        AND w.relation <> p_relation AND d.relation = w.relation ORDER BY d.depth, w.round LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_action, v_subject,
          v_spelling, v_asserted; END;
      IF v_more THEN CALL ontodb_copy(v_relation, v_action, v_subject, v_spelling, v_asserted); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_bridge BIGINT;
    DECLARE v_holds BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_rows CURSOR FOR SELECT 0, 1, w.relation, w.subject, w.object, w.spelling
        FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no AND w.relation BETWEEN 0 AND 0
        ORDER BY w.object <> 0 LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_bridge, v_holds, v_relation,
          v_subject, v_object, v_spelling; END;
      IF v_more THEN CALL ontodb_send(v_bridge, v_holds, v_relation, v_subject, v_object, v_spelling); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  DELETE FROM ontodb_work WHERE change_no = @ontodb_change_no;
  CALL ontodb_leave();
  CALL ontodb_push_0();
END//

-- Completes a client's UPDATE of a value.
CREATE PROCEDURE ontodb_after_value() SQL SECURITY INVOKER
BEGIN
  SET @ontodb_quiet = NOW(6) + 0;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_action BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_asserted BIGINT;
    DECLARE v_rows CURSOR FOR SELECT w.relation, 3, w.subject, w.spelling, 0 FROM ontodb_doubt w
        STRAIGHT_JOIN ontodb_depth d WHERE w.change_no = @ontodb_change_no AND w.state = 0 AND w.stated = 0
        AND @ontodb_scope = 2 AND d.depth < (SELECT depth FROM ontodb_depth
        WHERE relation = @ontodb_told_relation LOCK IN SHARE MODE)
        AND (w.object = 0 OR w.subject = @ontodb_told_subject AND w.object = @ontodb_replaced_object)
        AND d.relation = w.relation ORDER BY d.depth DESC LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_action, v_subject,
          v_spelling, v_asserted; END;
      IF v_more THEN CALL ontodb_copy(v_relation, v_action, v_subject, v_spelling, v_asserted); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_relation BIGINT;
    DECLARE v_action BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_asserted BIGINT;
    DECLARE v_rows CURSOR FOR SELECT w.relation, 1, w.subject, w.spelling, (w.rule IS NULL)
        FROM ontodb_work w FORCE INDEX (PRIMARY) STRAIGHT_JOIN ontodb_depth d WHERE w.change_no = @ontodb_change_no
        AND d.depth >= (SELECT depth FROM ontodb_depth WHERE relation = @ontodb_told_relation LOCK IN SHARE MODE)
        AND w.relation <> @ontodb_told_relation AND d.relation = w.relation ORDER BY d.depth, w.round LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_action, v_subject,
          v_spelling, v_asserted; END;
      IF v_more THEN CALL ontodb_copy(v_relation, v_action, v_subject, v_spelling, v_asserted); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  BEGIN
    DECLARE v_more INT DEFAULT 1;
    DECLARE v_bridge BIGINT;
    DECLARE v_holds BIGINT;
    DECLARE v_relation BIGINT;
    DECLARE v_subject BIGINT;
    DECLARE v_object BIGINT;
    DECLARE v_spelling BIGINT;
    DECLARE v_rows CURSOR FOR SELECT 0, 1, w.relation, w.subject, w.object, w.spelling
        FROM ontodb_work w FORCE INDEX (PRIMARY) WHERE w.change_no = @ontodb_change_no AND w.relation BETWEEN 0 AND 0
        ORDER BY w.object <> 0 LOCK IN SHARE MODE;
    OPEN v_rows;
    WHILE v_more DO
      BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_bridge, v_holds, v_relation,
          v_subject, v_object, v_spelling; END;
      IF v_more THEN CALL ontodb_send(v_bridge, v_holds, v_relation, v_subject, v_object, v_spelling); END IF;
    END WHILE;
    CLOSE v_rows;
  END;
  DELETE FROM ontodb_work WHERE change_no = @ontodb_change_no;
  DELETE FROM ontodb_doubt WHERE change_no = @ontodb_change_no;
  SET @ontodb_scope = 0;
  CALL ontodb_retry();
  CALL ontodb_finish();
END//

DELIMITER ;

