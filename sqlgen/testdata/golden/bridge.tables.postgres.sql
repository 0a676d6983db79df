-- Completes the inferences of a client's row, and ends its change.
CREATE FUNCTION ontodb_finish(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_infer(vars);
  DECLARE v_relation bigint;
  BEGIN
    FOR v_relation IN SELECT w.relation
        FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no) w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d ORDER BY d.depth
    LOOP
      vars := ontodb_insert_rows(vars, v_relation);
    END LOOP;
  END;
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
  DECLARE v_relation bigint; v_action bigint; v_subject bigint; v_spelling bigint; v_asserted bigint;
  BEGIN
    FOR v_relation, v_action, v_subject, v_spelling, v_asserted IN SELECT w.relation, 3, w.subject, w.spelling, 0
        FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d
        WHERE w.change_no = vars.change_no AND w.state = 0 AND (vars.scope = 0 OR w.stated = 0) ORDER BY d.depth DESC
    LOOP
      vars := ontodb_copy(vars, v_relation, v_action, v_subject, v_spelling, v_asserted);
    END LOOP;
  END;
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

-- Completes a client's INSERT, whose rows are in their table.
CREATE FUNCTION ontodb_accept_staged(vars ontodb_state, p_relation bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_assert_staged(vars);
  vars := ontodb_infer(vars);
  IF EXISTS (SELECT 1 FROM ontodb_work w WHERE w.change_no = vars.change_no AND w.relation = p_relation
      AND w.rule IS NOT NULL OFFSET 0) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30006 not direct: use ontodb_tell and ontodb_untell instead: this row leads to another of the same table');
  END IF;
  DECLARE v_relation bigint;
  BEGIN
    FOR v_relation IN SELECT w.relation
        FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no) w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d
        WHERE w.relation <> p_relation ORDER BY d.depth
    LOOP
      vars := ontodb_insert_rows(vars, v_relation);
    END LOOP;
  END;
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

-- Completes a client's UPDATE of a value.
CREATE FUNCTION ontodb_after_value(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  PERFORM set_config('ontodb.depth', pg_trigger_depth()::text, true);
  DECLARE v_relation bigint;
  BEGIN
    FOR v_relation IN SELECT w.relation
        FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no) w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_depth d WHERE d.relation = w.relation OFFSET 0) d
        WHERE d.depth >= (SELECT depth FROM ontodb_depth WHERE relation = vars.told_relation OFFSET 0)
        AND w.relation <> vars.told_relation ORDER BY d.depth
    LOOP
      vars := ontodb_insert_rows(vars, v_relation);
    END LOOP;
  END;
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
  DELETE FROM ontodb_doubt WHERE change_no = vars.change_no;
  vars.scope := 0;
  vars := ontodb_retry(vars);
  vars := ontodb_finish(vars);
  RETURN vars;
END
$$;

