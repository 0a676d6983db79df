-- Completes the inferences of a client's row, and ends its change.
CREATE FUNCTION ontodb_finish(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_infer(vars);
  DECLARE v_bridge bigint; v_holds bigint; v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    FOR v_bridge, v_holds, v_relation, v_subject, v_object, v_spelling IN SELECT 0, 1, w.relation, w.subject, w.object,
        w.spelling FROM ontodb_work w WHERE w.change_no = vars.change_no AND w.relation BETWEEN 0 AND 0
        ORDER BY w.object <> 0
    LOOP
      vars := ontodb_send(vars, v_bridge, v_holds, v_relation, v_subject, v_object, v_spelling);
    END LOOP;
  END;
  DELETE FROM ontodb_work WHERE change_no = vars.change_no;
  vars := ontodb_leave(vars);
  vars := ontodb_push_0(vars);
  RETURN vars;
END
$$;

-- Acts on what a retraction has changed.
CREATE FUNCTION ontodb_settle(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint; v_support bigint; v_stated bigint;
  BEGIN
    FOR v_relation, v_subject, v_object, v_spelling, v_support, v_stated IN SELECT w.relation, w.subject, w.object,
        w.spelling, CASE w.state WHEN 1 THEN w.support END, w.stated FROM ontodb_doubt w
        WHERE w.change_no = vars.change_no
        AND (w.state = 1 OR w.state = 3
        AND (w.stated = 1 OR EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object = w.object AND f.spelling <> w.spelling OFFSET 0)))
    LOOP
      vars := ontodb_keep(vars, v_relation, v_subject, v_object, v_spelling, v_support, v_stated);
    END LOOP;
  END;
  DELETE FROM ontodb_implied WHERE ctid = ANY (ARRAY(
    SELECT (SELECT ctid FROM ontodb_implied WHERE ontodb_implied.relation = w.relation
        AND ontodb_implied.subject = w.subject) FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0
        AND w.object = 0));
  IF vars.scope <> 1 THEN
    UPDATE ontodb_held SET retry = 1 WHERE companion = 0
        AND (individual IN (SELECT w.subject FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0)
        OR individual IN (SELECT w.object FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0));
  END IF;
  DECLARE v_bridge bigint; v_holds bigint; v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    FOR v_bridge, v_holds, v_relation, v_subject, v_object, v_spelling IN SELECT 0, 0, w.relation, w.subject, w.object,
        w.spelling FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0 AND w.relation BETWEEN 0 AND 0
        ORDER BY w.object <> 0
    LOOP
      vars := ontodb_send(vars, v_bridge, v_holds, v_relation, v_subject, v_object, v_spelling);
    END LOOP;
  END;
  RETURN vars;
END
$$;

-- Withdraws a fact's held statements, unless a foreign key still needs them.
CREATE FUNCTION ontodb_attempt(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.wave := 0;
  vars := ontodb_suspect(vars, p_relation, p_subject, p_object, p_spelling);
  IF EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 1 OFFSET 0) THEN
    DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
    BEGIN
      FOR v_relation, v_subject, v_object, v_spelling IN SELECT h.relation, h.subject, h.object, h.spelling
          FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 1
          AND NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = p_subject AND h.companion = 0
          AND NOT (h.relation = p_relation AND h.object = p_object) OFFSET 0) ORDER BY h.relation
      LOOP
        vars := ontodb_suspect(vars, v_relation, v_subject, v_object, v_spelling);
      END LOOP;
    END;
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_derived OFFSET 0) THEN
    vars := ontodb_follow(vars, p_relation, p_subject, p_object, p_spelling);
  END IF;
  vars := ontodb_overdelete(vars);
  vars := ontodb_rederive(vars);
  SELECT w.subject INTO vars.found FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.state = 0
      AND w.needed = 1 ORDER BY w.subject LIMIT 1;
  IF NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL OFFSET 0)
      AND (vars.found IS NOT NULL OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no
      AND w.stated = 1 AND w.state <> 0 OFFSET 0)) THEN
    vars := ontodb_refuse(vars, '23001',
        'ontodb 30007 still needed: this fact is not asserted; untell what it follows from, or what needs it');
  END IF;
  IF (EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = p_relation
      AND ontodb_assertion.subject = p_subject AND ontodb_assertion.object = p_object AND removed IS NULL OFFSET 0)
      OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no OFFSET 0)) THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
      VALUES (vars.change_no, 'untell', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program
          FROM ontodb_lock OFFSET 0))
      ON CONFLICT DO NOTHING;
  END IF;
  IF vars.found IS NOT NULL THEN
    UPDATE ontodb_held SET retry = 0, individual = vars.found WHERE ontodb_held.relation = p_relation
        AND ontodb_held.subject = p_subject AND ontodb_held.object = p_object;
    vars := ontodb_restore(vars);
  END IF;
  vars := ontodb_release_statements(vars, p_relation, p_subject, p_object, p_spelling);
  DELETE FROM ontodb_doubt WHERE change_no = vars.change_no;
  RETURN vars;
END
$$;

-- Queues the coming or going of an outlet's fact.
CREATE FUNCTION ontodb_send(vars ontodb_state, p_bridge bigint, p_holds bigint, p_relation bigint, p_subject bigint,
    p_object bigint, p_spelling bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.step := vars.step + 1;
  INSERT INTO ontodb_queue (bridge, step, change_no, relation, subject, object, spelling, holds)
    VALUES (p_bridge, vars.step, vars.change_no, p_relation, p_subject, p_object, p_spelling, p_holds);
  RETURN vars;
END
$$;

-- Takes this change's messages across the bridge school: removals, then classes, then the rest. They stay queued only behind earlier ones, which they must overrule.
CREATE FUNCTION ontodb_push_0(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE v_earlier bigint := (SELECT step FROM ontodb_queue WHERE bridge = 0
    AND change_no < (SELECT change_no FROM ontodb_lock OFFSET 0) ORDER BY step DESC LIMIT 1 OFFSET 0);
BEGIN
  DECLARE v_bridge text; v_holds bigint; v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text;
  BEGIN
    FOR v_bridge, v_holds, v_relation, v_subject, v_object, v_datatype, v_lang IN SELECT 'bridge:1', holds, CASE relation
        WHEN 0 THEN 4 END, coalesce(CASE WHEN strpos(s.text, ':') = 0 THEN ('http://example.org/faculty#' || s.text)
        WHEN substr(s.text, 1, 1) = '<' AND right(s.text, 1) = '>' THEN substr(s.text, 2, length(s.text) - 2)
        ELSE CASE substr(s.text, 0, strpos(s.text, ':')) WHEN '_' THEN NULL
        WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(s.text, strpos(s.text, ':') + 1))
        WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(s.text, strpos(s.text, ':') + 1))
        WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(s.text, strpos(s.text, ':') + 1)) ELSE CASE
        WHEN substr(s.text, 1, 7) IN ('http://', 'https:/')
        OR substr(s.text, 0, strpos(s.text, ':')) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did',
        'news', 'sip', 'xmpp', 'doi') THEN s.text
        WHEN NOT (substr(s.text, 0, strpos(s.text, ':')) <> ''
        AND substr(substr(s.text, 0, strpos(s.text, ':')), 1, 1) !~ '[^A-Za-z]'
        AND substr(s.text, 0, strpos(s.text, ':')) !~ '[^A-Za-z0-9+._-]') THEN ('http://example.org/faculty#' || s.text)
        WHEN substr(s.text, 0, strpos(s.text, ':')) !~ '[^A-Za-z0-9_]' AND substr(s.text, strpos(s.text, ':') + 1) <> ''
        AND strpos(substr(s.text, strpos(s.text, ':') + 1), '/') + strpos(substr(s.text, strpos(s.text, ':') + 1),
        '#') = 0 AND NOT (substr(s.text, strpos(s.text, ':') + 1) <> ''
        AND substr(substr(s.text, strpos(s.text, ':') + 1), 1, 1) !~ '[^A-Za-z]'
        AND strpos(substr(s.text, strpos(s.text, ':') + 1), '_') BETWEEN 1
        AND length(substr(s.text, strpos(s.text, ':') + 1)) - 1
        AND substr(substr(s.text, strpos(s.text, ':') + 1), 0,
        strpos(substr(s.text, strpos(s.text, ':') + 1),
        '_')) !~ '[^A-Za-z0-9]') THEN ('http://purl.obolibrary.org/obo/' || substr(s.text, 0,
        strpos(s.text, ':')) || '_' || substr(s.text, strpos(s.text, ':') + 1)) ELSE s.text END END END, s.text), CASE
        WHEN o.datatype = '' AND object <> 0 THEN coalesce(CASE
        WHEN strpos(o.text, ':') = 0 THEN ('http://example.org/faculty#' || o.text) WHEN substr(o.text, 1, 1) = '<'
        AND right(o.text, 1) = '>' THEN substr(o.text, 2, length(o.text) - 2)
        ELSE CASE substr(o.text, 0, strpos(o.text, ':')) WHEN '_' THEN NULL
        WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(o.text, strpos(o.text, ':') + 1))
        WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(o.text, strpos(o.text, ':') + 1))
        WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(o.text, strpos(o.text, ':') + 1)) ELSE CASE
        WHEN substr(o.text, 1, 7) IN ('http://', 'https:/')
        OR substr(o.text, 0, strpos(o.text, ':')) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did',
        'news', 'sip', 'xmpp', 'doi') THEN o.text
        WHEN NOT (substr(o.text, 0, strpos(o.text, ':')) <> ''
        AND substr(substr(o.text, 0, strpos(o.text, ':')), 1, 1) !~ '[^A-Za-z]'
        AND substr(o.text, 0, strpos(o.text, ':')) !~ '[^A-Za-z0-9+._-]') THEN ('http://example.org/faculty#' || o.text)
        WHEN substr(o.text, 0, strpos(o.text, ':')) !~ '[^A-Za-z0-9_]' AND substr(o.text, strpos(o.text, ':') + 1) <> ''
        AND strpos(substr(o.text, strpos(o.text, ':') + 1), '/') + strpos(substr(o.text, strpos(o.text, ':') + 1),
        '#') = 0 AND NOT (substr(o.text, strpos(o.text, ':') + 1) <> ''
        AND substr(substr(o.text, strpos(o.text, ':') + 1), 1, 1) !~ '[^A-Za-z]'
        AND strpos(substr(o.text, strpos(o.text, ':') + 1), '_') BETWEEN 1
        AND length(substr(o.text, strpos(o.text, ':') + 1)) - 1
        AND substr(substr(o.text, strpos(o.text, ':') + 1), 0,
        strpos(substr(o.text, strpos(o.text, ':') + 1),
        '_')) !~ '[^A-Za-z0-9]') THEN ('http://purl.obolibrary.org/obo/' || substr(o.text, 0,
        strpos(o.text, ':')) || '_' || substr(o.text, strpos(o.text, ':') + 1)) ELSE o.text END END END, o.text)
        ELSE o.text END, o.datatype, o.lang FROM ontodb_queue
        CROSS JOIN LATERAL (SELECT * FROM ontodb_node s WHERE s.id = subject OFFSET 0) s
        CROSS JOIN LATERAL (SELECT * FROM ontodb_node o WHERE o.id = spelling OFFSET 0) o WHERE bridge = 0
        AND step > coalesce(v_earlier, 0) ORDER BY holds, object <> 0, step
    LOOP
      PERFORM "school".ontodb_receive(NULL, v_bridge, v_holds, v_relation, v_subject, v_object, v_datatype, v_lang);
    END LOOP;
  END;
  IF v_earlier IS NULL THEN
    DELETE FROM ontodb_queue WHERE bridge = 0;
  END IF;
  RETURN vars;
END
$$;

