-- Puts a conclusion with a constant or a computed value on the work list, unless it is known.
CREATE FUNCTION ontodb_conclude(vars ontodb_state, p_relation bigint, p_subject text, p_object text, p_datatype text,
    p_lang text, p_rule bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_number(vars, p_subject, p_object, p_datatype, p_lang);
  IF (NOT (CASE WHEN vars.object_node = -1 THEN EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation
      AND f.subject = vars.subject_node OFFSET 0) ELSE CASE
      WHEN vars.object_node = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = p_relation
      AND f.subject = vars.subject_node OFFSET 0)
      ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = vars.subject_node
      AND f.object = vars.object_node OFFSET 0) END END)) THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      VALUES (vars.change_no, vars.next_round, p_relation, vars.subject_node, vars.object_node, vars.object_spelling,
          p_rule)
      ON CONFLICT DO NOTHING;
  END IF;
  RETURN vars;
END
$$;

-- Runs the rules of one shape, from one of their premises among the new facts.
CREATE FUNCTION ontodb_apply(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < 16 THEN
   IF p_shape < 12 THEN
    IF p_shape = 5 THEN
      -- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 5 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
            AND f.subject = w.subject OFFSET 0)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 10 THEN
      -- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, w.object, w.subject, w.subject, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 10 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
            AND f.object = w.subject OFFSET 0)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 11 THEN
      -- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, w.object, w.spelling, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 11 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.subject
            AND f.object = w.object OFFSET 0)
        ON CONFLICT DO NOTHING;
    END IF;
   ELSE
    IF p_shape = 12 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, t2.object, w.object, w.spelling, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 12 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2 WHERE w.change_no = vars.change_no
            AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
            AND f.object = w.object OFFSET 0)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 13 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, w.object, t1.object, t1.spelling, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 13 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object <> -1 AND t1.subject = w.subject OFFSET 0) t1 WHERE w.change_no = vars.change_no
            AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
            AND f.object = t1.object OFFSET 0)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 14 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, t2.object, t3.object, t3.spelling, u.rule
            FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 14 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = w.object OFFSET 0) t3 WHERE w.change_no = vars.change_no
            AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
            AND f.object = t3.object OFFSET 0)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 15 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, w.object, t3.object, t3.spelling, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 15 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object <> -1 AND t1.subject = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = t1.object OFFSET 0) t3 WHERE w.change_no = vars.change_no
            AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
            AND f.object = t3.object OFFSET 0)
        ON CONFLICT DO NOTHING;
    END IF;
   END IF;
  ELSE
   IF p_shape < 19 THEN
    IF p_shape = 16 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.next_round, r.conclusion, t2.object, w.object, w.spelling, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 16 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = t1.subject OFFSET 0) t2 WHERE w.change_no = vars.change_no
            AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
            AND f.object = w.object OFFSET 0)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 17 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n3.text, n4.text,
            n4.datatype, n4.lang, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 17 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = w.object OFFSET 0) t3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t2.spelling OFFSET 0) n3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n4 WHERE n4.id = t3.spelling OFFSET 0) n4
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT (t2.object = t3.object)
        LOOP
          vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    ELSEIF p_shape = 18 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n3.text, n4.text,
            n4.datatype, n4.lang, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 18 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object <> -1 AND t1.subject = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = t1.object OFFSET 0) t3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n4 WHERE n4.id = t3.spelling OFFSET 0) n4
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT (w.object = t3.object)
        LOOP
          vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    END IF;
   ELSE
    IF p_shape = 19 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n3.text, n4.text,
            n4.datatype, n4.lang, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 19 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = t1.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t2.spelling OFFSET 0) n3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n4 WHERE n4.id = w.spelling OFFSET 0) n4
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT (t2.object = w.object)
        LOOP
          vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    ELSEIF p_shape = 20 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion,
            ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
            WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE
            WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END AS text) || CASE
            WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
            ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
            WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN
            -9223372036854775808 AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
            ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
            9e18) AS bigint) END AS bigint) || '')
            ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END,
            '~', '~~'), '/', '~-')), '', '', '', u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 20 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND (n1.text COLLATE "C") <= (n2.text COLLATE "C") OR 1 = 0)
        LOOP
          vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    ELSEIF p_shape = 21 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion,
            ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
            WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE
            WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END AS text) || CASE
            WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
            ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
            WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN
            -9223372036854775808 AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
            ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
            9e18) AS bigint) END AS bigint) || '')
            ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END,
            '~', '~~'), '/', '~-')), n1.text, '', '', u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 21 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND (n1.text COLLATE "C") <= (n2.text COLLATE "C") OR 1 = 0)
        LOOP
          vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    ELSEIF p_shape = 22 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion,
            ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
            WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE
            WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END AS text) || CASE
            WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
            ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
            WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN
            -9223372036854775808 AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
            ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
            9e18) AS bigint) END AS bigint) || '')
            ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END,
            '~', '~~'), '/', '~-')), n2.text, n2.datatype, n2.lang, u.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 22 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND (n1.text COLLATE "C") <= (n2.text COLLATE "C") OR 1 = 0)
        LOOP
          vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE FUNCTION ontodb_check(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < -4 THEN
   IF p_shape = -9 THEN
     -- Rules like: length Range xsd:integer  (proteins.ttl:55)
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 0 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656, u.rule, 30004,
           ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' is outside xsd:integer') FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -9 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           AND NOT (((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
           AND abs(coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) + 0e0) < 9.3e18
           AND coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n2.text)::text::float8 END END, 0) + 0e0 = round(coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) + 0e0) AND CASE
           WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN
           -9223372036854775808 AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
           ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
           9e18) AS bigint) END BETWEEN -9223372036854775808 AND 9223372036854775807
           AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN n2.text ~ '[.eE]' THEN CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL ELSE CASE
           WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN -9223372036854775808
           AND 9223372036854775807 ELSE FALSE END END)
           AND NOT (strpos(n2.text, '.') > 0
           AND length(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) > 16
           AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]')))
           ORDER BY 0 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -8 THEN
     -- Rules like: accession Range xsd:string  (proteins.ttl:47)
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 0 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656, u.rule, 30004,
           ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' is outside xsd:string') FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -8 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           AND NOT (n2.datatype IN ('xsd:string', 'xsd:normalizedString', 'xsd:token', 'xsd:language', 'xsd:Name',
           'xsd:NCName', 'xsd:NMTOKEN')) ORDER BY 0 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656
           LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -7 THEN
     -- Rules like: describes Range Sequence  (proteins.ttl:42)
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 3377699720527872 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656, u.rule, 30002,
           ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation OFFSET 0) || ' needs ' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.spelling OFFSET 0) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n
           WHERE n.id = r.conclusion OFFSET 0)) FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -7 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.object OFFSET 0)
           ORDER BY 3377699720527872 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -6 THEN
     -- Rules like: describes Domain Entry  (proteins.ttl:42)
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 3377699720527872 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656, u.rule, 30002,
           ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation OFFSET 0) || ' needs ' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n
           WHERE n.id = r.conclusion OFFSET 0)) FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -6 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
           AND f.subject = w.subject OFFSET 0)
           ORDER BY 3377699720527872 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   END IF;
  ELSE
   IF p_shape = -4 THEN
     -- Rules like: nothing both is and is not so
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 1125899906842624 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 + (1 - t1.asserted) *
           (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
           ((SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = t1.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = t1.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1,
           8) AS bigint) % 2 OFFSET 0) || ' contradicts ' || (SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0)) FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -4 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t1.subject = w.subject AND t1.object = w.object OFFSET 0) t1 WHERE w.change_no = vars.change_no
           AND w.round < vars.next_round AND (vars.wanted_relations IS NULL
           OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           ORDER BY 1125899906842624 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 +
           (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)) LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -3 THEN
     -- Rules like: nothing both is and is not so
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 1125899906842624 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 + (1 - t2.asserted) *
           (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
           ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' contradicts ' ||
           (SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = t2.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = t2.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1, 8) AS bigint) % 2 OFFSET 0))
           FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = -3 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
           WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.subject = w.subject
           AND t2.object = w.object OFFSET 0) t2 WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           ORDER BY 1125899906842624 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 +
           (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -2 THEN
     -- Rules like: nothing both is and is not so
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 1125899906842624 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 + (1 - t1.asserted) *
           (1099511627776 + coalesce(t1.step, 0)), u.rule, 30001,
           ((SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = t1.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = 0 OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1,
           8) AS bigint) % 2 OFFSET 0) || ' contradicts ' || (SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = 0 OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0)) FROM ontodb_work w
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -2 OFFSET 0) u
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t1.subject = w.subject OFFSET 0) t1 WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           ORDER BY 1125899906842624 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 +
           (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)) LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   ELSEIF p_shape = -1 THEN
     -- Rules like: nothing both is and is not so
     DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
     BEGIN
       SELECT 1125899906842624 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 + (1 - t2.asserted) *
           (1099511627776 + coalesce(t2.step, 0)), u.rule, 30001,
           ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
           WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
           WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = 0 OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' contradicts ' ||
           (SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
           ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
           ELSE text END FROM ontodb_node WHERE id = t2.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
           ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
           FROM ontodb_node WHERE id = 0 OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
           WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1, 8) AS bigint) % 2 OFFSET 0))
           FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
           AND u.shape = -1 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t2
           WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.subject = w.subject OFFSET 0) t2
           WHERE w.change_no = vars.change_no AND w.round < vars.next_round
           AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
           ORDER BY 1125899906842624 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 +
           (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1
         INTO v_badness, v_rule, v_code, v_detail;
       IF FOUND THEN
         vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
       END IF;
     END;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Refuses another spelling of a name.
CREATE FUNCTION ontodb_check_name(vars ontodb_state, p_name text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF (strpos(p_name, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
      WHERE iri = substr(p_name, 1, length(iri)) OFFSET 0) OR (substr(p_name, 1, 9) COLLATE "C") = 'proteins:'
      AND strpos(substr(p_name, 10), ':') = 0 AND substr(p_name, 10) <> ''
      OR (substr(p_name, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
      AND substr(p_name, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
      AND NOT ((substr(p_name, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/VAR_')
      AND NOT ((substr(p_name, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/GeneID_')
      AND NOT ((substr(p_name, 1, 41) COLLATE "C") = 'http://purl.obolibrary.org/obo/UniProtKB_')
      AND NOT ((substr(p_name, 1, 34) COLLATE "C") = 'http://purl.obolibrary.org/obo/EC_')
      AND NOT ((substr(p_name, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/PMID_')
      AND NOT ((substr(p_name, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/RefSeq_')
      AND NOT ((substr(p_name, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/MIM_')
      AND NOT ((substr(p_name, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/PDB_')
      OR ((substr(p_name, 1, 8) COLLATE "C") = '<http://' OR (substr(p_name, 1, 9) COLLATE "C") = '<https://')
      AND NOT ((substr(p_name, 1, 29) COLLATE "C") = '<http://example.org/proteins#'
      AND (NOT (strpos(substr(p_name, 30), ':') = 0) OR substr(p_name, 30) = '>')))) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30008 bad row: write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >');
  END IF;
  RETURN vars;
END
$$;

-- Asserts several staged facts. The first that is none is refused, as it would be alone.
CREATE FUNCTION ontodb_assert_set(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_objects text; v_negatable
      bigint;
  BEGIN
    SELECT g.relation, g.subject, g.object, g.datatype, g.lang, p.objects, p.negatable FROM ontodb_stage g
        CROSS JOIN LATERAL (SELECT * FROM ontodb_predicate p WHERE p.id = g.relation - g.relation % 2 OFFSET 0) p
        WHERE g.change_no = vars.change_no
        AND ((g.subject IS NULL OR (length(g.subject) = 0 OR g.subject IS NULL))
        OR (length(g.object) > 0 OR g.datatype <> '') AND p.objects = '' OR g.object IS NULL OR g.datatype = ''
        AND p.objects <> '' AND (length(g.object) = 0 OR g.object IS NULL) OR strpos(g.subject, ':') > 0
        AND (strpos(g.subject, ':') > 0
        AND (EXISTS (SELECT 1 FROM ontodb_prefix WHERE iri = substr(g.subject, 1, length(iri)) OFFSET 0)
        OR (substr(g.subject, 1, 9) COLLATE "C") = 'proteins:' AND strpos(substr(g.subject, 10), ':') = 0
        AND substr(g.subject, 10) <> '' OR (substr(g.subject, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(g.subject, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
        AND NOT ((substr(g.subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/VAR_')
        AND NOT ((substr(g.subject, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/GeneID_')
        AND NOT ((substr(g.subject, 1, 41) COLLATE "C") = 'http://purl.obolibrary.org/obo/UniProtKB_')
        AND NOT ((substr(g.subject, 1, 34) COLLATE "C") = 'http://purl.obolibrary.org/obo/EC_')
        AND NOT ((substr(g.subject, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/PMID_')
        AND NOT ((substr(g.subject, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/RefSeq_')
        AND NOT ((substr(g.subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/MIM_')
        AND NOT ((substr(g.subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/PDB_')
        OR ((substr(g.subject, 1, 8) COLLATE "C") = '<http://' OR (substr(g.subject, 1, 9) COLLATE "C") = '<https://')
        AND NOT ((substr(g.subject, 1, 29) COLLATE "C") = '<http://example.org/proteins#'
        AND (NOT (strpos(substr(g.subject, 30), ':') = 0) OR substr(g.subject, 30) = '>')))) OR g.datatype = ''
        AND p.objects <> '' AND strpos(g.object, ':') > 0
        AND (strpos(g.object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
        WHERE iri = substr(g.object, 1, length(iri)) OFFSET 0) OR (substr(g.object, 1, 9) COLLATE "C") = 'proteins:'
        AND strpos(substr(g.object, 10), ':') = 0 AND substr(g.object, 10) <> ''
        OR (substr(g.object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(g.object, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
        AND NOT ((substr(g.object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/VAR_')
        AND NOT ((substr(g.object, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/GeneID_')
        AND NOT ((substr(g.object, 1, 41) COLLATE "C") = 'http://purl.obolibrary.org/obo/UniProtKB_')
        AND NOT ((substr(g.object, 1, 34) COLLATE "C") = 'http://purl.obolibrary.org/obo/EC_')
        AND NOT ((substr(g.object, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/PMID_')
        AND NOT ((substr(g.object, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/RefSeq_')
        AND NOT ((substr(g.object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/MIM_')
        AND NOT ((substr(g.object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/PDB_')
        OR ((substr(g.object, 1, 8) COLLATE "C") = '<http://' OR (substr(g.object, 1, 9) COLLATE "C") = '<https://')
        AND NOT ((substr(g.object, 1, 29) COLLATE "C") = '<http://example.org/proteins#'
        AND (NOT (strpos(substr(g.object, 30), ':') = 0) OR substr(g.object, 30) = '>')))) OR g.relation % 2 = 1
        AND p.negatable = 0 OR g.datatype <> '' AND p.objects = 'individuals') LIMIT 1
      INTO v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable;
    IF FOUND THEN
      vars := ontodb_assert(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_objects, v_negatable);
    END IF;
  END;
  PERFORM set_config('ontodb.depth', pg_trigger_depth()::text, true);
  DECLARE v_text text; v_datatype text; v_lang text;
  BEGIN
    FOR v_text, v_datatype, v_lang IN SELECT g.object, g.datatype, g.lang FROM ontodb_stage g
        WHERE g.change_no = vars.change_no
        AND g.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long',
        'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short',
        'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort', 'xsd:boolean', 'xsd:date',
        'xsd:time', 'xsd:dateTime', 'xsd:dateTimeStamp')
        AND NOT EXISTS (SELECT 1 FROM ontodb_node WHERE text = g.object AND datatype = g.datatype
        AND lang = g.lang OFFSET 0)
    LOOP
      vars := ontodb_intern(vars, v_text, v_datatype, v_lang);
    END LOOP;
  END;
  SELECT id, id + 1 INTO vars.object_spelling, vars.new_nodes FROM ontodb_node ORDER BY id DESC LIMIT 1;
  INSERT INTO ontodb_node (id, text, datatype, lang, value_id)
    SELECT vars.object_spelling + row_number() OVER (), x.text, x.datatype, x.lang,
        vars.object_spelling + row_number() OVER ()
        FROM (SELECT g.subject, '', '' FROM ontodb_stage g WHERE g.change_no = vars.change_no
      UNION SELECT g.object, g.datatype, g.lang FROM ontodb_stage g WHERE g.change_no = vars.change_no
          AND (g.object <> '' OR g.datatype <> '')) x (text, datatype, lang)
          WHERE NOT EXISTS (SELECT 1 FROM ontodb_node WHERE text = x.text AND datatype = x.datatype
          AND lang = x.lang OFFSET 0);
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT vars.change_no, vars.this_round, g.relation, (SELECT id FROM ontodb_node WHERE text = g.subject
        AND datatype = '' AND lang = '' LIMIT 1), CASE WHEN g.object = '' AND g.datatype = '' THEN 0
        ELSE (SELECT value_id FROM ontodb_node WHERE text = g.object AND datatype = g.datatype
        AND lang = g.lang LIMIT 1) END, CASE WHEN g.object = '' AND g.datatype = '' THEN 0
        ELSE (SELECT id FROM ontodb_node WHERE text = g.object AND datatype = g.datatype
        AND lang = g.lang LIMIT 1) END, NULL FROM ontodb_stage g WHERE g.change_no = vars.change_no
    ON CONFLICT DO NOTHING;
  IF EXISTS (SELECT 1 FROM ontodb_held OFFSET 0) THEN
    DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
    BEGIN
      FOR v_relation, v_subject, v_object, v_spelling IN SELECT w.relation, w.subject, w.object, w.spelling
          FROM ontodb_work w WHERE w.change_no = vars.change_no
          AND EXISTS (SELECT 1 FROM ontodb_held WHERE ontodb_held.relation = w.relation
          AND ontodb_held.subject = w.subject AND ontodb_held.object = w.object AND seq = 0 OFFSET 0)
      LOOP
        vars := ontodb_record(vars, v_relation, v_subject, v_object, v_spelling);
      END LOOP;
    END;
  END IF;
  INSERT INTO ontodb_assertion (relation, subject, object, spelling, change_no, seq, file, line)
    SELECT w.relation, w.subject, w.object, w.spelling, vars.change_no, 0, 0, 0 FROM ontodb_work w
        WHERE w.change_no = vars.change_no
        AND NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = w.relation
        AND ontodb_assertion.subject = w.subject AND ontodb_assertion.object = w.object AND removed IS NULL
        AND file = 0 OFFSET 0);
  GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
  vars.found := vars.rows_added;
  IF vars.found > 0 THEN
    INSERT INTO ontodb_change (change_no, kind, made_at, program)
      VALUES (vars.change_no, 'insert', (clock_timestamp() AT TIME ZONE 'UTC'), (SELECT program
          FROM ontodb_lock OFFSET 0))
      ON CONFLICT DO NOTHING;
  END IF;
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    FOR v_relation, v_subject, v_object, v_spelling IN SELECT f.relation, f.subject, 0, 0 FROM ontodb_work w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.asserted = 0 OFFSET 0) f WHERE w.change_no = vars.change_no AND w.object = 0
    LOOP
      vars := ontodb_promote(vars, v_relation, v_subject, v_object, v_spelling);
    END LOOP;
  END;
  DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint;
  BEGIN
    FOR v_relation, v_subject, v_object, v_spelling IN SELECT f.relation, f.subject, f.object, f.spelling
        FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = w.relation
        AND f.subject = w.subject AND f.object = w.object AND f.asserted = 0 OFFSET 0) f
        WHERE w.change_no = vars.change_no AND w.object <> 0
    LOOP
      vars := ontodb_promote(vars, v_relation, v_subject, v_object, v_spelling);
    END LOOP;
  END;
  DELETE FROM ontodb_work WHERE change_no = vars.change_no AND CASE
      WHEN ontodb_work.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = ontodb_work.relation
      AND f.subject = ontodb_work.subject OFFSET 0)
      ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = ontodb_work.relation
      AND f.subject = ontodb_work.subject AND f.object = ontodb_work.object OFFSET 0) END;
  RETURN vars;
END
$$;

-- Answers a probe, or else judges the foreign keys of those postponed facts that are still there.
CREATE FUNCTION ontodb_judge_postponed(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF NOT (EXISTS (SELECT 1 FROM ontodb_postponed WHERE relation = -1 OFFSET 0)) THEN
    vars.change_no := 0; vars.this_round := 0; vars.next_round := 1;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.this_round, k.relation, k.subject, k.object, k.spelling, NULL FROM ontodb_postponed k
          WHERE CASE WHEN k.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = k.relation
          AND f.subject = k.subject OFFSET 0)
          ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = k.relation AND f.subject = k.subject
          AND f.object = k.object OFFSET 0) END
      ON CONFLICT DO NOTHING;
    DECLARE v_shape bigint;
    BEGIN
      FOR v_shape IN SELECT DISTINCT u.shape FROM ontodb_work w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation OFFSET 0) u
          WHERE w.change_no = vars.change_no AND u.shape IN (-6, -7) ORDER BY u.shape
      LOOP
        vars := ontodb_check(vars, v_shape);
      END LOOP;
    END;
    IF vars.breach_rank IS NOT NULL THEN
      vars := ontodb_reject(vars, vars.breach_rule, NULL);
    END IF;
    DELETE FROM ontodb_work WHERE change_no = 0;
    DELETE FROM ontodb_postponed;
  END IF;
  DELETE FROM ontodb_postponed WHERE relation = -1;
  RETURN vars;
END
$$;

-- Finds the doubted facts that rules of one shape still give.
-- Plainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.
CREATE FUNCTION ontodb_support(vars ontodb_state, p_shape bigint, p_plainly bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < 12 THEN
   IF p_shape < 5 THEN
    IF p_shape = -7 THEN
      -- Rules like: describes Range Sequence  (proteins.ttl:42)
      IF p_plainly = 0 THEN
        UPDATE ontodb_doubt SET needed = CAST(EXISTS (SELECT 1 FROM ontodb_rule r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
            AND u.shape = -7 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
            AND t1.object = ontodb_doubt.subject OFFSET 0) t1
            WHERE r.conclusion = ontodb_doubt.relation OFFSET 0) AS integer) WHERE change_no = vars.change_no
            AND state = 0 AND needed = 0;
        UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
            AND u.shape = -7 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
            AND t1.object = ontodb_doubt.subject OFFSET 0) t1 WHERE r.conclusion = ontodb_doubt.relation
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
            AND i.subject = ontodb_doubt.subject OFFSET 0) LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
            AND state = 0 AND needed = 1 AND support IS NULL;
      END IF;
    ELSEIF p_shape = -6 THEN
      -- Rules like: describes Domain Entry  (proteins.ttl:42)
      IF p_plainly = 0 THEN
        UPDATE ontodb_doubt SET needed = CAST(EXISTS (SELECT 1 FROM ontodb_rule r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
            AND u.shape = -6 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
            AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
            WHERE r.conclusion = ontodb_doubt.relation OFFSET 0) AS integer) WHERE change_no = vars.change_no
            AND state = 0 AND needed = 0;
        UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
            AND u.shape = -6 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
            AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
            WHERE r.conclusion = ontodb_doubt.relation
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
            AND i.subject = ontodb_doubt.subject OFFSET 0) LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
            AND state = 0 AND needed = 1 AND support IS NULL;
      END IF;
    END IF;
   ELSE
    IF p_shape = 5 THEN
      -- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 5 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
          AND t1.subject = ontodb_doubt.subject OFFSET 0) t1 WHERE r.conclusion = ontodb_doubt.relation
          AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave BETWEEN CASE
          WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0 AND support IS NULL
          AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 10 THEN
      -- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 10 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.subject = ontodb_doubt.object AND t1.object = ontodb_doubt.subject OFFSET 0) t1
          WHERE r.conclusion = ontodb_doubt.relation AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0)
          WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
          AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 11 THEN
      -- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 11 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.subject = ontodb_doubt.subject AND t1.object = ontodb_doubt.object OFFSET 0) t1
          WHERE r.conclusion = ontodb_doubt.relation AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0)
          WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
          AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < 20 THEN
    IF p_shape = 12 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 12 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object = ontodb_doubt.object OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
          AND t2.subject = t1.subject AND t2.object = ontodb_doubt.subject OFFSET 0) t2
          WHERE r.conclusion = ontodb_doubt.relation AND t1.asserted >= p_plainly
          AND t2.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave BETWEEN CASE
          WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0 AND support IS NULL
          AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 14 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 14 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
          WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.object = ontodb_doubt.subject OFFSET 0) t2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation AND t1.object <> -1
          AND t1.subject = t2.subject OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
          AND t3.subject = t1.object AND t3.object = ontodb_doubt.object OFFSET 0) t3
          WHERE r.conclusion = ontodb_doubt.relation AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly
          AND t3.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave BETWEEN CASE
          WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0 AND support IS NULL
          AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 17 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 17 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
          WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.object = ontodb_doubt.subject OFFSET 0) t2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation AND t1.object <> -1
          AND t1.subject = t2.subject OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
          AND t3.subject = t1.object AND t3.object = ontodb_doubt.object OFFSET 0) t3
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = ontodb_doubt.subject OFFSET 0) n3
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n4 WHERE n4.id = ontodb_doubt.spelling OFFSET 0) n4
          WHERE r.conclusion = ontodb_doubt.relation AND NOT (ontodb_doubt.subject = ontodb_doubt.object)
          AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly AND t3.asserted >= p_plainly LIMIT 1 OFFSET 0)
          WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
          AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    END IF;
   ELSE
    IF p_shape = 20 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 20 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object <> -1 OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t1.subject OFFSET 0) n1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = t1.spelling OFFSET 0) n2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = ontodb_doubt.subject OFFSET 0) n3
          WHERE r.conclusion = ontodb_doubt.relation
          AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND (n1.text COLLATE "C") <= (n2.text COLLATE "C")
          OR 1 = 0) AND ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
          AND coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-'
          ELSE '' END AS text) || CASE WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
          ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
          WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
          ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
          AND coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
          WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN -9223372036854775808
          AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
          ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
          9e18) AS bigint) END AS bigint) || '')
          ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END, '~',
          '~~'), '/', '~-')) = n3.text AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 21 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 21 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object <> -1 AND t1.subject = ontodb_doubt.object OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t1.subject OFFSET 0) n1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = t1.spelling OFFSET 0) n2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = ontodb_doubt.subject OFFSET 0) n3
          WHERE r.conclusion = ontodb_doubt.relation
          AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND (n1.text COLLATE "C") <= (n2.text COLLATE "C")
          OR 1 = 0) AND ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
          AND coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-'
          ELSE '' END AS text) || CASE WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
          ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
          WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
          ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
          AND coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
          WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN -9223372036854775808
          AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
          ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
          9e18) AS bigint) END AS bigint) || '')
          ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END, '~',
          '~~'), '/', '~-')) = n3.text AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 22 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 22 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object = ontodb_doubt.object OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t1.subject OFFSET 0) n1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = ontodb_doubt.spelling OFFSET 0) n2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = ontodb_doubt.subject OFFSET 0) n3
          WHERE r.conclusion = ontodb_doubt.relation
          AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string') AND (n1.text COLLATE "C") <= (n2.text COLLATE "C")
          OR 1 = 0) AND ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
          WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
          AND coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE WHEN substr(n2.text, 1, 1) = '-' THEN '-'
          ELSE '' END AS text) || CASE WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
          ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
          WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
          WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
          ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
          AND coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
          WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN -9223372036854775808
          AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
          ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
          9e18) AS bigint) END AS bigint) || '')
          ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END, '~',
          '~~'), '/', '~-')) = n3.text AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Doubts a conclusion with a constant or a computed value.
CREATE FUNCTION ontodb_doubt_conclusion(vars ontodb_state, p_relation bigint, p_subject text, p_object text,
    p_datatype text, p_lang text, p_rule bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_number(vars, p_subject, p_object, p_datatype, p_lang);
  IF vars.object_node = 0 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
          FROM ontodb_member f WHERE f.relation = p_relation AND f.subject = vars.subject_node AND f.asserted = 0
          AND (f.rule IS NULL OR f.rule = p_rule)
      ON CONFLICT DO NOTHING;
  END IF;
  IF vars.object_node > 0 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
      SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
          FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = vars.subject_node
          AND f.object = vars.object_node AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = p_rule)
      ON CONFLICT DO NOTHING;
  END IF;
  IF vars.object_node = -1 THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, wave, state)
      VALUES (vars.change_no, p_relation, vars.subject_node, -1, -1, -1, 4)
      ON CONFLICT DO NOTHING;
  END IF;
  RETURN vars;
END
$$;

-- Doubts what the rules of one shape have inferred from the latest wave.
CREATE FUNCTION ontodb_spread(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < 15 THEN
   IF p_shape < 11 THEN
    IF p_shape = -7 THEN
      -- Rules like: describes Range Sequence  (proteins.ttl:42)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -7 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
            AND f.subject = w.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
            AND w.state = 0 AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
            AND i.subject = w.object OFFSET 0) AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = -6 THEN
      -- Rules like: describes Domain Entry  (proteins.ttl:42)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -6 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
            AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
            AND w.state = 0 AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
            AND i.subject = w.subject OFFSET 0) AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 5 THEN
      -- Rules like: Entry SubClassOf Protein  (proteins.ttl:25)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 5 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
            AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
            AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 10 THEN
      -- Rules like: causedBy InverseOf causes  (proteins.ttl:68)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 10 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
            AND f.object = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
            AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    END IF;
   ELSE
    IF p_shape = 11 THEN
      -- Rules like: hasLocation SubPropertyOf hasTerm  (proteins.ttl:76)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 11 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.subject
            AND f.object = w.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
            AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 12 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 12 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
            AND f.object = w.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
            AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 13 THEN
      -- Rules like: ecMapper: describes(?entry, ?sequence) ^ enzyme(?entry, ?family) -> contains(?family, ?sequence)  (ec-mapper.rules:5)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 13 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object <> -1 AND t1.subject = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
            AND f.object = t1.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
            AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 14 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 14 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = w.object OFFSET 0) t3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
            AND f.object = t3.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
            AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    END IF;
   END IF;
  ELSE
   IF p_shape < 19 THEN
    IF p_shape = 15 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 15 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object <> -1 AND t1.subject = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = t1.object OFFSET 0) t3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = w.object
            AND f.object = t3.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
            AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 16 THEN
      -- Rules like: binding: interactsWith(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) -> binds(?p, ?q)  (interactions.rules:6)
      INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
        SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1, 0
            FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = 16 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = t1.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = r.conclusion AND f.subject = t2.object
            AND f.object = w.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
            AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
        ON CONFLICT DO NOTHING;
    ELSEIF p_shape = 17 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n3.text, n4.text,
            n4.datatype, n4.lang, u.rule FROM ontodb_doubt w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 17 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = w.object OFFSET 0) t3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t2.spelling OFFSET 0) n3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n4 WHERE n4.id = t3.spelling OFFSET 0) n4
            WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0 AND NOT (t2.object = t3.object)
        LOOP
          vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    ELSEIF p_shape = 18 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n3.text, n4.text,
            n4.datatype, n4.lang, u.rule FROM ontodb_doubt w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 18 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object <> -1 AND t1.subject = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t3.object <> -1 AND t3.subject = t1.object OFFSET 0) t3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n4 WHERE n4.id = t3.spelling OFFSET 0) n4
            WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0 AND NOT (w.object = t3.object)
        LOOP
          vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    END IF;
   ELSE
    IF p_shape = 19 THEN
      -- Rules like: similarity: hit(?a, ?b) ^ describes(?a, ?p) ^ describes(?b, ?q) ^ differentFrom(?p, ?q) -> similarTo(?p, ?q)  (interactions.rules:7)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n3.text, n4.text,
            n4.datatype, n4.lang, u.rule FROM ontodb_doubt w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 19 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object = w.subject OFFSET 0) t1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = t1.subject OFFSET 0) t2
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t2.spelling OFFSET 0) n3
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n4 WHERE n4.id = w.spelling OFFSET 0) n4
            WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0 AND NOT (t2.object = w.object)
        LOOP
          vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    ELSEIF p_shape = 20 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion,
            ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
            WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE
            WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END AS text) || CASE
            WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
            ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
            WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN
            -9223372036854775808 AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
            ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
            9e18) AS bigint) END AS bigint) || '')
            ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END,
            '~', '~~'), '/', '~-')), '', '', '', u.rule FROM ontodb_doubt w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 20 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
            WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND (n1.text COLLATE "C") <= (n2.text COLLATE "C") OR 1 = 0)
        LOOP
          vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    ELSEIF p_shape = 21 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion,
            ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
            WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE
            WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END AS text) || CASE
            WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
            ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
            WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN
            -9223372036854775808 AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
            ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
            9e18) AS bigint) END AS bigint) || '')
            ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END,
            '~', '~~'), '/', '~-')), n1.text, '', '', u.rule FROM ontodb_doubt w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 21 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
            WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND (n1.text COLLATE "C") <= (n2.text COLLATE "C") OR 1 = 0)
        LOOP
          vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    ELSEIF p_shape = 22 THEN
      -- Rules like: observedInteraction: binds(?p, ?q) ^ swrlb:lessThanOrEqual(?p, ?q) ^ swrlx:makeOWLThing(?i, ?p, ?q) -> ObservedInteraction(?i) ^ hasMember(?i, ?p) ^ hasMember(?i, ?q)  (interactions.rules:13)
      DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion,
            ('thing' || '/' || replace(replace(n1.text, '~', '~~'), '/', '~-') || '/' || replace(replace(CASE
            WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)
            AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) <> 0 THEN (CAST(CASE
            WHEN substr(n2.text, 1, 1) = '-' THEN '-' ELSE '' END AS text) || CASE
            WHEN strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.') = 1 THEN '0'
            ELSE '' END || rtrim(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
            WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) ELSE CASE
            WHEN NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL)) THEN CASE
            WHEN n2.datatype <> 'xsd:boolean' THEN n2.text WHEN n2.text = '1' THEN 'true' WHEN n2.text = '0' THEN 'false'
            ELSE n2.text END WHEN abs(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) < 9e18
            AND coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0
            WHEN 1 THEN (n2.text)::text::float8 END END, 0) = trunc(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0)) THEN (CAST(CASE
            WHEN CASE WHEN n2.text ~ E'^[+-]?0*[0-9]{1,19}\\n?$' THEN (n2.text)::text::numeric BETWEEN
            -9223372036854775808 AND 9223372036854775807 ELSE FALSE END THEN (n2.text)::text::bigint
            ELSE CAST(least(greatest(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0), -9e18),
            9e18) AS bigint) END AS bigint) || '')
            ELSE CAST(coalesce(CASE WHEN length(n2.text) < 200
            AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
            WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END, 0) AS text) END END,
            '~', '~~'), '/', '~-')), n2.text, n2.datatype, n2.lang, u.rule FROM ontodb_doubt w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 22 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
            CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
            WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
            AND (1 = 0 OR '' = n2.datatype AND '' IN ('', 'xsd:string')
            AND (n1.text COLLATE "C") <= (n2.text COLLATE "C") OR 1 = 0)
        LOOP
          vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
        END LOOP;
      END;
    END IF;
   END IF;
  END IF;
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

-- The statements that are withdrawn and still stand, each with a fact whose foreign key needs it.
CREATE VIEW "ontodb_held_statement" WITH (security_invoker) AS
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

-- Takes a message from an immediate bridge in another schema.
CREATE FUNCTION ontodb_receive(vars ontodb_state, p_bridge text, p_holds bigint, p_relation bigint, p_subject text,
    p_object text, p_datatype text, p_lang text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars := ontodb_begin(vars);
  IF ((SELECT id FROM ontodb_file WHERE digest = p_bridge OFFSET 0) IS NULL
      OR NOT EXISTS (SELECT 1 FROM ontodb_predicate WHERE id = p_relation - p_relation % 2 AND hidden = 0 OFFSET 0)) THEN
    vars := ontodb_refuse(vars, '23000',
        'ontodb 30005 unknown predicate: a bridge''s target no longer has its terms; see ontodb exchange status');
  END IF;
  IF EXISTS (SELECT 1 FROM ontodb_refusal
      WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge OFFSET 0) OFFSET 0) THEN
    DELETE FROM ontodb_refusal WHERE file = (SELECT id FROM ontodb_file WHERE digest = p_bridge OFFSET 0)
        AND relation = p_relation AND subject = CASE WHEN (substr(p_subject, 1, 1) COLLATE "C") = ' '
        AND length(substr(p_subject, 2)) > 0
        AND substr(p_subject, 2) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 2)
    WHEN (substr(p_subject, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN regexp_replace(substr(p_subject, 32),
        '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_subject, 1, 1) COLLATE "C") = ' ' THEN ('<' || p_subject || '>') ELSE p_subject END AND object = CASE
        WHEN p_datatype = '' AND length(p_object) > 0 THEN CASE WHEN (substr(p_object, 1, 1) COLLATE "C") = ' '
        AND length(substr(p_object, 2)) > 0
        AND substr(p_object, 2) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 2)
    WHEN (substr(p_object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$' THEN regexp_replace(substr(p_object, 32),
        '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_object, 1, 1) COLLATE "C") = ' ' THEN ('<' || p_object || '>') ELSE p_object END ELSE p_object END
        AND datatype = p_datatype AND lang = p_lang;
  END IF;
  vars := ontodb_enter(vars, p_relation, CASE
      WHEN (substr(p_subject, 1, 28) COLLATE "C") = 'http://example.org/proteins#' AND length(substr(p_subject, 29)) > 0
      AND substr(p_subject, 29) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 29)
    WHEN (substr(p_subject, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/VAR_')
        AND NOT ((substr(p_subject, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/seq_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT ((substr(p_subject, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/GeneID_')
        AND NOT ((substr(p_subject, 1, 41) COLLATE "C") = 'http://purl.obolibrary.org/obo/UniProtKB_')
        AND NOT ((substr(p_subject, 1, 34) COLLATE "C") = 'http://purl.obolibrary.org/obo/EC_')
        AND NOT ((substr(p_subject, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/PMID_')
        AND NOT ((substr(p_subject, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/RefSeq_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/owl_')
        AND NOT ((substr(p_subject, 1, 40) COLLATE "C") = 'http://purl.obolibrary.org/obo/proteins_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/MIM_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/PDB_')
        AND NOT ((substr(p_subject, 1, 37) COLLATE "C") = 'http://purl.obolibrary.org/obo/elink_') THEN
        regexp_replace(substr(p_subject, 32), '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_subject, 1, 39) COLLATE "C") = 'http://purl.uniprot.org/annotation/VAR_' THEN
        ('VAR:' || substr(p_subject, 40))
    WHEN (substr(p_subject, 1, 37) COLLATE "C") = 'http://www.w3.org/2000/01/rdf-schema#' THEN
        ('rdfs:' || substr(p_subject, 38))
    WHEN (substr(p_subject, 1, 37) COLLATE "C") = 'http://example.org/proteins/sequence/' THEN
        ('seq:' || substr(p_subject, 38))
    WHEN (substr(p_subject, 1, 33) COLLATE "C") = 'http://www.w3.org/2001/XMLSchema#' THEN ('xsd:' || substr(p_subject,
        34))
    WHEN (substr(p_subject, 1, 32) COLLATE "C") = 'http://identifiers.org/ncbigene/' THEN ('GeneID:' || substr(p_subject,
        33))
    WHEN (substr(p_subject, 1, 32) COLLATE "C") = 'http://purl.uniprot.org/uniprot/' THEN
        ('UniProtKB:' || substr(p_subject, 33))
    WHEN (substr(p_subject, 1, 31) COLLATE "C") = 'http://purl.uniprot.org/enzyme/' THEN ('EC:' || substr(p_subject, 32))
    WHEN (substr(p_subject, 1, 30) COLLATE "C") = 'http://identifiers.org/pubmed/' THEN ('PMID:' || substr(p_subject,
        31))
    WHEN (substr(p_subject, 1, 30) COLLATE "C") = 'http://identifiers.org/refseq/' THEN ('RefSeq:' || substr(p_subject,
        31))
    WHEN (substr(p_subject, 1, 30) COLLATE "C") = 'http://www.w3.org/2002/07/owl#' THEN ('owl:' || substr(p_subject, 31))
    WHEN (substr(p_subject, 1, 28) COLLATE "C") = 'http://example.org/proteins#' THEN ('proteins:' || substr(p_subject,
        29))
    WHEN (substr(p_subject, 1, 27) COLLATE "C") = 'http://identifiers.org/mim/' THEN ('MIM:' || substr(p_subject, 28))
    WHEN (substr(p_subject, 1, 27) COLLATE "C") = 'http://identifiers.org/pdb/' THEN ('PDB:' || substr(p_subject, 28))
    WHEN (substr(p_subject, 1, 17) COLLATE "C") = 'urn:ontodb:elink:' THEN ('elink:' || substr(p_subject, 18))
    WHEN (substr(p_subject, 1, 28) COLLATE "C") = 'http://example.org/proteins#' THEN ('<' || p_subject || '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND length(p_object) > 0 THEN CASE
        WHEN (substr(p_object, 1, 28) COLLATE "C") = 'http://example.org/proteins#' AND length(substr(p_object, 29)) > 0
        AND substr(p_object, 29) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 29)
    WHEN (substr(p_object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/VAR_')
        AND NOT ((substr(p_object, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/seq_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT ((substr(p_object, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/GeneID_')
        AND NOT ((substr(p_object, 1, 41) COLLATE "C") = 'http://purl.obolibrary.org/obo/UniProtKB_')
        AND NOT ((substr(p_object, 1, 34) COLLATE "C") = 'http://purl.obolibrary.org/obo/EC_')
        AND NOT ((substr(p_object, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/PMID_')
        AND NOT ((substr(p_object, 1, 38) COLLATE "C") = 'http://purl.obolibrary.org/obo/RefSeq_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/owl_')
        AND NOT ((substr(p_object, 1, 40) COLLATE "C") = 'http://purl.obolibrary.org/obo/proteins_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/MIM_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/PDB_')
        AND NOT ((substr(p_object, 1, 37) COLLATE "C") = 'http://purl.obolibrary.org/obo/elink_') THEN
        regexp_replace(substr(p_object, 32), '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_object, 1, 39) COLLATE "C") = 'http://purl.uniprot.org/annotation/VAR_' THEN
        ('VAR:' || substr(p_object, 40))
    WHEN (substr(p_object, 1, 37) COLLATE "C") = 'http://www.w3.org/2000/01/rdf-schema#' THEN
        ('rdfs:' || substr(p_object, 38))
    WHEN (substr(p_object, 1, 37) COLLATE "C") = 'http://example.org/proteins/sequence/' THEN ('seq:' || substr(p_object,
        38))
    WHEN (substr(p_object, 1, 33) COLLATE "C") = 'http://www.w3.org/2001/XMLSchema#' THEN ('xsd:' || substr(p_object,
        34))
    WHEN (substr(p_object, 1, 32) COLLATE "C") = 'http://identifiers.org/ncbigene/' THEN ('GeneID:' || substr(p_object,
        33))
    WHEN (substr(p_object, 1, 32) COLLATE "C") = 'http://purl.uniprot.org/uniprot/' THEN
        ('UniProtKB:' || substr(p_object, 33))
    WHEN (substr(p_object, 1, 31) COLLATE "C") = 'http://purl.uniprot.org/enzyme/' THEN ('EC:' || substr(p_object, 32))
    WHEN (substr(p_object, 1, 30) COLLATE "C") = 'http://identifiers.org/pubmed/' THEN ('PMID:' || substr(p_object, 31))
    WHEN (substr(p_object, 1, 30) COLLATE "C") = 'http://identifiers.org/refseq/' THEN ('RefSeq:' || substr(p_object,
        31))
    WHEN (substr(p_object, 1, 30) COLLATE "C") = 'http://www.w3.org/2002/07/owl#' THEN ('owl:' || substr(p_object, 31))
    WHEN (substr(p_object, 1, 28) COLLATE "C") = 'http://example.org/proteins#' THEN ('proteins:' || substr(p_object,
        29))
    WHEN (substr(p_object, 1, 27) COLLATE "C") = 'http://identifiers.org/mim/' THEN ('MIM:' || substr(p_object, 28))
    WHEN (substr(p_object, 1, 27) COLLATE "C") = 'http://identifiers.org/pdb/' THEN ('PDB:' || substr(p_object, 28))
    WHEN (substr(p_object, 1, 17) COLLATE "C") = 'urn:ontodb:elink:' THEN ('elink:' || substr(p_object, 18))
    WHEN (substr(p_object, 1, 28) COLLATE "C") = 'http://example.org/proteins#' THEN ('<' || p_object || '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  vars := ontodb_take(vars, (SELECT id FROM ontodb_file
      WHERE digest = p_bridge OFFSET 0), p_holds, p_relation, vars.subject_node, vars.object_node, vars.object_spelling);
  vars := ontodb_finish(vars);
  RETURN vars;
END
$$;

