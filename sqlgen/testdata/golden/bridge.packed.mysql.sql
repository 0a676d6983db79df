DELIMITER //

-- Completes the inferences of a client's row, and ends its change.
CREATE PROCEDURE ontodb_finish() SQL SECURITY INVOKER
BEGIN
  CALL ontodb_infer();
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
END//

-- Withdraws a fact's held statements, unless a foreign key still needs them.
CREATE PROCEDURE ontodb_attempt(p_relation BIGINT, p_subject BIGINT, p_object BIGINT,
    p_spelling BIGINT) SQL SECURITY INVOKER
BEGIN
  SET @ontodb_wave = 0;
  CALL ontodb_suspect(p_relation, p_subject, p_object, p_spelling);
  IF EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 1 LOCK IN SHARE MODE) THEN
    BEGIN
      DECLARE v_more INT DEFAULT 1;
      DECLARE v_relation BIGINT;
      DECLARE v_subject BIGINT;
      DECLARE v_object BIGINT;
      DECLARE v_spelling BIGINT;
      DECLARE v_rows CURSOR FOR SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h
          WHERE h.subject = p_subject AND h.companion = 1
          AND NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 0
          AND NOT (h.relation = p_relation AND h.object = p_object) LOCK IN SHARE MODE)
          ORDER BY h.relation LOCK IN SHARE MODE;
      OPEN v_rows;
      WHILE v_more DO
        BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0; FETCH v_rows INTO v_relation, v_subject, v_object,
            v_spelling; END;
        IF v_more THEN CALL ontodb_suspect(v_relation, v_subject, v_object, v_spelling); END IF;
      END WHILE;
      CLOSE v_rows;
    END;
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_derived LOCK IN SHARE MODE) THEN
    CALL ontodb_follow(p_relation, p_subject, p_object, p_spelling);
  END IF;
  CALL ontodb_overdelete();
  CALL ontodb_rederive();
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET @ontodb_found = NULL;
    SELECT w.subject INTO @ontodb_found FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no AND w.state = 0
        AND w.needed = 1 ORDER BY w.subject LIMIT 1 LOCK IN SHARE MODE;
  END;
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object
      AND removed IS NULL LOCK IN SHARE MODE)
      AND (@ontodb_found IS NOT NULL OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no
      AND w.stated = 1 AND w.state <> 0 LOCK IN SHARE MODE)) THEN
    CALL ontodb_refuse(30007, 'still needed', 'this fact is not asserted; untell what it follows from, or what needs it',
        NULL);
  END IF;
  IF (EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object
      AND removed IS NULL LOCK IN SHARE MODE)
      OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = @ontodb_change_no LOCK IN SHARE MODE)) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
        VALUES (@ontodb_change_no, 'untell', UTC_TIMESTAMP(6), (SELECT program FROM ontodb_lock LOCK IN SHARE MODE))
      ON DUPLICATE KEY UPDATE ontodb_change.change_no = ontodb_change.change_no;
  END IF;
  IF @ontodb_found IS NOT NULL THEN
    UPDATE ontodb_held SET retry = 0, individual = @ontodb_found WHERE ontodb_held.relation = p_relation
        AND ontodb_held.subject = p_subject AND ontodb_held.object = p_object;
    CALL ontodb_restore();
  END IF;
  CALL ontodb_release_statements(p_relation, p_subject, p_object, p_spelling);
  DELETE FROM ontodb_doubt WHERE change_no = @ontodb_change_no;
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

DELIMITER ;

