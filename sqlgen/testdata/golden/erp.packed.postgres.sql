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
  IF p_shape < 29 THEN
   IF p_shape < 20 THEN
    IF p_shape < 15 THEN
     IF p_shape = 5 THEN
       -- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
       INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
         SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w
             CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = 5 OFFSET 0) u
             CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
             AND f.subject = w.subject OFFSET 0)
         ON CONFLICT DO NOTHING;
     ELSEIF p_shape = 12 THEN
       -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
       INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
         SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w
             CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 12 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t2
             WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.subject = w.subject OFFSET 0) t2
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
             AND f.subject = w.subject OFFSET 0)
         ON CONFLICT DO NOTHING;
     ELSEIF p_shape = 13 THEN
       -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
       INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
         SELECT vars.change_no, vars.next_round, r.conclusion, w.subject, 0, 0, u.rule FROM ontodb_work w
             CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 13 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
             WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.conclusion
             AND f.subject = w.subject OFFSET 0)
         ON CONFLICT DO NOTHING;
     ELSEIF p_shape = 14 THEN
       -- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'sensory', '',
             '', u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u
             WHERE u.relation = w.relation AND u.shape = 14 OFFSET 0) u
             CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     END IF;
    ELSE
     IF p_shape < 17 THEN
      IF p_shape = 15 THEN
        -- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'perceptual',
              '', '', u.rule FROM ontodb_work w
              CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 15 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 16 THEN
        -- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'lexical', '',
              '', u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u
              WHERE u.relation = w.relation AND u.shape = 16 OFFSET 0) u
              CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 17 THEN
        -- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'semantic',
              '', '', u.rule FROM ontodb_work w
              CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 17 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 18 THEN
        -- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'evaluative',
              '', '', u.rule FROM ontodb_work w
              CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 18 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 19 THEN
        -- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 19 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((0e+00) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") > ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") > ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) > CAST((0e+00) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 24 THEN
     IF p_shape = 20 THEN
       -- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
             u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 20 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
             AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
             WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n2.text) < 200
             AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
             WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((0e+00) AS float8)
             AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n2.text) < 200
             AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
             WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n2.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n2.text) < 200
             AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
             WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n2.text)::text::float8 END END, 0) < CAST((0e+00) AS float8) END
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     ELSEIF p_shape = 21 THEN
       -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
             u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 21 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
             AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
             WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
             AND t4.object <> -1 AND t4.subject = w.subject OFFSET 0) t4
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     ELSEIF p_shape = 22 THEN
       -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
             u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 22 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
             WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
             WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
             AND t4.object <> -1 AND t4.subject = w.subject OFFSET 0) t4
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     ELSEIF p_shape = 23 THEN
       -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
             u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 23 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
             AND t2.object = w.subject OFFSET 0) t2
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
             WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
             AND t4.object <> -1 AND t4.subject = t2.subject OFFSET 0) t4
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     END IF;
    ELSE
     IF p_shape < 26 THEN
      IF p_shape = 24 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 24 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 25 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 25 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 26 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 26 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 27 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 27 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = t2.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 28 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 28 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < 38 THEN
    IF p_shape < 33 THEN
     IF p_shape = 29 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
             u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 29 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
             AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
             WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
             AND t4.object <> -1 AND t4.subject = w.subject OFFSET 0) t4
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     ELSEIF p_shape = 30 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
             u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 30 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
             WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
             WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
             AND t4.object <> -1 AND t4.subject = w.subject OFFSET 0) t4
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     ELSEIF p_shape = 31 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
             u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 31 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
             AND t2.object = w.subject OFFSET 0) t2
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
             WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
             AND t4.object <> -1 AND t4.subject = t2.subject OFFSET 0) t4
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     ELSEIF p_shape = 32 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
       BEGIN
         FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
             u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 32 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
             WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
             CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
             AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
             WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
             CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
             WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
             AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
             AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
             'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
             'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
             'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
             AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
             AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
             WHEN coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END,
             0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
             '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
             ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
             WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
             '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
             '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
             '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
             WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
             ELSE coalesce(CASE WHEN length(n3.text) < 200
             AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
             WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
             AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
             '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
             1.797693134862315807e308]) WHEN 0 THEN 0
             WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END
         LOOP
           vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
         END LOOP;
       END;
     END IF;
    ELSE
     IF p_shape < 35 THEN
      IF p_shape = 33 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 33 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 34 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 34 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 35 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 35 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = t2.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 36 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 36 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 37 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 37 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.subject = w.subject AND t2.object = coalesce((SELECT value_id FROM ontodb_node
              WHERE text = 'nonword' AND datatype = '' AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.object <> -1
              AND t3.subject = w.subject OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.subject = t3.object OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5
              WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t5.object <> -1
              AND t5.subject = w.subject OFFSET 0) t5
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 43 THEN
     IF p_shape < 40 THEN
      IF p_shape = 38 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 38 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.object <> -1
              AND t3.subject = w.subject OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.subject = t3.object OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5
              WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t5.object <> -1
              AND t5.subject = w.subject OFFSET 0) t5
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 OFFSET 0), 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 39 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 39 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.subject = w.object OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5
              WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t5.object <> -1
              AND t5.subject = w.subject OFFSET 0) t5
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 40 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 40 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.subject
              AND t3.object = w.subject OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5
              WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t5.object <> -1
              AND t5.subject = t2.subject OFFSET 0) t5
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 41 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 41 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.object <> -1
              AND t3.subject = w.subject OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4
              WHERE t4.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t4.subject = t3.object OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 42 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 42 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    ELSE
     IF p_shape < 45 THEN
      IF p_shape = 43 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 43 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 44 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 44 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = t2.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 45 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 45 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 46 THEN
        -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 46 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = t2.spelling OFFSET 0) n2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) >= CAST((5e+02) AS float8) END
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((7e+02) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) < CAST((7e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 47 THEN
        -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_work w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 47 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round
              AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) >= CAST((5e+02) AS float8) END
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((7e+02) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) < CAST((7e+02) AS float8) END
          LOOP
            vars := ontodb_conclude(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Stores a new link of a transitive property, with all that runs through it.
CREATE FUNCTION ontodb_extend(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint,
    p_rule bigint, p_transitivity bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF vars.found = 0 THEN
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.next_round, p_relation, x.subject, p_object, p_spelling, p_transitivity
          FROM ontodb_link x WHERE x.relation = p_relation AND x.object = p_subject
          AND (x.subject IS DISTINCT FROM p_subject)
          AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = x.subject
          AND f.object = p_object OFFSET 0)
      ON CONFLICT DO NOTHING;
    vars.next_round := vars.next_round + 1;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.next_round, p_relation, p_subject, z.object, z.spelling, p_transitivity
          FROM ontodb_link z WHERE z.relation = p_relation AND z.subject = p_object AND (z.object IS DISTINCT FROM -1)
          AND (z.object IS DISTINCT FROM p_object)
          AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = p_subject
          AND f.object = z.object OFFSET 0)
      ON CONFLICT DO NOTHING;
    vars.next_round := vars.next_round + 1;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.next_round, p_relation, x.subject, z.object, z.spelling, p_transitivity
          FROM ontodb_work x CROSS JOIN LATERAL (SELECT * FROM ontodb_work z WHERE z.change_no = vars.change_no
          AND z.round = vars.next_round - 1 OFFSET 0) z WHERE x.change_no = vars.change_no
          AND x.round = vars.next_round - 2
          AND NOT EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = x.subject
          AND f.object = z.object OFFSET 0)
      ON CONFLICT DO NOTHING;
    vars.next_round := vars.next_round + 1;
    INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule, step)
      SELECT w.relation, w.subject, w.object, w.spelling, CAST(w.rule IS NULL AS integer), w.rule, CASE
          WHEN w.rule IS NOT NULL THEN vars.step + row_number() OVER (ORDER BY w.round) END FROM ontodb_work w
          WHERE w.change_no = vars.change_no AND w.round = vars.this_round AND w.relation = p_relation
          AND w.subject = p_subject AND w.object = p_object;
    GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
    vars.step := vars.step + vars.rows_added;
    IF vars.rows_added > 1000 THEN
      DISCARD PLANS;
    END IF;
    INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule, step)
      SELECT w.relation, w.subject, w.object, w.spelling, CAST(w.rule IS NULL AS integer), w.rule, CASE
          WHEN w.rule IS NOT NULL THEN vars.step + row_number() OVER (ORDER BY w.round) END FROM ontodb_work w
          WHERE w.change_no = vars.change_no AND w.round >= vars.next_round - 3;
    GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
    vars.step := vars.step + vars.rows_added;
    IF vars.rows_added > 1000 THEN
      DISCARD PLANS;
    END IF;
  END IF;
  RETURN vars;
END
$$;

-- Takes a waiting link of a transitive property, which one before it may have brought.
CREATE FUNCTION ontodb_take_link(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint,
    p_spelling bigint, p_rule bigint, p_transitivity bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  vars.found := CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = p_subject
      AND f.object = p_object OFFSET 0) AS integer);
  IF vars.found = 1 THEN
    DELETE FROM ontodb_work WHERE ontodb_work.change_no = vars.change_no AND ontodb_work.round = vars.this_round
        AND ontodb_work.relation = p_relation AND ontodb_work.subject = p_subject AND ontodb_work.object = p_object;
  END IF;
  IF vars.found = 1 AND p_rule IS NULL THEN
    UPDATE ontodb_link SET asserted = 1 WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject
        AND ontodb_link.object = p_object;
  END IF;
  vars := ontodb_extend(vars, p_relation, p_subject, p_object, p_spelling, p_rule, p_transitivity);
  RETURN vars;
END
$$;

-- Adds the waiting facts, and what follows from them, until there is no more.
CREATE FUNCTION ontodb_rounds(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  WHILE vars.least_object IS NOT NULL LOOP
    vars.next_round := vars.this_round + 1;
    IF vars.least_object = 0 THEN
      INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
        SELECT vars.change_no, vars.this_round, c.implied, w.subject, 0, 0, c.rule FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_closure c WHERE c.relation = w.relation AND c.object = 0
            AND c.rule IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = c.implied
            AND f.subject = w.subject OFFSET 0) OFFSET 0) c WHERE w.change_no = vars.change_no
            AND w.round = vars.this_round AND w.object = 0
        ON CONFLICT DO NOTHING;
      INSERT INTO ontodb_member (relation, subject, asserted, rule, step)
        SELECT w.relation, w.subject, CAST(w.rule IS NULL AS integer), w.rule, CASE
            WHEN w.rule IS NOT NULL THEN vars.step + row_number() OVER (ORDER BY w.round) END FROM ontodb_work w
            WHERE w.change_no = vars.change_no AND w.round = vars.this_round AND w.object = 0;
      GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
      vars.step := vars.step + vars.rows_added;
      IF vars.rows_added > 1000 THEN
        DISCARD PLANS;
      END IF;
    END IF;
    IF vars.greatest_object > 0 THEN
      vars.added_links := 1;
      INSERT INTO ontodb_link (relation, subject, object, spelling, asserted, rule, step)
        SELECT w.relation, w.subject, w.object, w.spelling, CAST(w.rule IS NULL AS integer), w.rule, CASE
            WHEN w.rule IS NOT NULL THEN vars.step + row_number() OVER (ORDER BY w.round) END FROM ontodb_work w
            WHERE w.change_no = vars.change_no AND w.round = vars.this_round AND w.object > 0
            AND NOT (EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0 OFFSET 0));
      GET DIAGNOSTICS vars.rows_added = ROW_COUNT;
      vars.step := vars.step + vars.rows_added;
      IF vars.rows_added > 1000 THEN
        DISCARD PLANS;
      END IF;
      DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint; v_rule bigint; v_transitivity
          bigint;
      BEGIN
        FOR v_relation, v_subject, v_object, v_spelling, v_rule, v_transitivity IN SELECT w.relation, w.subject,
            w.object, w.spelling, w.rule, (SELECT m.rule FROM ontodb_premise m WHERE m.relation = w.relation
            AND m.shape = 0 LIMIT 1 OFFSET 0) FROM ontodb_work w WHERE w.change_no = vars.change_no
            AND w.round = vars.this_round AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation
            AND m.shape = 0 OFFSET 0)
        LOOP
          vars := ontodb_take_link(vars, v_relation, v_subject, v_object, v_spelling, v_rule, v_transitivity);
        END LOOP;
      END;
    END IF;
    IF vars.told_relation IS NULL THEN
      DECLARE v_shape bigint; v_relations text;
      BEGIN
        FOR v_shape, v_relations IN SELECT shape, relations
            FROM (SELECT u.shape, CASE WHEN count(*) <= 200 THEN (',' || string_agg(CAST(u.relation AS text),
            ',') || ',') ELSE NULL END AS relations
            FROM (SELECT DISTINCT w.relation FROM ontodb_work w WHERE w.change_no = vars.change_no
            AND w.round BETWEEN vars.first_round AND vars.this_round) w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape > 0 AND CASE
            WHEN (u.probe_finds = 0 OR CASE
            WHEN u.probe = 1 THEN EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed OFFSET 0)
            ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed OFFSET 0) END) THEN EXISTS (SELECT 1
            FROM ontodb_work w WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round
            AND vars.this_round AND w.round = ANY (ARRAY(SELECT generate_series(0, vars.next_round)))
            AND w.relation = u.relation AND CASE u.probe
            WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            ELSE u.probe_finds END = u.probe_finds OFFSET 0) ELSE 1 = 0 END OFFSET 0) u GROUP BY u.shape) shapes
            ORDER BY shape
        LOOP
          vars := ontodb_apply_to(vars, v_shape, v_relations);
        END LOOP;
      END;
    END IF;
    IF NOT (vars.told_relation IS NULL) THEN
      DECLARE v_shape bigint;
      BEGIN
        FOR v_shape IN SELECT DISTINCT u.shape FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation OFFSET 0) u
            WHERE w.change_no = vars.change_no AND w.round BETWEEN vars.first_round AND vars.this_round AND u.shape > 0
            AND CASE u.probe WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed
            AND f.subject = CASE WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
            WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
            ELSE u.probe_finds END = u.probe_finds ORDER BY u.shape
        LOOP
          vars := ontodb_apply(vars, v_shape);
        END LOOP;
      END;
    END IF;
    vars.first_round := vars.this_round + 1; vars.this_round := vars.next_round;
    SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_work w
        WHERE w.change_no = vars.change_no AND w.round >= vars.first_round LIMIT 1;
  END LOOP;
  RETURN vars;
END
$$;

-- Runs the constraints of one shape, from one of their premises among the new facts.
CREATE FUNCTION ontodb_check(vars ontodb_state, p_shape bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_shape < -6 THEN
   IF p_shape < -9 THEN
    IF p_shape = -11 THEN
      -- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 3377699720527872 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656, u.rule, 30002,
            ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation OFFSET 0) || ' needs ' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = w.spelling OFFSET 0) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n
            WHERE n.id = r.conclusion OFFSET 0)) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -11 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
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
    ELSEIF p_shape = -10 THEN
      -- Rules like: intensityMean Range xsd:decimal  (erp.ttl:27)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 0 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656, u.rule, 30004,
            ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' is outside xsd:decimal') FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
            AND u.shape = -10 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2
            WHERE n2.id = w.spelling OFFSET 0) n2 WHERE w.change_no = vars.change_no AND w.round < vars.next_round
            AND (vars.wanted_relations IS NULL OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0)
            AND NOT ((n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
            'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
            'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
            WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
            (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
            AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
            '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
            1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL))
            ORDER BY 0 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 LIMIT 1
          INTO v_badness, v_rule, v_code, v_detail;
        IF FOUND THEN
          vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
        END IF;
      END;
    END IF;
   ELSE
    IF p_shape = -9 THEN
      -- Rules like: peakLatency Range xsd:integer  (erp.ttl:25)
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
      -- Rules like: peakLatency Domain Component  (erp.ttl:25)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 3377699720527872 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656, u.rule, 30002,
            ((SELECT n.name FROM ontodb_predicate n WHERE n.id = u.relation OFFSET 0) || ' needs ' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = w.subject OFFSET 0) || ' to be in ' || (SELECT n.name FROM ontodb_predicate n
            WHERE n.id = r.conclusion OFFSET 0)) FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -8 OFFSET 0) u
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
    ELSEIF p_shape = -7 THEN
      -- Rules like: peakLatency is functional  (erp.ttl:24)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 2251799813685248 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 + (1 - t1.asserted) *
            (1099511627776 + coalesce(t1.step, 0)), u.rule, 30003,
            ((SELECT ((CAST(CASE CAST(substr(u.others, 1, 8) AS bigint) % 2 WHEN 1 THEN 'not '
            ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
            ELSE text END FROM ontodb_node WHERE id = t1.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = t1.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1,
            8) AS bigint) % 2 OFFSET 0) || ' and ' || (SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not '
            ELSE '' END AS text) || n.name) || '(' || (SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21))
            ELSE text END FROM ontodb_node WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' cannot both hold') FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -7 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t1.object <> -1 AND t1.subject = w.subject OFFSET 0) t1 WHERE w.change_no = vars.change_no
            AND w.round < vars.next_round AND (vars.wanted_relations IS NULL
            OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0) AND NOT (t1.object = w.object)
            ORDER BY 2251799813685248 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 +
            (1 - t1.asserted) * (1099511627776 + coalesce(t1.step, 0)) LIMIT 1
          INTO v_badness, v_rule, v_code, v_detail;
        IF FOUND THEN
          vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
        END IF;
      END;
    END IF;
   END IF;
  ELSE
   IF p_shape < -3 THEN
    IF p_shape = -6 THEN
      -- Rules like: peakLatency is functional  (erp.ttl:24)
      DECLARE v_badness bigint; v_rule bigint; v_code bigint; v_detail text;
      BEGIN
        SELECT 2251799813685248 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 + (1 - t2.asserted) *
            (1099511627776 + coalesce(t2.step, 0)), u.rule, 30003,
            ((SELECT ((CAST(CASE u.relation % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = w.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = w.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = u.relation - u.relation % 2 OFFSET 0) || ' and ' || (SELECT ((CAST(CASE CAST(substr(u.others, 1,
            8) AS bigint) % 2 WHEN 1 THEN 'not ' ELSE '' END AS text) || n.name) || '(' || (SELECT CASE
            WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END FROM ontodb_node
            WHERE id = t2.subject OFFSET 0) || CASE WHEN n.objects = '' THEN ')'
            ELSE (', ' || substr((SELECT CASE WHEN length(text) > 24 THEN ('...' || right(text, 21)) ELSE text END
            FROM ontodb_node WHERE id = t2.spelling OFFSET 0), 1, 200) || ')') END) FROM ontodb_predicate n
            WHERE n.id = CAST(substr(u.others, 1, 8) AS bigint) - CAST(substr(u.others, 1,
            8) AS bigint) % 2 OFFSET 0) || ' cannot both hold') FROM ontodb_work w
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation AND u.shape = -6 OFFSET 0) u
            CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
            AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2 WHERE w.change_no = vars.change_no
            AND w.round < vars.next_round AND (vars.wanted_relations IS NULL
            OR strpos(vars.wanted_relations, (',' || w.relation || ',')) > 0) AND NOT (w.object = t2.object)
            ORDER BY 2251799813685248 + w.round + CAST(w.rule IS NOT NULL AS integer) * 281474976710656 +
            (1 - t2.asserted) * (1099511627776 + coalesce(t2.step, 0)) LIMIT 1
          INTO v_badness, v_rule, v_code, v_detail;
        IF FOUND THEN
          vars := ontodb_breach(vars, v_badness, v_rule, v_code, v_detail);
        END IF;
      END;
    ELSEIF p_shape = -4 THEN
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
    END IF;
   ELSE
    IF p_shape = -3 THEN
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
  END IF;
  RETURN vars;
END
$$;

-- Refuses another spelling of a name.
CREATE FUNCTION ontodb_check_name(vars ontodb_state, p_name text)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF (strpos(p_name, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
      WHERE iri = substr(p_name, 1, length(iri)) OFFSET 0)
      OR (substr(p_name, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
      AND substr(p_name, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
      OR ((substr(p_name, 1, 8) COLLATE "C") = '<http://' OR (substr(p_name, 1, 9) COLLATE "C") = '<https://')
      AND NOT ((substr(p_name, 1, 24) COLLATE "C") = '<http://example.org/erp#'
      AND (NOT (strpos(substr(p_name, 25), ':') = 0) OR substr(p_name, 25) = '>')))) THEN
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
        OR (substr(g.subject, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(g.subject, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
        OR ((substr(g.subject, 1, 8) COLLATE "C") = '<http://' OR (substr(g.subject, 1, 9) COLLATE "C") = '<https://')
        AND NOT ((substr(g.subject, 1, 24) COLLATE "C") = '<http://example.org/erp#'
        AND (NOT (strpos(substr(g.subject, 25), ':') = 0) OR substr(g.subject, 25) = '>')))) OR g.datatype = ''
        AND p.objects <> '' AND strpos(g.object, ':') > 0
        AND (strpos(g.object, ':') > 0 AND (EXISTS (SELECT 1 FROM ontodb_prefix
        WHERE iri = substr(g.object, 1, length(iri)) OFFSET 0)
        OR (substr(g.object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(g.object, 32) ~ '^[A-Z][A-Za-z0-9]*_[^/#]+$'
        OR ((substr(g.object, 1, 8) COLLATE "C") = '<http://' OR (substr(g.object, 1, 9) COLLATE "C") = '<https://')
        AND NOT ((substr(g.object, 1, 24) COLLATE "C") = '<http://example.org/erp#'
        AND (NOT (strpos(substr(g.object, 25), ':') = 0) OR substr(g.object, 25) = '>')))) OR g.relation % 2 = 1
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
          WHERE w.change_no = vars.change_no AND u.shape IN (-8, -11) ORDER BY u.shape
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
  IF p_shape < 19 THEN
   IF p_shape < 14 THEN
    IF p_shape = -11 THEN
      -- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
      IF p_plainly = 0 THEN
        UPDATE ontodb_doubt SET needed = CAST(EXISTS (SELECT 1 FROM ontodb_rule r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
            AND u.shape = -11 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
            AND t1.object = ontodb_doubt.subject OFFSET 0) t1
            WHERE r.conclusion = ontodb_doubt.relation OFFSET 0) AS integer) WHERE change_no = vars.change_no
            AND state = 0 AND needed = 0;
        UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
            AND u.shape = -11 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
            AND t1.object = ontodb_doubt.subject OFFSET 0) t1 WHERE r.conclusion = ontodb_doubt.relation
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
            AND i.subject = ontodb_doubt.subject OFFSET 0) LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
            AND state = 0 AND needed = 1 AND support IS NULL;
      END IF;
    ELSEIF p_shape = -8 THEN
      -- Rules like: peakLatency Domain Component  (erp.ttl:25)
      IF p_plainly = 0 THEN
        UPDATE ontodb_doubt SET needed = CAST(EXISTS (SELECT 1 FROM ontodb_rule r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
            AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
            AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
            WHERE r.conclusion = ontodb_doubt.relation OFFSET 0) AS integer) WHERE change_no = vars.change_no
            AND state = 0 AND needed = 0;
        UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
            CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
            AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
            AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
            WHERE r.conclusion = ontodb_doubt.relation
            AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = ontodb_doubt.relation
            AND i.subject = ontodb_doubt.subject OFFSET 0) LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
            AND state = 0 AND needed = 1 AND support IS NULL;
      END IF;
    ELSEIF p_shape = 5 THEN
      -- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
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
    ELSEIF p_shape = 12 THEN
      -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 12 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
          AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_member t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
          AND t2.subject = ontodb_doubt.subject OFFSET 0) t2 WHERE r.conclusion = ontodb_doubt.relation
          AND t1.asserted >= p_plainly AND t2.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no
          AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0
          AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    END IF;
   ELSE
    IF p_shape < 16 THEN
     IF p_shape = 14 THEN
       -- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 14 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'sensory' AND datatype = ''
           AND lang = '' LIMIT 1 OFFSET 0), 0) AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0)
           WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
           AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 15 THEN
       -- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 15 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'perceptual'
           AND datatype = '' AND lang = '' LIMIT 1 OFFSET 0), 0) AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0)
           WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
           AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     END IF;
    ELSE
     IF p_shape = 16 THEN
       -- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 16 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'lexical' AND datatype = ''
           AND lang = '' LIMIT 1 OFFSET 0), 0) AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0)
           WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
           AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 17 THEN
       -- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 17 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'semantic' AND datatype = ''
           AND lang = '' LIMIT 1 OFFSET 0), 0) AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0)
           WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
           AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 18 THEN
       -- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 18 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND ontodb_doubt.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'evaluative'
           AND datatype = '' AND lang = '' LIMIT 1 OFFSET 0), 0) AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0)
           WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
           AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < 29 THEN
    IF p_shape = 19 THEN
      -- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 19 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = t1.spelling OFFSET 0) n2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
          WHERE r.conclusion = ontodb_doubt.relation
          AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
          WHEN coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((0e+00) AS float8)
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' !~ '[^0-9.+-]' THEN CASE
          WHEN coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END,
          0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") > ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
          ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") > ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
          ELSE coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) > CAST((0e+00) AS float8) END
          AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave BETWEEN CASE
          WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0 AND support IS NULL
          AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 20 THEN
      -- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 20 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_link t1 WHERE t1.relation = u.relation
          AND t1.object <> -1 AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = t1.spelling OFFSET 0) n2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
          WHERE r.conclusion = ontodb_doubt.relation
          AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
          WHEN coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((0e+00) AS float8)
          AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' !~ '[^0-9.+-]' THEN CASE
          WHEN coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END,
          0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
          ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
          ELSE coalesce(CASE WHEN length(n2.text) < 200
          AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
          WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n2.text)::text::float8 END END, 0) < CAST((0e+00) AS float8) END
          AND t1.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave BETWEEN CASE
          WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0 AND support IS NULL
          AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 21 THEN
      -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 21 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
          AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
          AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject OFFSET 0) t2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
          AND t3.subject = t2.object OFFSET 0) t3
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
          AND t4.object <> -1 AND t4.subject = ontodb_doubt.subject OFFSET 0) t4
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
          WHERE r.conclusion = ontodb_doubt.relation
          AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
          WHEN coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
          AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
          WHEN coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END,
          0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
          ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
          ELSE coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
          AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
          WHEN coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
          AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
          WHEN coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END,
          0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
          ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
          ELSE coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END AND t1.asserted >= p_plainly
          AND t2.asserted >= p_plainly AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 OFFSET 0)
          WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
          AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    ELSEIF p_shape = 25 THEN
      -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
      UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
          AND u.shape = 25 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
          AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
          AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject OFFSET 0) t2
          CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
          AND t3.subject = t2.object OFFSET 0) t3
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
          AND t4.object <> -1 AND t4.subject = ontodb_doubt.subject OFFSET 0) t4
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
          CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
          WHERE r.conclusion = ontodb_doubt.relation
          AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
          WHEN coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
          AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
          WHEN coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END,
          0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
          ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
          ELSE coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
          AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
          'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
          'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
          WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
          (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
          WHEN coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
          AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
          AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
          WHEN coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END,
          0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
          '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
          ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
          WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
          '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
          '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
          '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
          WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
          ELSE coalesce(CASE WHEN length(n3.text) < 200
          AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
          WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
          AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
          '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
          1.797693134862315807e308]) WHEN 0 THEN 0
          WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END AND t1.asserted >= p_plainly
          AND t2.asserted >= p_plainly AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 OFFSET 0)
          WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
          AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
      IF p_plainly = 1 THEN
        UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
      END IF;
    END IF;
   ELSE
    IF p_shape < 37 THEN
     IF p_shape = 29 THEN
       -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 29 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject OFFSET 0) t2
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
           AND t3.subject = t2.object OFFSET 0) t3
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
           AND t4.object <> -1 AND t4.subject = ontodb_doubt.subject OFFSET 0) t4
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END AND t1.asserted >= p_plainly
           AND t2.asserted >= p_plainly AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 OFFSET 0)
           WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
           AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 33 THEN
       -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 33 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject OFFSET 0) t2
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
           AND t3.subject = t2.object OFFSET 0) t3
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
           AND t4.object <> -1 AND t4.subject = ontodb_doubt.subject OFFSET 0) t4
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END AND t1.asserted >= p_plainly
           AND t2.asserted >= p_plainly AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 OFFSET 0)
           WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
           AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     END IF;
    ELSE
     IF p_shape = 37 THEN
       -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 37 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t2.subject = ontodb_doubt.subject
           AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
           AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
           AND t3.object <> -1 AND t3.subject = ontodb_doubt.subject OFFSET 0) t3
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
           AND t4.subject = t3.object OFFSET 0) t4
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5 WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint)
           AND t5.object <> -1 AND t5.subject = ontodb_doubt.subject OFFSET 0) t5
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END AND t1.asserted >= p_plainly
           AND t2.asserted >= p_plainly AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly
           AND t5.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave BETWEEN CASE
           WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0 AND support IS NULL
           AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 42 THEN
       -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 42 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject OFFSET 0) t2
           CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3 WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint)
           AND t3.subject = t2.object OFFSET 0) t3
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4 WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint)
           AND t4.object <> -1 AND t4.subject = ontodb_doubt.subject OFFSET 0) t4
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
           AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n3.text) < 200 AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n3.text)::text::float8 WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
           AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n3.text) < 200
           AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
           WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END AND t1.asserted >= p_plainly
           AND t2.asserted >= p_plainly AND t3.asserted >= p_plainly AND t4.asserted >= p_plainly LIMIT 1 OFFSET 0)
           WHERE change_no = vars.change_no AND wave BETWEEN CASE WHEN p_plainly = 1 THEN vars.wave ELSE 0 END
           AND vars.wave AND state = 0 AND support IS NULL AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
     ELSEIF p_shape = 46 THEN
       -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
       UPDATE ontodb_doubt SET support = (SELECT r.id FROM ontodb_rule r
           CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0
           AND u.shape = 46 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1 WHERE t1.relation = u.relation
           AND t1.subject = ontodb_doubt.subject OFFSET 0) t1
           CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
           AND t2.object <> -1 AND t2.subject = ontodb_doubt.subject OFFSET 0) t2
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = t2.spelling OFFSET 0) n2
           CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = ontodb_doubt.subject OFFSET 0) n1
           WHERE r.conclusion = ontodb_doubt.relation
           AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
           AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n2.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n2.text)::text::float8 END END, 0) >= CAST((5e+02) AS float8) END
           AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
           'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger',
           'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CASE
           WHEN length(n2.text) < 200 AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN
           (n2.text)::text::float8 WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
           WHEN coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((7e+02) AS float8)
           AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
           AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' !~ '[^0-9.+-]' THEN CASE
           WHEN coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n2.text)::text::float8 END END,
           0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
           '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
           ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
           WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
           '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
           '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
           '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
           WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
           ELSE coalesce(CASE WHEN length(n2.text) < 200
           AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
           WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
           AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
           '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
           1.797693134862315807e308]) WHEN 0 THEN 0
           WHEN 1 THEN (n2.text)::text::float8 END END, 0) < CAST((7e+02) AS float8) END AND t1.asserted >= p_plainly
           AND t2.asserted >= p_plainly LIMIT 1 OFFSET 0) WHERE change_no = vars.change_no AND wave BETWEEN CASE
           WHEN p_plainly = 1 THEN vars.wave ELSE 0 END AND vars.wave AND state = 0 AND support IS NULL
           AND covered <= 1 - p_plainly;
       IF p_plainly = 1 THEN
         UPDATE ontodb_doubt SET state = 1 WHERE change_no = vars.change_no AND wave = vars.wave AND support IS NOT NULL;
       END IF;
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
  IF p_shape < 28 THEN
   IF p_shape < 18 THEN
    IF p_shape < 13 THEN
     IF p_shape = -11 THEN
       -- Rules like: regionOfInterest Range ScalpRegion  (erp.ttl:28)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
             FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = -11 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
             WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
             AND f.subject = w.object OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
             AND w.state = 0 AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
             AND i.subject = w.object OFFSET 0) AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
         ON CONFLICT DO NOTHING;
     ELSEIF p_shape = -8 THEN
       -- Rules like: peakLatency Domain Component  (erp.ttl:25)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
             FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = -8 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
             AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
             AND w.state = 0 AND EXISTS (SELECT 1 FROM ontodb_implied i WHERE i.relation = r.conclusion
             AND i.subject = w.subject OFFSET 0) AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
         ON CONFLICT DO NOTHING;
     ELSEIF p_shape = 5 THEN
       -- Rules like: Positivity SubClassOf Component  (erp.ttl:21)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
             FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 5 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
             AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
             AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
         ON CONFLICT DO NOTHING;
     ELSEIF p_shape = 12 THEN
       -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
       INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
         SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
             FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
             AND u.shape = 12 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member t2
             WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t2.subject = w.subject OFFSET 0) t2
             CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
             AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
             AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
         ON CONFLICT DO NOTHING;
     END IF;
    ELSE
     IF p_shape < 15 THEN
      IF p_shape = 13 THEN
        -- Rules like: LeftOccipitalRegion EquivalentTo LeftRegion and OccipitalRegion  (erp.ttl:50)
        INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state)
          SELECT vars.change_no, f.relation, f.subject, 0, 0, f.asserted, f.step, f.rule, vars.wave + 1, 0
              FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 13 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member f WHERE f.relation = r.conclusion
              AND f.subject = w.subject OFFSET 0) f WHERE w.change_no = vars.change_no AND w.wave = vars.wave
              AND w.state = 0 AND f.asserted = 0 AND (f.rule IS NULL OR f.rule = u.rule)
          ON CONFLICT DO NOTHING;
      ELSEIF p_shape = 14 THEN
        -- Rules like: P100 SubClassOf stage value sensory  (erp.ttl:81)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'sensory', '',
              '', u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u
              WHERE u.relation = w.relation AND u.shape = 14 OFFSET 0) u
              CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 15 THEN
        -- Rules like: N100 SubClassOf stage value perceptual  (erp.ttl:82)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'perceptual',
              '', '', u.rule FROM ontodb_doubt w
              CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 15 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 16 THEN
        -- Rules like: N250 SubClassOf stage value lexical  (erp.ttl:84)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'lexical', '',
              '', u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u
              WHERE u.relation = w.relation AND u.shape = 16 OFFSET 0) u
              CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 17 THEN
        -- Rules like: N400 SubClassOf stage value semantic  (erp.ttl:87)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'semantic',
              '', '', u.rule FROM ontodb_doubt w
              CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 17 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 23 THEN
     IF p_shape < 20 THEN
      IF p_shape = 18 THEN
        -- Rules like: P600 SubClassOf stage value evaluative  (erp.ttl:88)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, 'evaluative',
              '', '', u.rule FROM ontodb_doubt w
              CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 18 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 19 THEN
        -- Rules like: positive: intensityMean(?c, ?v) ^ swrlb:greaterThan(?v, 0) -> Positivity(?c)  (erp.rules:6)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 19 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((0e+00) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") > ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") > ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) > CAST((0e+00) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 20 THEN
        -- Rules like: negative: intensityMean(?c, ?v) ^ swrlb:lessThan(?v, 0) -> Negativity(?c)  (erp.rules:7)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 20 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((0e+00) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '0' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('0', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('0', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) < CAST((0e+00) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 21 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 21 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 22 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 22 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    ELSE
     IF p_shape < 25 THEN
      IF p_shape = 23 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 23 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = t2.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 24 THEN
        -- Rules like: p100: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 70) ^ swrlb:lessThan(?t, 140) -> P100(?c)  (erp.rules:9)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 24 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((7e+01) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '70' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('70', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('70', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((7e+01) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((1.4e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 25 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 25 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 26 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 26 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 27 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 27 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = t2.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    END IF;
   END IF;
  ELSE
   IF p_shape < 38 THEN
    IF p_shape < 33 THEN
     IF p_shape < 30 THEN
      IF p_shape = 28 THEN
        -- Rules like: n100: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ OccipitalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 140) ^ swrlb:lessThan(?t, 220) -> N100(?c)  (erp.rules:10)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 28 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.4e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '140' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('140', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('140', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.4e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.2e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 29 THEN
        -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 29 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 30 THEN
        -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 30 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 31 THEN
        -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 31 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = t2.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 32 THEN
        -- Rules like: p200: Positivity(?c) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 150) ^ swrlb:lessThan(?t, 250) -> P200(?c)  (erp.rules:11)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 32 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((1.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '150' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('150', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('150', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((1.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((2.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    ELSE
     IF p_shape < 35 THEN
      IF p_shape = 33 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 33 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 34 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 34 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 35 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 35 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = t2.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 36 THEN
        -- Rules like: n250: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ PosteriorRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 220) ^ swrlb:lessThan(?t, 300) -> N250(?c)  (erp.rules:12)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 36 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.2e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '220' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('220', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('220', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.2e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '300' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('300', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('300', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 37 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 37 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.subject = w.subject AND t2.object = coalesce((SELECT value_id FROM ontodb_node
              WHERE text = 'nonword' AND datatype = '' AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.object <> -1
              AND t3.subject = w.subject OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.subject = t3.object OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5
              WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t5.object <> -1
              AND t5.subject = w.subject OFFSET 0) t5
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    END IF;
   ELSE
    IF p_shape < 43 THEN
     IF p_shape < 40 THEN
      IF p_shape = 38 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 38 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.object <> -1
              AND t3.subject = w.subject OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.subject = t3.object OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5
              WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t5.object <> -1
              AND t5.subject = w.subject OFFSET 0) t5
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND w.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 OFFSET 0), 0)
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 39 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 39 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.subject = w.object OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5
              WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t5.object <> -1
              AND t5.subject = w.subject OFFSET 0) t5
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 40 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 40 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint)
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.subject
              AND t3.object = w.subject OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t5
              WHERE t5.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t5.object <> -1
              AND t5.subject = t2.subject OFFSET 0) t5
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t5.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 41 THEN
        -- Rules like: p3a: Positivity(?c) ^ stimulus(?c, nonword) ^ regionOfInterest(?c, ?r) ^ FrontalRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 250) ^ swrlb:lessThan(?t, 350) -> P3a(?c)  (erp.rules:14)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 41 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.subject = w.subject
              AND t2.object = coalesce((SELECT value_id FROM ontodb_node WHERE text = 'nonword' AND datatype = ''
              AND lang = '' LIMIT 1 OFFSET 0), 0) OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.object <> -1
              AND t3.subject = w.subject OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t4
              WHERE t4.relation = CAST(substr(u.others, 28, 8) AS bigint) AND t4.subject = t3.object OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((2.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '250' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('250', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('250', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((2.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((3.5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 42 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 42 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    ELSE
     IF p_shape < 45 THEN
      IF p_shape = 43 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 43 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t3.subject = w.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = w.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 44 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 44 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = t2.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t4
              WHERE t4.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t4.object <> -1
              AND t4.subject = t2.subject OFFSET 0) t4
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = t4.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = t2.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     ELSE
      IF p_shape = 45 THEN
        -- Rules like: n400: Negativity(?c) ^ regionOfInterest(?c, ?r) ^ CentralRegion(?r) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 350) ^ swrlb:lessThan(?t, 500) -> N400(?c)  (erp.rules:15)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 45 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2
              WHERE t2.relation = CAST(substr(u.others, 10, 8) AS bigint) AND t2.object <> -1
              AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t3
              WHERE t3.relation = CAST(substr(u.others, 19, 8) AS bigint) AND t3.subject = t2.object OFFSET 0) t3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n3 WHERE n3.id = w.spelling OFFSET 0) n3
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((3.5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '350' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('350', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('350', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) >= CAST((3.5e+02) AS float8) END
              AND (n3.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n3.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n3.datatype NOT IN ('xsd:double', 'xsd:float') AND n3.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n3.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n3.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n3.text) < 200
              AND n3.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n3.text)::text::float8
              WHEN n3.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n3.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n3.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n3.text)::text::float8 END END, 0) < CAST((5e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 46 THEN
        -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 46 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_link t2 WHERE t2.relation = CAST(substr(u.others, 1, 8) AS bigint)
              AND t2.object <> -1 AND t2.subject = w.subject OFFSET 0) t2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = t2.spelling OFFSET 0) n2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) >= CAST((5e+02) AS float8) END
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((7e+02) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) < CAST((7e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      ELSEIF p_shape = 47 THEN
        -- Rules like: p600: Positivity(?c) ^ peakLatency(?c, ?t) ^ swrlb:greaterThanOrEqual(?t, 500) ^ swrlb:lessThan(?t, 700) -> P600(?c)  (erp.rules:16)
        DECLARE v_relation bigint; v_subject text; v_object text; v_datatype text; v_lang text; v_rule bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_datatype, v_lang, v_rule IN SELECT r.conclusion, n1.text, '', '', '',
              u.rule FROM ontodb_doubt w CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation
              AND u.shape = 47 OFFSET 0) u CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r
              WHERE r.id = u.rule OFFSET 0) r
              CROSS JOIN LATERAL (SELECT * FROM ontodb_member t1
              WHERE t1.relation = CAST(substr(u.others, 1, 8) AS bigint) AND t1.subject = w.subject OFFSET 0) t1
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n2 WHERE n2.id = w.spelling OFFSET 0) n2
              CROSS JOIN LATERAL (SELECT * FROM ontodb_node n1 WHERE n1.id = w.subject OFFSET 0) n1
              WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((5e+02) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '500' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") >= ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('500', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('500', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) >= CAST((5e+02) AS float8) END
              AND (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer',
              'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger',
              'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong',
              'xsd:unsignedShort') AND CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (n2.text)::text::float8 END END IS NOT NULL) AND CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) = CAST((7e+02) AS float8)
              AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND n2.text !~ '[^0-9.+-]'
              AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '700' !~ '[^0-9.+-]' THEN CASE
              WHEN coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END,
              0) < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C")
              ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+',
              '') AS text) || CASE WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace(n2.text, '-', ''), '+', '') AS text) || CASE
              WHEN strpos(n2.text, '.') <> 0 THEN '' ELSE '.' END), '0'),
              '0')) COLLATE "C") < ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+',
              '') AS text) || CASE WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'),
              '.')) AS text) || rtrim(ltrim((CAST(replace(replace('700', '-', ''), '+', '') AS text) || CASE
              WHEN strpos('700', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END
              ELSE coalesce(CASE WHEN length(n2.text) < 200
              AND n2.text ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (n2.text)::text::float8
              WHEN n2.text ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'
              AND substr(n2.text, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(n2.text, 6000),
              '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324,
              1.797693134862315807e308]) WHEN 0 THEN 0
              WHEN 1 THEN (n2.text)::text::float8 END END, 0) < CAST((7e+02) AS float8) END
          LOOP
            vars := ontodb_doubt_conclusion(vars, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
          END LOOP;
        END;
      END IF;
     END IF;
    END IF;
   END IF;
  END IF;
  RETURN vars;
END
$$;

-- Doubts all that can rest on a link of a transitive property, unless another's rectangle has it.
CREATE FUNCTION ontodb_cover(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint,
    p_horizon bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = vars.change_no AND w.relation = p_relation
      AND w.subject = p_subject AND w.object = p_object AND w.covered = 0 OFFSET 0) THEN
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
      SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1,
          CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1 FROM ontodb_link x
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = x.subject
          AND f.object = p_object OFFSET 0) f WHERE x.relation = p_relation AND x.object = p_subject
          AND (p_horizon = 0 OR f.asserted = 0 AND f.step > p_horizon)
      ON CONFLICT ON CONSTRAINT ontodb_doubt_primary DO UPDATE SET covered = 1;
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
      SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1,
          CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1 FROM ontodb_link z
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = p_subject
          AND f.object = z.object OFFSET 0) f WHERE z.relation = p_relation AND z.subject = p_object
          AND (z.object IS DISTINCT FROM -1) AND (p_horizon = 0 OR f.asserted = 0 AND f.step > p_horizon)
      ON CONFLICT ON CONSTRAINT ontodb_doubt_primary DO UPDATE SET covered = 1;
    INSERT INTO ontodb_doubt (change_no, relation, subject, object, spelling, asserted, step, rule, wave, state, covered)
      SELECT vars.change_no, f.relation, f.subject, f.object, f.spelling, f.asserted, f.step, f.rule, vars.wave + 1,
          CASE f.asserted WHEN 1 THEN 2 ELSE 0 END, 1 FROM ontodb_link x
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link z WHERE z.relation = p_relation AND z.subject = p_object
          AND (z.object IS DISTINCT FROM -1) OFFSET 0) z
          CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = x.subject
          AND f.object = z.object OFFSET 0) f WHERE x.relation = p_relation AND x.object = p_subject
          AND (p_horizon = 0 OR f.asserted = 0 AND f.step > p_horizon)
      ON CONFLICT ON CONSTRAINT ontodb_doubt_primary DO UPDATE SET covered = 1;
  END IF;
  RETURN vars;
END
$$;

-- Doubts all that rests on the doubted facts.
CREATE FUNCTION ontodb_waves(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  WHILE vars.least_object IS NOT NULL LOOP
    DECLARE v_shape bigint; v_plainly bigint;
    BEGIN
      FOR v_shape, v_plainly IN SELECT DISTINCT u.shape, 1 FROM ontodb_doubt w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.conclusion = w.relation AND CASE r.probe
          WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1 OFFSET 0) AS integer)
          WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1 OFFSET 0) AS integer)
          WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.object = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 1 OFFSET 0) AS integer)
          WHEN 4 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE WHEN r.probe_end = 0 THEN w.object
          ELSE w.subject END AND f.asserted >= 1 OFFSET 0) AS integer) ELSE r.probe_finds END = r.probe_finds OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0 OFFSET 0) u
          WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0 AND w.covered = 0 ORDER BY 1
      LOOP
        vars := ontodb_support(vars, v_shape, v_plainly);
      END LOOP;
    END;
    IF vars.greatest_object > 0 THEN
      IF vars.scope <> 1 THEN
        DECLARE v_relation bigint; v_subject bigint; v_object bigint; v_spelling bigint; v_horizon bigint;
        BEGIN
          FOR v_relation, v_subject, v_object, v_spelling, v_horizon IN SELECT w.relation, w.subject, w.object,
              w.spelling, CASE WHEN w.asserted = 1 THEN 0
              WHEN w.step > (SELECT CAST(value AS bigint) FROM ontodb_meta WHERE name = 'bulk_to' OFFSET 0) THEN w.step
              WHEN w.step > (SELECT CAST(value AS bigint) FROM ontodb_meta
              WHERE name = 'bulk_from' OFFSET 0) THEN (SELECT CAST(value AS bigint) FROM ontodb_meta
              WHERE name = 'bulk_from' OFFSET 0) ELSE 0 END FROM ontodb_doubt w WHERE w.change_no = vars.change_no
              AND w.wave = vars.wave AND w.state = 0 AND w.covered = 0
              AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0 OFFSET 0)
              ORDER BY 5
          LOOP
            vars := ontodb_cover(vars, v_relation, v_subject, v_object, v_spelling, v_horizon);
          END LOOP;
        END;
      END IF;
    END IF;
    DECLARE v_shape bigint;
    BEGIN
      FOR v_shape IN SELECT DISTINCT u.shape FROM ontodb_doubt w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.relation = w.relation OFFSET 0) u
          WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0
          AND (u.probe_finds = 0 OR CASE u.probe
          WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = u.probed AND f.subject = CASE
          WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
          WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.subject = CASE
          WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer)
          WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = u.probed AND f.object = CASE
          WHEN u.probe_end = 0 THEN w.subject ELSE w.object END OFFSET 0) AS integer) ELSE u.probe_finds END = 1)
          ORDER BY u.shape
      LOOP
        vars := ontodb_spread(vars, v_shape);
      END LOOP;
    END;
    vars.wave := vars.wave + 1;
    SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_doubt w
        WHERE w.change_no = vars.change_no AND w.wave = vars.wave AND w.state = 0 LIMIT 1;
  END LOOP;
  RETURN vars;
END
$$;

-- Finds the missing links of one subject in a transitive property.
CREATE FUNCTION ontodb_rejoin(vars ontodb_state, p_relation bigint, p_subject bigint, p_transitivity bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
    SELECT vars.change_no, vars.this_round, p_relation, w.subject, w.object, w.spelling, p_transitivity
        FROM ontodb_link y CROSS JOIN LATERAL (SELECT * FROM ontodb_doubt w WHERE w.change_no = vars.change_no
        AND w.relation = p_relation AND w.subject = p_subject AND w.state = 0 OFFSET 0) w
        CROSS JOIN LATERAL (SELECT * FROM ontodb_link f WHERE f.relation = p_relation AND f.subject = y.object
        AND f.object = w.object OFFSET 0) f WHERE y.relation = p_relation AND y.subject = p_subject
        AND (y.object IS DISTINCT FROM -1)
        AND (y.asserted = 1 OR y.rule IS NULL OR y.rule <> p_transitivity OR vars.scope = 1)
    ON CONFLICT DO NOTHING;
  RETURN vars;
END
$$;

-- Looks for support of the deleted facts, until none comes back.
CREATE FUNCTION ontodb_reviews(vars ontodb_state)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  WHILE vars.rederiving = 1 LOOP
    DECLARE v_shape bigint; v_plainly bigint;
    BEGIN
      FOR v_shape, v_plainly IN SELECT DISTINCT u.shape, 0 FROM ontodb_doubt w
          CROSS JOIN LATERAL (SELECT * FROM ontodb_rule r WHERE r.conclusion = w.relation AND CASE r.probe
          WHEN 1 THEN CAST(EXISTS (SELECT 1 FROM ontodb_member f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0 OFFSET 0) AS integer)
          WHEN 2 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0 OFFSET 0) AS integer)
          WHEN 3 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.object = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.asserted >= 0 OFFSET 0) AS integer)
          WHEN 4 THEN CAST(EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = r.probed AND f.subject = CASE
          WHEN r.probe_end = 0 THEN w.subject ELSE w.object END AND f.object = CASE WHEN r.probe_end = 0 THEN w.object
          ELSE w.subject END AND f.asserted >= 0 OFFSET 0) AS integer) ELSE r.probe_finds END = r.probe_finds OFFSET 0) r
          CROSS JOIN LATERAL (SELECT * FROM ontodb_premise u WHERE u.rule = r.id AND u.place = 0 OFFSET 0) u
          WHERE w.change_no = vars.change_no AND w.state IN (0, 4) ORDER BY 1
      LOOP
        vars := ontodb_support(vars, v_shape, v_plainly);
      END LOOP;
    END;
    INSERT INTO ontodb_work (change_no, round, relation, subject, object, spelling, rule)
      SELECT vars.change_no, vars.this_round, w.relation, w.subject, w.object, w.spelling, w.support FROM ontodb_doubt w
          WHERE w.change_no = vars.change_no AND (w.state = 2 OR w.state = 0 AND w.support IS NOT NULL)
      ON CONFLICT DO NOTHING;
    SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_work w
        WHERE w.change_no = vars.change_no AND w.round >= vars.first_round LIMIT 1;
    IF vars.least_object IS NULL THEN
      DECLARE v_relation bigint; v_subject bigint; v_transitivity bigint;
      BEGIN
        FOR v_relation, v_subject, v_transitivity IN SELECT DISTINCT w.relation, w.subject, (SELECT m.rule
            FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0 LIMIT 1 OFFSET 0) FROM ontodb_doubt w
            WHERE w.change_no = vars.change_no AND w.state = 0
            AND EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = w.relation AND m.shape = 0 OFFSET 0)
        LOOP
          vars := ontodb_rejoin(vars, v_relation, v_subject, v_transitivity);
        END LOOP;
      END;
      SELECT min(w.object), max(w.object) INTO vars.least_object, vars.greatest_object FROM ontodb_work w
          WHERE w.change_no = vars.change_no AND w.round >= vars.first_round LIMIT 1;
    END IF;
    vars.rederiving := CAST(vars.least_object IS NOT NULL AS integer);
    IF vars.rederiving = 1 THEN
      vars := ontodb_rounds(vars);
      UPDATE ontodb_doubt SET state = 3 WHERE change_no = vars.change_no AND state IN (0, 2) AND CASE
          WHEN ontodb_doubt.object = 0 THEN EXISTS (SELECT 1 FROM ontodb_member f
          WHERE f.relation = ontodb_doubt.relation AND f.subject = ontodb_doubt.subject OFFSET 0)
          ELSE EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = ontodb_doubt.relation
          AND f.subject = ontodb_doubt.subject AND f.object = ontodb_doubt.object OFFSET 0) END;
    END IF;
  END LOOP;
  RETURN vars;
END
$$;

-- Gives a fact that stays its first spelling and its new reason, and shows that it is no longer asserted.
CREATE FUNCTION ontodb_keep(vars ontodb_state, p_relation bigint, p_subject bigint, p_object bigint, p_spelling bigint,
    p_support bigint, p_stated bigint)
RETURNS ontodb_state LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF p_object <> 0 THEN
    UPDATE ontodb_link SET spelling = p_spelling WHERE ontodb_link.relation = p_relation
        AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
  END IF;
  IF p_support IS NOT NULL THEN
    vars.step := vars.step + 1;
    IF p_object = 0 THEN
      UPDATE ontodb_member SET step = CASE WHEN p_stated = 0 AND step IS NOT NULL THEN step ELSE CASE
          WHEN EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = p_relation
          AND m.shape = 0 OFFSET 0) THEN -vars.step ELSE vars.step END END, rule = p_support
          WHERE ontodb_member.relation = p_relation AND ontodb_member.subject = p_subject;
    END IF;
    IF p_object <> 0 THEN
      UPDATE ontodb_link SET step = CASE WHEN p_stated = 0 AND step IS NOT NULL THEN step ELSE CASE
          WHEN EXISTS (SELECT 1 FROM ontodb_premise m WHERE m.relation = p_relation
          AND m.shape = 0 OFFSET 0) THEN -vars.step ELSE vars.step END END, rule = p_support
          WHERE ontodb_link.relation = p_relation AND ontodb_link.subject = p_subject AND ontodb_link.object = p_object;
    END IF;
  END IF;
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
    WHERE u.shape = -8 AND l.subject = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object))
    AND EXISTS (SELECT 1 FROM ontodb_reach x JOIN ontodb_chain c ON c.chain = x.chain AND c.place <= x.place
      WHERE x.predicate = h.relation AND c.predicate = r.conclusion) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -11 AND l.object = h.individual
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
    WHERE u.shape = -11 AND l.object = h.individual
    AND NOT EXISTS (SELECT 1 FROM ontodb_held k
      WHERE k.subject = l.subject AND (k.companion = 1 OR k.relation = l.relation AND k.object = l.object)) ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -8 AND l.subject = h.individual ORDER BY l.asserted DESC LIMIT 1), (SELECT (n.name || '(' || ls.text || ', ' || lo.text || ')') FROM ontodb_premise u
    JOIN ontodb_rule r ON r.id = u.rule JOIN ontodb_predicate n ON n.id = u.relation
    JOIN ontodb_link l ON l.relation = u.relation AND l.object <> -1
    JOIN ontodb_node ls ON ls.id = l.subject JOIN ontodb_node lo ON lo.id = l.spelling
    WHERE u.shape = -11 AND l.object = h.individual ORDER BY l.asserted DESC LIMIT 1)) AS needed_by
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
  vars := ontodb_enter(vars, p_relation, CASE WHEN (substr(p_subject, 1, 23) COLLATE "C") = 'http://example.org/erp#'
      AND length(substr(p_subject, 24)) > 0
      AND substr(p_subject, 24) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_subject, 24)
    WHEN (substr(p_subject, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_subject, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT ((substr(p_subject, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT ((substr(p_subject, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/owl_') THEN
        regexp_replace(substr(p_subject, 32), '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_subject, 1, 37) COLLATE "C") = 'http://www.w3.org/2000/01/rdf-schema#' THEN
        ('rdfs:' || substr(p_subject, 38))
    WHEN (substr(p_subject, 1, 33) COLLATE "C") = 'http://www.w3.org/2001/XMLSchema#' THEN ('xsd:' || substr(p_subject,
        34))
    WHEN (substr(p_subject, 1, 30) COLLATE "C") = 'http://www.w3.org/2002/07/owl#' THEN ('owl:' || substr(p_subject, 31))
    WHEN (substr(p_subject, 1, 23) COLLATE "C") = 'http://example.org/erp#' THEN ('<' || p_subject || '>')
        ELSE p_subject END, CASE WHEN p_datatype = '' AND length(p_object) > 0 THEN CASE
        WHEN (substr(p_object, 1, 23) COLLATE "C") = 'http://example.org/erp#' AND length(substr(p_object, 24)) > 0
        AND substr(p_object, 24) !~ '^[A-Za-z_][A-Za-z0-9+._-]*:' THEN substr(p_object, 24)
    WHEN (substr(p_object, 1, 31) COLLATE "C") = 'http://purl.obolibrary.org/obo/'
        AND substr(p_object, 32) ~ '^[A-Za-z][A-Za-z0-9]*_[^/#]+$'
        AND NOT ((substr(p_object, 1, 36) COLLATE "C") = 'http://purl.obolibrary.org/obo/rdfs_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/xsd_')
        AND NOT ((substr(p_object, 1, 35) COLLATE "C") = 'http://purl.obolibrary.org/obo/owl_') THEN
        regexp_replace(substr(p_object, 32), '^((?:[A-Za-z][A-Za-z0-9]*_)*[A-Za-z][A-Za-z0-9]*)_(?=.)', E'\\1:')
    WHEN (substr(p_object, 1, 37) COLLATE "C") = 'http://www.w3.org/2000/01/rdf-schema#' THEN
        ('rdfs:' || substr(p_object, 38))
    WHEN (substr(p_object, 1, 33) COLLATE "C") = 'http://www.w3.org/2001/XMLSchema#' THEN ('xsd:' || substr(p_object,
        34))
    WHEN (substr(p_object, 1, 30) COLLATE "C") = 'http://www.w3.org/2002/07/owl#' THEN ('owl:' || substr(p_object, 31))
    WHEN (substr(p_object, 1, 23) COLLATE "C") = 'http://example.org/erp#' THEN ('<' || p_object || '>')
        ELSE p_object END ELSE p_object END, p_datatype, p_lang);
  vars := ontodb_take(vars, (SELECT id FROM ontodb_file
      WHERE digest = p_bridge OFFSET 0), p_holds, p_relation, vars.subject_node, vars.object_node, vars.object_spelling);
  vars := ontodb_finish(vars);
  RETURN vars;
END
$$;

