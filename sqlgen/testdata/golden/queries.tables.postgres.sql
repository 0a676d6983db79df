-- SELECT ?x WHERE { ?x a :Item } ORDER BY ?x LIMIT 5 OFFSET 1
SELECT t1.id AS "x"
FROM "item" AS t1
ORDER BY (CASE WHEN strpos(t1.id, ':') = 0 THEN t1.id ELSE COALESCE(replace((CAST(CASE WHEN (CASE WHEN strpos(t1.id, ':') = 0 THEN ('http://example.org/values#' || t1.id) WHEN substr(t1.id, 1, 1) = '<' AND right(t1.id, 1) = '>' THEN substr(t1.id, 2, length(t1.id) - 2) ELSE CASE substr(t1.id, 0, strpos(t1.id, ':')) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(t1.id, strpos(t1.id, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(t1.id, strpos(t1.id, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(t1.id, strpos(t1.id, ':') + 1)) ELSE CASE WHEN substr(t1.id, 1, 7) IN ('http://', 'https:/') OR substr(t1.id, 0, strpos(t1.id, ':')) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN t1.id WHEN NOT (substr(t1.id, 0, strpos(t1.id, ':')) <> '' AND substr(substr(t1.id, 0, strpos(t1.id, ':')), 1, 1) !~ '[^A-Za-z]' AND substr(t1.id, 0, strpos(t1.id, ':')) !~ '[^A-Za-z0-9+._-]') THEN ('http://example.org/values#' || t1.id) WHEN substr(t1.id, 0, strpos(t1.id, ':')) !~ '[^A-Za-z0-9_]' AND substr(t1.id, strpos(t1.id, ':') + 1) <> '' AND strpos(substr(t1.id, strpos(t1.id, ':') + 1), '/') + strpos(substr(t1.id, strpos(t1.id, ':') + 1), '#') = 0 AND NOT (substr(t1.id, strpos(t1.id, ':') + 1) <> '' AND substr(substr(t1.id, strpos(t1.id, ':') + 1), 1, 1) !~ '[^A-Za-z]' AND strpos(substr(t1.id, strpos(t1.id, ':') + 1), '_') BETWEEN 1 AND length(substr(t1.id, strpos(t1.id, ':') + 1)) - 1 AND substr(substr(t1.id, strpos(t1.id, ':') + 1), 0, strpos(substr(t1.id, strpos(t1.id, ':') + 1), '_')) !~ '[^A-Za-z0-9]') THEN ('http://purl.obolibrary.org/obo/' || substr(t1.id, 0, strpos(t1.id, ':')) || '_' || substr(t1.id, strpos(t1.id, ':') + 1)) ELSE t1.id END END END COLLATE "C") < 'http://example.org/values#' THEN ' 2' ELSE '􏿿' END AS text) || CASE WHEN strpos(t1.id, ':') = 0 THEN ('http://example.org/values#' || t1.id) WHEN substr(t1.id, 1, 1) = '<' AND right(t1.id, 1) = '>' THEN substr(t1.id, 2, length(t1.id) - 2) ELSE CASE substr(t1.id, 0, strpos(t1.id, ':')) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(t1.id, strpos(t1.id, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(t1.id, strpos(t1.id, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(t1.id, strpos(t1.id, ':') + 1)) ELSE CASE WHEN substr(t1.id, 1, 7) IN ('http://', 'https:/') OR substr(t1.id, 0, strpos(t1.id, ':')) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN t1.id WHEN NOT (substr(t1.id, 0, strpos(t1.id, ':')) <> '' AND substr(substr(t1.id, 0, strpos(t1.id, ':')), 1, 1) !~ '[^A-Za-z]' AND substr(t1.id, 0, strpos(t1.id, ':')) !~ '[^A-Za-z0-9+._-]') THEN ('http://example.org/values#' || t1.id) WHEN substr(t1.id, 0, strpos(t1.id, ':')) !~ '[^A-Za-z0-9_]' AND substr(t1.id, strpos(t1.id, ':') + 1) <> '' AND strpos(substr(t1.id, strpos(t1.id, ':') + 1), '/') + strpos(substr(t1.id, strpos(t1.id, ':') + 1), '#') = 0 AND NOT (substr(t1.id, strpos(t1.id, ':') + 1) <> '' AND substr(substr(t1.id, strpos(t1.id, ':') + 1), 1, 1) !~ '[^A-Za-z]' AND strpos(substr(t1.id, strpos(t1.id, ':') + 1), '_') BETWEEN 1 AND length(substr(t1.id, strpos(t1.id, ':') + 1)) - 1 AND substr(substr(t1.id, strpos(t1.id, ':') + 1), 0, strpos(substr(t1.id, strpos(t1.id, ':') + 1), '_')) !~ '[^A-Za-z0-9]') THEN ('http://purl.obolibrary.org/obo/' || substr(t1.id, 0, strpos(t1.id, ':')) || '_' || substr(t1.id, strpos(t1.id, ':') + 1)) ELSE t1.id END END END), '􏿿http://example.org/values#', ''), (' 1' || t1.id)) END COLLATE "C")
LIMIT 5 OFFSET 1;

-- ASK { :box :part :lid }
SELECT 1
FROM "part" AS t1
WHERE t1.subject = 'box'
  AND t1.object = 'lid'
LIMIT 1;

-- CONSTRUCT { ?y :part ?x } WHERE { ?x :part ?y }
SELECT t1.object AS "y", t1.subject AS "x"
FROM "part" AS t1;

-- SELECT * { ?x a ?class . ?class rdfs:subClassOf :Item ; rdfs:label ?label }
SELECT q26.c2 AS "x", t2.term AS "class", q10.c2 AS "label", q10.c3 AS "label.datatype", q10.c4 AS "label.lang"
FROM ontodb_parent AS t1, ontodb_predicate AS t2, (
  SELECT t9.subject AS c1, t9.object AS c2, t9.datatype AS c3, t9.lang AS c4
  FROM "label" AS t9
  UNION
  SELECT t5.term, t4.value, 'xsd:string', ''
  FROM ontodb_entry_note AS t4, ontodb_entry AS t5
  WHERE t4.form IN (2)
    AND t5.id = t4.entry) AS q10, (
  SELECT q25.c1 AS c1, q25.c2 AS c2
  FROM (
    SELECT DISTINCT t14.term AS c1
    FROM ontodb_parent AS t13, ontodb_predicate AS t14, (
      SELECT t21.subject AS c1, t21.object AS c2, t21.datatype AS c3, t21.lang AS c4
      FROM "label" AS t21
      UNION
      SELECT t17.term, t16.value, 'xsd:string', ''
      FROM ontodb_entry_note AS t16, ontodb_entry AS t17
      WHERE t16.form IN (2)
        AND t17.id = t16.entry) AS q22
    WHERE t14.hidden = 0
      AND t14.objects <= ''
      AND t13.child = t14.id
      AND t13.parent = 6
      AND t14.term = q22.c1) AS q23
    CROSS JOIN LATERAL (
    SELECT q24.c1 AS c1, q24.c2 AS c2
    FROM (
      SELECT 'Heavy' AS c1, t11.id AS c2
      FROM "heavy" AS t11
      WHERE 'Heavy' = q23.c1
      UNION ALL
      SELECT 'Item', t12.id
      FROM "item" AS t12
      WHERE 'Item' = q23.c1) AS q24
    LIMIT ALL OFFSET 0) AS q25) AS q26
WHERE t2.hidden = 0
  AND t2.objects <= ''
  AND t1.child = t2.id
  AND t1.parent = 6
  AND t2.term = q10.c1
  AND t2.term = q26.c1;

-- SELECT * { :box ?p ?o } OFFSET 2
SELECT q12.c4 AS "p", q12.c1 AS "o", q12.c2 AS "o.datatype", q12.c3 AS "o.lang"
FROM (
  SELECT t1.object AS c1, t1.datatype AS c2, t1.lang AS c3, 'rdfs:label' AS c4
  FROM "label" AS t1
  WHERE t1.subject = 'box'
  UNION ALL
  SELECT t2.object, t2.datatype, t2.lang, 'rdfs:comment'
  FROM "comment" AS t2
  WHERE t2.subject = 'box'
  UNION ALL
  SELECT CAST(trunc((t3.object)::text::numeric) AS text), t3.datatype, '', 'count'
  FROM "count" AS t3
  WHERE t3.subject = 'box'
  UNION ALL
  SELECT t4.object, t4.datatype, t4.lang, 'made'
  FROM "made" AS t4
  WHERE t4.subject = 'box'
  UNION ALL
  SELECT t5.object, t5.datatype, t5.lang, 'name'
  FROM "name" AS t5
  WHERE t5.subject = 'box'
  UNION ALL
  SELECT t6.object, t6.datatype, t6.lang, 'note'
  FROM "note" AS t6
  WHERE t6.subject = 'box'
  UNION ALL
  SELECT t7.object, '', '', 'part'
  FROM "part" AS t7
  WHERE t7.subject = 'box'
  UNION ALL
  SELECT t8.object, t8.datatype, t8.lang, 'result'
  FROM "result" AS t8
  WHERE t8.subject = 'box'
  UNION ALL
  SELECT CASE WHEN CAST(t9.object AS float8) = floor(CAST(t9.object AS float8)) AND abs(CAST(t9.object AS float8)) < 9e18 THEN CAST(trunc((t9.object)::text::numeric) AS text) WHEN 4 < 3 AND abs(CAST(t9.object AS float8)) NOT BETWEEN 1e-4 AND 1e14 THEN CAST(trim_scale((t9.object)::text::numeric) AS text) WHEN CAST(t9.object AS float8) <> 0 THEN CAST(CAST(t9.object AS float8) AS text) END, t9.datatype, '', 'weight'
  FROM "weight" AS t9
  WHERE t9.subject = 'box'
  UNION ALL
  SELECT 'Heavy', '', '', 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'
  FROM "heavy" AS t10
  WHERE t10.id = 'box'
  UNION ALL
  SELECT 'Item', '', '', 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'
  FROM "item" AS t11
  WHERE t11.id = 'box') AS q12
LIMIT ALL OFFSET 2;

-- SELECT * { ?x :part :lid ; :count ?n OPTIONAL { ?x :weight ?w } FILTER (?n > 1) }
SELECT t1.subject AS "x", t2.object AS "n", t2.datatype AS "n.datatype", t3.object AS "w", CASE WHEN t3.object IS NOT NULL THEN t3.datatype END AS "w.datatype"
FROM "part" AS t1
  CROSS JOIN "count" AS t2
  LEFT JOIN "weight" AS t3 ON t1.subject = t3.subject
WHERE t1.object = 'lid'
  AND t1.subject = t2.subject
  AND t2.object > 1;

-- SELECT * { ?x :part ?y . ?y :part ?z . ?z :part ?x }
SELECT t1.subject AS "x", t1.object AS "y", t2.object AS "z"
FROM "part" AS t1, "part" AS t2, "part" AS t3
WHERE t1.object = t2.subject
  AND t1.subject = t3.object
  AND t2.object = t3.subject;

-- SELECT DISTINCT ?x { { ?x a :Heavy } UNION { ?x :part ?y } MINUS { ?x :count 2 } FILTER NOT EXISTS { ?x :name ?n } }
SELECT q6.c1 AS "x"
FROM (
  SELECT DISTINCT q3.c1 AS c1
  FROM (
    SELECT t1.id AS c1, (CAST(NULL AS text) COLLATE "C") AS c2
    FROM "heavy" AS t1
    UNION ALL
    SELECT t2.subject, t2.object
    FROM "part" AS t2) AS q3
  WHERE NOT EXISTS (
    SELECT 1
    FROM "count" AS t4
    WHERE t4.object = 2
      AND q3.c1 = t4.subject)
    AND (NOT (EXISTS (
    SELECT 1
    FROM "name" AS t5
    WHERE t5.subject = q3.c1)))) AS q6;

-- SELECT * { :box :part+/^:part? ?y VALUES ?y { :box :lid } }
WITH RECURSIVE ontodb_path_8 AS (
  SELECT (CAST(t7.object AS text) COLLATE "C") AS c1
  FROM "part" AS t7
  WHERE 1 = 0
  UNION
  SELECT (CAST(t4.object AS text) COLLATE "C")
  FROM "part" AS t4
  WHERE t4.subject = 'box'
  UNION
  SELECT (CAST(q10.c1 AS text) COLLATE "C")
  FROM ontodb_path_8 AS q9
    CROSS JOIN LATERAL (
    SELECT t6.object AS c1, t6.subject AS c2
    FROM "part" AS t6
    WHERE q9.c1 = t6.subject
    LIMIT ALL OFFSET 0) AS q10),
ontodb_path_19 AS (
  SELECT (CAST(t18.object AS text) COLLATE "C") AS c1
  FROM "part" AS t18
  WHERE 1 = 0
  UNION
  SELECT (CAST(t15.object AS text) COLLATE "C")
  FROM "part" AS t15
  WHERE t15.subject = 'box'
  UNION
  SELECT (CAST(q21.c1 AS text) COLLATE "C")
  FROM ontodb_path_19 AS q20
    CROSS JOIN LATERAL (
    SELECT t17.object AS c1, t17.subject AS c2
    FROM "part" AS t17
    WHERE q20.c1 = t17.subject
    LIMIT ALL OFFSET 0) AS q21)
SELECT q57.c1 AS "y"
FROM (
  SELECT DISTINCT q20.c1 AS c1
  FROM ontodb_path_19 AS q20) AS q22, (
  SELECT q28.c1 AS c1, q28.c2 AS c2
  FROM (
    SELECT q27.c1 AS c1, q27.c2 AS c2
    FROM (
      SELECT DISTINCT q12.c1 AS c1
      FROM (
        SELECT 'box' AS c1
        UNION ALL
        SELECT 'lid') AS q12) AS q26
      CROSS JOIN LATERAL (
      SELECT t25.subject AS c1, t25.object AS c2
      FROM "part" AS t25
      WHERE t25.subject = q26.c1
      LIMIT ALL OFFSET 0) AS q27) AS q28
  UNION
  SELECT q29.c1, q29.c1
  FROM (
    SELECT DISTINCT q12.c1 AS c1
    FROM (
      SELECT 'box' AS c1
      UNION ALL
      SELECT 'lid') AS q12) AS q29
  WHERE (EXISTS (
    SELECT 1
    FROM "label" AS t33
    WHERE t33.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "comment" AS t34
    WHERE t34.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "count" AS t35
    WHERE t35.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "made" AS t36
    WHERE t36.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "name" AS t37
    WHERE t37.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "note" AS t38
    WHERE t38.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "part" AS t39
    WHERE t39.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "result" AS t40
    WHERE t40.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "weight" AS t41
    WHERE t41.subject = q29.c1) OR EXISTS (
    SELECT 1
    FROM "heavy" AS t42
    WHERE t42.id = q29.c1) OR EXISTS (
    SELECT 1
    FROM "item" AS t43
    WHERE t43.id = q29.c1) OR EXISTS (
    SELECT 1
    FROM "label" AS t46
    WHERE t46.object = q29.c1 AND t46.datatype = '') OR EXISTS (
    SELECT 1
    FROM "comment" AS t47
    WHERE t47.object = q29.c1 AND t47.datatype = '') OR EXISTS (
    SELECT 1
    FROM "part" AS t52
    WHERE t52.object = q29.c1) OR ('Heavy' = q29.c1 AND EXISTS (
    SELECT 1
    FROM "heavy" AS t55)) OR ('Item' = q29.c1 AND EXISTS (
    SELECT 1
    FROM "item" AS t56)))) AS q57, (
  SELECT 'box' AS c1
  UNION ALL
  SELECT 'lid') AS q58
WHERE q22.c1 = q57.c2
  AND q57.c1 = q58.c1;

-- SELECT ?x (COUNT(*) AS ?c) (SUM(?n) AS ?s) (MAX(?n) AS ?m) (GROUP_CONCAT(?t; SEPARATOR="|") AS ?g) { ?x :count ?n ; :name ?t } GROUP BY ?x HAVING (AVG(?n) > 1)
SELECT q4.c1 AS "x", q4.c2 AS "c", q4.c3 AS "s", q4.c4 AS "m", q4.c5 AS "g"
FROM (
  SELECT q3.c1 AS c1, COUNT(*) AS c2, CASE WHEN COUNT(q3.c2) = COUNT(*) THEN COALESCE(numeric_smaller(numeric_larger(SUM((q3.c2)::text::numeric), -1e308), 1e308), 0) END AS c3, MAX(q3.c3) AS c4, CASE WHEN COUNT(q3.c4) = COUNT(*) THEN COALESCE(string_agg(q3.c4, '|'), '') END AS c5, CAST(trim_scale(CAST(round((div(CAST((CASE WHEN COUNT(q3.c5) = COUNT(*) THEN COALESCE(numeric_smaller(numeric_larger(SUM((q3.c5)::text::numeric), -1e308), 1e308), 0) END)::text::numeric AS numeric) * 1e27, nullif(CAST((greatest(COUNT(q3.c5), 1))::text::numeric AS numeric), 0)) * 1e-27), 18) AS numeric)) AS text) AS c6
  FROM (
    SELECT t1.subject AS c1, t1.object AS c2, t1.object AS c3, t2.object AS c4, t1.object AS c5
    FROM "count" AS t1, "name" AS t2
    WHERE t1.subject = t2.subject) AS q3
  GROUP BY q3.c1) AS q4
WHERE CASE WHEN CASE WHEN TRUE THEN CASE WHEN length(q4.c6) < 200 AND q4.c6 ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (q4.c6)::text::float8 WHEN q4.c6 ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(q4.c6, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(q4.c6, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (q4.c6)::text::float8 END END END = 1 AND 'xsd:decimal' NOT IN ('xsd:double', 'xsd:float') AND q4.c6 !~ '[^0-9.+-]' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '1' !~ '[^0-9.+-]' THEN CASE WHEN CASE WHEN TRUE THEN CASE WHEN length(q4.c6) < 200 AND q4.c6 ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (q4.c6)::text::float8 WHEN q4.c6 ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(q4.c6, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(q4.c6, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (q4.c6)::text::float8 END END END < 0 THEN ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('1', '-', ''), '+', '') AS text) || CASE WHEN strpos('1', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) AS text) || rtrim(ltrim((CAST(replace(replace('1', '-', ''), '+', '') AS text) || CASE WHEN strpos('1', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") > ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(q4.c6, '-', ''), '+', '') AS text) || CASE WHEN strpos(q4.c6, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) AS text) || rtrim(ltrim((CAST(replace(replace(q4.c6, '-', ''), '+', '') AS text) || CASE WHEN strpos(q4.c6, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") ELSE ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace(q4.c6, '-', ''), '+', '') AS text) || CASE WHEN strpos(q4.c6, '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) AS text) || rtrim(ltrim((CAST(replace(replace(q4.c6, '-', ''), '+', '') AS text) || CASE WHEN strpos(q4.c6, '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") > ((CAST((1000000 + strpos(rtrim(ltrim((CAST(replace(replace('1', '-', ''), '+', '') AS text) || CASE WHEN strpos('1', '.') <> 0 THEN '' ELSE '.' END), '0'), '0'), '.')) AS text) || rtrim(ltrim((CAST(replace(replace('1', '-', ''), '+', '') AS text) || CASE WHEN strpos('1', '.') <> 0 THEN '' ELSE '.' END), '0'), '0')) COLLATE "C") END ELSE CASE WHEN TRUE THEN CASE WHEN length(q4.c6) < 200 AND q4.c6 ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (q4.c6)::text::float8 WHEN q4.c6 ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(q4.c6, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(q4.c6, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (q4.c6)::text::float8 END END END > 1 END;

-- SELECT (?n + 1.5 AS ?a) (?w / 2 AS ?b) (ROUND(?w) AS ?c) (CEIL(?w) AS ?d) (FLOOR(?w) AS ?e) (ABS(-?n) AS ?f) (xsd:integer(?w) AS ?g) { ?x :count ?n ; :weight ?w }
SELECT q3.c1 AS "a", q3.c2 AS "b", floor(CAST(q3.c5 AS float8) + 5e-1) AS "c", ceil(CAST(q3.c5 AS float8)) AS "d", floor(CAST(q3.c5 AS float8)) AS "e", abs(((nullif(nullif(numeric_smaller(numeric_larger(CAST(0 AS numeric) - (q3.c3)::text::numeric, -1e308), 1e308), 1e308), -1e308)))::text::numeric) AS "f", nullif(nullif(numeric_smaller(numeric_larger(trunc((q3.c5)::text::numeric), -1e308), 1e308), 1e308), -1e308) AS "g"
FROM (
  SELECT CAST(trim_scale(CAST(((t1.object)::text::numeric + '1.5'::numeric) AS numeric)) AS text) AS c1, ((SELECT CASE WHEN x_ = 0 OR y_ = 0 THEN nullif(x_ / nullif(y_, 0), 'NaN') ELSE CASE width_bucket(nullif(ln(abs(x_)) - ln(abs(y_)), 'NaN'), '{-745.1332, 709.782712893383}'::float8[]) WHEN 0 THEN 0 WHEN 1 THEN x_ / y_ WHEN 2 THEN sign(x_) * sign(y_) * 'Infinity' END END FROM (SELECT CAST(t2.object * 1e0 AS float8) AS x_, CAST(NULLIF(2, 0) AS float8) AS y_ OFFSET 0) AS named_)) AS c2, t1.object AS c3, t1.datatype AS c4, t2.object AS c5, t2.datatype AS c6, t1.subject AS c7
  FROM "count" AS t1, "weight" AS t2
  WHERE t1.subject = t2.subject) AS q3;

-- SELECT (?n * ?v AS ?product) { ?x :count ?n ; :note ?v }
SELECT q3.c3 AS "product", CASE WHEN q3.c3 IS NOT NULL THEN q3.c4 END AS "product.datatype"
FROM (
  SELECT t1.object AS c1, t1.datatype AS c2, CASE WHEN CASE t2.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END < 3 THEN CAST(trim_scale(CAST(((t1.object)::text::numeric * CASE WHEN t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t2.object) <= 1200 AND t2.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$' THEN (t2.object)::text::numeric END END) AS numeric)) AS text) ELSE CAST(((SELECT CASE WHEN x_ = 0 OR y_ = 0 THEN nullif(x_ * y_, 'NaN') ELSE CASE width_bucket(nullif(ln(abs(x_)) + ln(abs(y_)), 'NaN'), '{-745.1332, 709.782712893383}'::float8[]) WHEN 0 THEN 0 WHEN 1 THEN x_ * y_ WHEN 2 THEN sign(x_) * sign(y_) * 'Infinity' END END FROM (SELECT CAST(t1.object AS float8) AS x_, CAST(CASE WHEN t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t2.object) < 200 AND t2.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t2.object)::text::float8 WHEN t2.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t2.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t2.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t2.object)::text::float8 END END END AS float8) AS y_ OFFSET 0) AS named_)) AS text) END AS c3, CASE WHEN CASE WHEN CASE t2.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END < 3 THEN CAST(trim_scale(CAST(((t1.object)::text::numeric * CASE WHEN t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t2.object) <= 1200 AND t2.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$' THEN (t2.object)::text::numeric END END) AS numeric)) AS text) ELSE CAST(((SELECT CASE WHEN x_ = 0 OR y_ = 0 THEN nullif(x_ * y_, 'NaN') ELSE CASE width_bucket(nullif(ln(abs(x_)) + ln(abs(y_)), 'NaN'), '{-745.1332, 709.782712893383}'::float8[]) WHEN 0 THEN 0 WHEN 1 THEN x_ * y_ WHEN 2 THEN sign(x_) * sign(y_) * 'Infinity' END END FROM (SELECT CAST(t1.object AS float8) AS x_, CAST(CASE WHEN t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t2.object) < 200 AND t2.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t2.object)::text::float8 WHEN t2.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t2.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t2.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t2.object)::text::float8 END END END AS float8) AS y_ OFFSET 0) AS named_)) AS text) END IS NOT NULL THEN CASE CASE t2.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END WHEN 4 THEN 'xsd:double' WHEN 3 THEN 'xsd:float' WHEN 2 THEN 'xsd:decimal' ELSE 'xsd:integer' END END AS c4, t2.object AS c5, t2.datatype AS c6, t2.lang AS c7, t1.subject AS c8
  FROM "count" AS t1, "note" AS t2
  WHERE t1.subject = t2.subject) AS q3;

-- SELECT (STRLEN(?s) AS ?a) (UCASE(?s) AS ?b) (LCASE(?s) AS ?c) (SUBSTR(?s, 2, 1) AS ?d) (SUBSTR(?s, 2) AS ?e) (CONCAT(?s, "!") AS ?f) { ?x :name ?s }
SELECT q3.c1 AS "a", q3.c2 AS "b", CASE WHEN q3.c2 IS NOT NULL THEN q3.c3 END AS "b.datatype", CASE WHEN q3.c2 IS NOT NULL THEN q3.c4 END AS "b.lang", q3.c5 AS "c", CASE WHEN q3.c5 IS NOT NULL THEN q3.c6 END AS "c.datatype", CASE WHEN q3.c5 IS NOT NULL THEN q3.c7 END AS "c.lang", q3.c8 AS "d", CASE WHEN q3.c8 IS NOT NULL THEN q3.c9 END AS "d.datatype", CASE WHEN q3.c8 IS NOT NULL THEN q3.c10 END AS "d.lang", substr(CASE WHEN q3.c12 IN ('xsd:string', 'rdf:langString') THEN q3.c11 END, CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)) AS "e", CASE WHEN substr(CASE WHEN q3.c12 IN ('xsd:string', 'rdf:langString') THEN q3.c11 END, CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)) IS NOT NULL THEN q3.c12 END AS "e.datatype", CASE WHEN substr(CASE WHEN q3.c12 IN ('xsd:string', 'rdf:langString') THEN q3.c11 END, CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)) IS NOT NULL THEN q3.c13 END AS "e.lang", (CASE WHEN q3.c12 IN ('xsd:string', 'rdf:langString') THEN q3.c11 END || '!') AS "f"
FROM (
  SELECT q2.c1 AS c1, q2.c2 AS c2, CASE WHEN q2.c2 IS NOT NULL THEN q2.c3 END AS c3, CASE WHEN q2.c2 IS NOT NULL THEN q2.c4 END AS c4, (lower(translate(CASE WHEN q2.c6 IN ('xsd:string', 'rdf:langString') THEN q2.c5 END, 'Σİ', 'σi') COLLATE "und-x-icu") COLLATE "C") AS c5, CASE WHEN (lower(translate(CASE WHEN q2.c6 IN ('xsd:string', 'rdf:langString') THEN q2.c5 END, 'Σİ', 'σi') COLLATE "und-x-icu") COLLATE "C") IS NOT NULL THEN q2.c6 END AS c6, CASE WHEN (lower(translate(CASE WHEN q2.c6 IN ('xsd:string', 'rdf:langString') THEN q2.c5 END, 'Σİ', 'σi') COLLATE "und-x-icu") COLLATE "C") IS NOT NULL THEN q2.c7 END AS c7, substr(substr(CASE WHEN q2.c6 IN ('xsd:string', 'rdf:langString') THEN q2.c5 END, 0, CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1) + floor(float8smaller(float8larger(1, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)), CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)) AS c8, CASE WHEN substr(substr(CASE WHEN q2.c6 IN ('xsd:string', 'rdf:langString') THEN q2.c5 END, 0, CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1) + floor(float8smaller(float8larger(1, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)), CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)) IS NOT NULL THEN q2.c6 END AS c9, CASE WHEN substr(substr(CASE WHEN q2.c6 IN ('xsd:string', 'rdf:langString') THEN q2.c5 END, 0, CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1) + floor(float8smaller(float8larger(1, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)), CAST(float8smaller(float8larger(floor(float8smaller(float8larger(2, -1e+150), 1e+150) + 5e-1), 1), 2e9) AS integer)) IS NOT NULL THEN q2.c7 END AS c10, q2.c5 AS c11, q2.c6 AS c12, q2.c7 AS c13, q2.c8 AS c14
  FROM (
    SELECT length(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) AS c1, (translate(upper(translate(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'ßŉǰΐΰևﬀﬁﬂﬃﬄﬅﬆ', E'\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4\uFDD5\uFDD6\uFDD7\uFDD8\uFDD9\uFDDA\uFDDB\uFDDC') COLLATE "und-x-icu"), E'\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4\uFDD5\uFDD6\uFDD7\uFDD8\uFDD9\uFDDA\uFDDB\uFDDC', 'ßŉǰΐΰևﬀﬁﬂﬃﬄﬅﬆ') COLLATE "C") AS c2, CASE WHEN (translate(upper(translate(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'ßŉǰΐΰևﬀﬁﬂﬃﬄﬅﬆ', E'\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4\uFDD5\uFDD6\uFDD7\uFDD8\uFDD9\uFDDA\uFDDB\uFDDC') COLLATE "und-x-icu"), E'\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4\uFDD5\uFDD6\uFDD7\uFDD8\uFDD9\uFDDA\uFDDB\uFDDC', 'ßŉǰΐΰևﬀﬁﬂﬃﬄﬅﬆ') COLLATE "C") IS NOT NULL THEN t1.datatype END AS c3, CASE WHEN (translate(upper(translate(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'ßŉǰΐΰևﬀﬁﬂﬃﬄﬅﬆ', E'\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4\uFDD5\uFDD6\uFDD7\uFDD8\uFDD9\uFDDA\uFDDB\uFDDC') COLLATE "und-x-icu"), E'\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4\uFDD5\uFDD6\uFDD7\uFDD8\uFDD9\uFDDA\uFDDB\uFDDC', 'ßŉǰΐΰևﬀﬁﬂﬃﬄﬅﬆ') COLLATE "C") IS NOT NULL THEN t1.lang END AS c4, t1.object AS c5, t1.datatype AS c6, t1.lang AS c7, t1.subject AS c8
    FROM "name" AS t1) AS q2) AS q3;

-- SELECT (STRBEFORE(?s, "o") AS ?a) (STRAFTER(?s, "o") AS ?b) { ?x :name ?s FILTER (CONTAINS(?s, "o") || STRSTARTS(?s, "b") || STRENDS(?s, "x")) }
SELECT q3.c1 AS "a", CASE WHEN q3.c1 IS NOT NULL THEN q3.c2 END AS "a.datatype", CASE WHEN q3.c1 IS NOT NULL THEN q3.c3 END AS "a.lang", q3.c4 AS "b", CASE WHEN q3.c4 IS NOT NULL THEN q3.c5 END AS "b.datatype", CASE WHEN q3.c4 IS NOT NULL THEN q3.c6 END AS "b.lang"
FROM (
  SELECT q2.c1 AS c1, CASE WHEN q2.c1 IS NOT NULL THEN q2.c2 END AS c2, CASE WHEN q2.c1 IS NOT NULL THEN q2.c3 END AS c3, CASE WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN substr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') + length('o')) WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN '' END AS c4, CASE WHEN CASE WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN substr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') + length('o')) WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN q2.c5 WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN 'xsd:string' END END AS c5, CASE WHEN CASE WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN substr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') + length('o')) WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN q2.c6 WHEN strpos(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN '' END END AS c6, q2.c4 AS c7, q2.c5 AS c8, q2.c6 AS c9, q2.c7 AS c10
  FROM (
    SELECT CASE WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 0, strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o')) WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN '' END AS c1, CASE WHEN CASE WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 0, strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o')) WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN t1.datatype WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN 'xsd:string' END END AS c2, CASE WHEN CASE WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 0, strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o')) WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN t1.lang WHEN strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN '' END END AS c3, t1.object AS c4, t1.datatype AS c5, t1.lang AS c6, t1.subject AS c7
    FROM "name" AS t1
    WHERE ((strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0) OR (strpos(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'b') = 1) OR (substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, length(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) - length('x') + 1) = 'x'))) AS q2) AS q3;

-- SELECT (REPLACE(?s, "(o)", "$1\\$") AS ?a) (SHA256(?s) AS ?b) (xsd:decimal(?s) AS ?c) { ?x :name ?s FILTER (REGEX(?s, "^B", "i") && LANGMATCHES(LANG(?s), "*")) }
SELECT q2.c1 AS "a", CASE WHEN q2.c1 IS NOT NULL THEN q2.c2 END AS "a.datatype", CASE WHEN q2.c1 IS NOT NULL THEN q2.c3 END AS "a.lang", q2.c4 AS "b", q2.c5 AS "c"
FROM (
  SELECT regexp_replace(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, '(o)', E'\\1$', 'g') AS c1, CASE WHEN regexp_replace(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, '(o)', E'\\1$', 'g') IS NOT NULL THEN t1.datatype END AS c2, CASE WHEN regexp_replace(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, '(o)', E'\\1$', 'g') IS NOT NULL THEN t1.lang END AS c3, encode(sha256(convert_to(CASE WHEN t1.datatype IN ('xsd:string') THEN t1.object END, 'UTF8')), 'hex') AS c4, CASE WHEN COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END) IS NOT NULL THEN CASE WHEN t1.datatype IN ('xsd:string', 'xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND t1.datatype NOT IN ('xsd:double', 'xsd:float') AND trim(t1.object) !~ '[^0-9.+-]' THEN CAST(trim_scale(CAST((CASE WHEN length(trim(t1.object)) <= 1200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$' THEN (trim(t1.object))::text::numeric END + '0'::numeric) AS numeric)) AS text) ELSE CASE WHEN CAST(COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END) AS float8) = floor(CAST(COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END) AS float8)) AND abs(CAST(COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END) AS float8)) < 9e18 THEN CAST(trunc((COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END))::text::numeric) AS text) WHEN 2 < 3 AND abs(CAST(COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END) AS float8)) NOT BETWEEN 1e-4 AND 1e14 THEN CAST(trim_scale((COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END))::text::numeric) AS text) WHEN CAST(COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END) AS float8) <> 0 THEN CAST(CAST(COALESCE(CASE WHEN t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(t1.object) < 200 AND t1.object ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (t1.object)::text::float8 WHEN t1.object ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(t1.object, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(t1.object, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (t1.object)::text::float8 END END END, CAST(CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) !~ '[^0-9.+-]' THEN CASE WHEN TRUE THEN CASE WHEN length(trim(t1.object)) < 200 AND trim(t1.object) ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (trim(t1.object))::text::float8 WHEN trim(t1.object) ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(trim(t1.object), 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(trim(t1.object), 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (trim(t1.object))::text::float8 END END END END) AS float8) AS text) END END END AS c5, t1.object AS c6, t1.datatype AS c7, t1.lang AS c8, t1.subject AS c9
  FROM "name" AS t1
  WHERE (CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END ~ E'\\A[Bb]') AND (CASE lower(('*' COLLATE "C")) WHEN '*' THEN lower((t1.lang COLLATE "C")) <> '' ELSE strpos((lower((t1.lang COLLATE "C")) || '-'), (lower(('*' COLLATE "C")) || '-')) = 1 END)
  LIMIT ALL OFFSET 0) AS q2;

-- SELECT (YEAR(?d) AS ?a) (MONTH(?d) AS ?b) (DAY(?d) AS ?c) (HOURS(?d) AS ?e) (MINUTES(?d) AS ?f) (SECONDS(?d) AS ?g) (TZ(?d) AS ?h) (TIMEZONE(?d) AS ?i) { ?x :made ?d }
SELECT q9.c1 AS "a", q9.c2 AS "b", q9.c3 AS "c", q9.c7 AS "e", q9.c8 AS "f", q9.c9 AS "g", q9.c10 AS "h", q9.c11 AS "i"
FROM (
  SELECT q8.c1 AS c1, q8.c2 AS c2, q8.c3 AS c3, q8.c4 AS c4, q8.c5 AS c5, q8.c6 AS c6, q8.c7 AS c7, q8.c8 AS c8, q8.c9 AS c9, q8.c10 AS c10, CASE WHEN CASE WHEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 3, 1)) = ':' THEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 6) ELSE '' END IN ('Z', '+00:00', '-00:00') THEN 'PT0S' WHEN CASE WHEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 3, 1)) = ':' THEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 6) ELSE '' END <> '' THEN (CAST(CASE substr(CASE WHEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 3, 1)) = ':' THEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 6) ELSE '' END, 1, 1) WHEN '-' THEN '-PT' ELSE 'PT' END AS text) || CASE substr(CASE WHEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 3, 1)) = ':' THEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 6) ELSE '' END, 2, 2) WHEN '00' THEN '' ELSE (CAST(trunc((numeric_smaller(CAST('0' || substring(left(substr(CASE WHEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 3, 1)) = ':' THEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 6) ELSE '' END, 2, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18))::text::numeric) AS text) || 'H') END || CASE substr(CASE WHEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 3, 1)) = ':' THEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 6) ELSE '' END, 5, 2) WHEN '00' THEN '' ELSE (CAST(trunc((numeric_smaller(CAST('0' || substring(left(substr(CASE WHEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END), 3, 1)) = ':' THEN right(CASE WHEN q8.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q8.c4 END, 6) ELSE '' END, 5, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18))::text::numeric) AS text) || 'M') END) END AS c11, q8.c11 AS c12
  FROM (
    SELECT q7.c1 AS c1, q7.c2 AS c2, q7.c3 AS c3, q7.c4 AS c4, q7.c5 AS c5, q7.c6 AS c6, q7.c7 AS c7, q7.c8 AS c8, q7.c9 AS c9, CASE WHEN q7.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN CASE WHEN right(q7.c4, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(q7.c4), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(q7.c4), 3, 1)) = ':' THEN right(q7.c4, 6) ELSE '' END END AS c10, q7.c10 AS c11
    FROM (
      SELECT q6.c1 AS c1, q6.c2 AS c2, q6.c3 AS c3, q6.c4 AS c4, q6.c5 AS c5, q6.c6 AS c6, q6.c7 AS c7, q6.c8 AS c8, (numeric_smaller(CAST('0' || substring(left(substr(CASE WHEN q6.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(q6.c4, 5, 1) = '-' THEN q6.c4 END, 18), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) + 0) AS c9, q6.c9 AS c10
      FROM (
        SELECT q5.c1 AS c1, q5.c2 AS c2, q5.c3 AS c3, q5.c4 AS c4, q5.c5 AS c5, q5.c6 AS c6, q5.c7 AS c7, (numeric_smaller(CAST('0' || substring(left(substr(CASE WHEN q5.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(q5.c4, 5, 1) = '-' THEN q5.c4 END, 15, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) + 0) AS c8, q5.c8 AS c9
        FROM (
          SELECT q4.c1 AS c1, q4.c2 AS c2, q4.c3 AS c3, q4.c4 AS c4, q4.c5 AS c5, q4.c6 AS c6, (numeric_smaller(CAST('0' || substring(left(substr(CASE WHEN q4.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(q4.c4, 5, 1) = '-' THEN q4.c4 END, 12, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) + 0) AS c7, q4.c7 AS c8
          FROM (
            SELECT q3.c1 AS c1, q3.c2 AS c2, (numeric_smaller(CAST('0' || substring(left(substr(CASE WHEN q3.c4 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(q3.c3, 5, 1) = '-' THEN q3.c3 END, 9, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) + 0) AS c3, q3.c3 AS c4, q3.c4 AS c5, q3.c5 AS c6, q3.c6 AS c7
            FROM (
              SELECT q2.c1 AS c1, (numeric_smaller(CAST('0' || substring(left(substr(CASE WHEN q2.c3 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(q2.c2, 5, 1) = '-' THEN q2.c2 END, 6, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) + 0) AS c2, q2.c2 AS c3, q2.c3 AS c4, q2.c4 AS c5, q2.c5 AS c6
              FROM (
                SELECT (numeric_smaller(CAST('0' || substring(left(substr(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(t1.object, 5, 1) = '-' THEN t1.object END, 1, 7), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) + 0) AS c1, t1.object AS c2, t1.datatype AS c3, t1.lang AS c4, t1.subject AS c5
                FROM "made" AS t1) AS q2) AS q3) AS q4) AS q5) AS q6) AS q7) AS q8) AS q9;

-- SELECT (xsd:dateTime(?d) AS ?t) { ?x :made ?d FILTER (?d < "2021-01-01T00:00:00Z"^^xsd:dateTime) }
SELECT q2.c4 AS "t"
FROM (
  SELECT t1.object AS c1, t1.datatype AS c2, t1.lang AS c3, COALESCE(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') THEN t1.object END, CASE WHEN t1.datatype IN ('xsd:date') THEN (substr(t1.object, 1, 10) || 'T00:00:00' || CASE WHEN right(t1.object, 1) = 'Z' THEN 'Z' WHEN reverse(substr(reverse(t1.object), 6, 1)) IN ('+', '-') AND reverse(substr(reverse(t1.object), 3, 1)) = ':' THEN right(t1.object, 6) ELSE '' END) END, CASE WHEN t1.datatype IN ('xsd:string') AND (trim(t1.object) ~ '^[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]T[0-9][0-9]:[0-9][0-9]:[0-9][0-9]' OR trim(t1.object) ~ '^-[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]T[0-9][0-9]:[0-9][0-9]:[0-9][0-9]') THEN trim(t1.object) END) AS c4, t1.subject AS c5
  FROM "made" AS t1
  WHERE CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') THEN (CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND t1.object ~ '^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?$' AND (t1.datatype = 'xsd:time') = (strpos(t1.object, ':') = 3) THEN lpad(CAST(CAST(CAST(CASE WHEN strpos(t1.object, ':') = 3 THEN '2000-01-01' ELSE left(t1.object, 10) END AS date) - DATE '0001-01-01' + 366 AS bigint) * 86400 + CAST(substr(t1.object, strpos(t1.object, ':') - 2, 2) AS integer) * 3600 + CAST(substr(t1.object, strpos(t1.object, ':') + 1, 2) AS integer) * 60 + CAST(substr(t1.object, strpos(t1.object, ':') + 4, 2) AS integer) - CASE WHEN reverse(substr(reverse(t1.object), 3, 1)) = ':' AND reverse(substr(reverse(t1.object), 6, 1)) IN ('+', '-') THEN (numeric_smaller(CAST('0' || substring(left(reverse(substr(reverse(t1.object), 4, 2)), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) * 60 + numeric_smaller(CAST('0' || substring(left(right(t1.object, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18)) * CASE reverse(substr(reverse(t1.object), 6, 1)) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS text), 12, '0') || coalesce(substring(t1.object FROM '[.][0-9]*[1-9]'), '') END COLLATE "C") END < '063776678400') AS q2;

-- SELECT (STR(?x) AS ?s) (DATATYPE(?v) AS ?t) (RAND() AS ?r) (STRUUID() AS ?u) { ?x :note ?v } ORDER BY DESC(?v)
SELECT q7.c4 AS "s", q7.c5 AS "t", q7.c3 AS "r", q7.c2 AS "u"
FROM (
  SELECT q5.c1 AS c1, CAST(gen_random_uuid() AS text) AS c2, q5.c1 AS c3, q5.c2 AS c4, q5.c3 AS c5, q5.c4 AS c6, q5.c5 AS c7, q5.c6 AS c8, q5.c7 AS c9
  FROM (
    SELECT random() AS c1, q3.c1 AS c2, q3.c2 AS c3, q3.c3 AS c4, q3.c4 AS c5, q3.c5 AS c6, q3.c6 AS c7
    FROM (
      SELECT q2.c1 AS c1, ('<' || CASE substr(q2.c3, 1, 4) WHEN 'xsd:' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(q2.c3, 5)) WHEN 'rdf:' THEN ('http://www.w3.org/1999/02/22-rdf-syntax-ns#' || substr(q2.c3, 5)) ELSE q2.c3 END || '>') AS c2, q2.c2 AS c3, q2.c3 AS c4, q2.c4 AS c5, q2.c5 AS c6
      FROM (
        SELECT replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(CASE WHEN strpos(t1.subject, ':') = 0 THEN ('http://example.org/values#' || t1.subject) WHEN substr(t1.subject, 1, 1) = '<' AND right(t1.subject, 1) = '>' THEN substr(t1.subject, 2, length(t1.subject) - 2) ELSE CASE substr(t1.subject, 0, strpos(t1.subject, ':')) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(t1.subject, strpos(t1.subject, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(t1.subject, strpos(t1.subject, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(t1.subject, strpos(t1.subject, ':') + 1)) ELSE CASE WHEN substr(t1.subject, 1, 7) IN ('http://', 'https:/') OR substr(t1.subject, 0, strpos(t1.subject, ':')) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN t1.subject WHEN NOT (substr(t1.subject, 0, strpos(t1.subject, ':')) <> '' AND substr(substr(t1.subject, 0, strpos(t1.subject, ':')), 1, 1) !~ '[^A-Za-z]' AND substr(t1.subject, 0, strpos(t1.subject, ':')) !~ '[^A-Za-z0-9+._-]') THEN ('http://example.org/values#' || t1.subject) WHEN substr(t1.subject, 0, strpos(t1.subject, ':')) !~ '[^A-Za-z0-9_]' AND substr(t1.subject, strpos(t1.subject, ':') + 1) <> '' AND strpos(substr(t1.subject, strpos(t1.subject, ':') + 1), '/') + strpos(substr(t1.subject, strpos(t1.subject, ':') + 1), '#') = 0 AND NOT (substr(t1.subject, strpos(t1.subject, ':') + 1) <> '' AND substr(substr(t1.subject, strpos(t1.subject, ':') + 1), 1, 1) !~ '[^A-Za-z]' AND strpos(substr(t1.subject, strpos(t1.subject, ':') + 1), '_') BETWEEN 1 AND length(substr(t1.subject, strpos(t1.subject, ':') + 1)) - 1 AND substr(substr(t1.subject, strpos(t1.subject, ':') + 1), 0, strpos(substr(t1.subject, strpos(t1.subject, ':') + 1), '_')) !~ '[^A-Za-z0-9]') THEN ('http://purl.obolibrary.org/obo/' || substr(t1.subject, 0, strpos(t1.subject, ':')) || '_' || substr(t1.subject, strpos(t1.subject, ':') + 1)) ELSE t1.subject END END END, ' ', '%20'), '	', '%09'), E'\n', '%0A'), '<', '%3C'), '>', '%3E'), '"', '%22'), '{', '%7B'), '}', '%7D'), '|', '%7C'), '^', '%5E'), '`', '%60'), E'\\', '%5C') AS c1, t1.object AS c2, t1.datatype AS c3, t1.lang AS c4, t1.subject AS c5
        FROM "note" AS t1) AS q2) AS q3
    LIMIT ALL OFFSET 0) AS q5
  LIMIT ALL OFFSET 0) AS q7
ORDER BY COALESCE(CASE WHEN CASE WHEN q7.c7 IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(q7.c6) < 200 AND q7.c6 ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (q7.c6)::text::float8 WHEN q7.c6 ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(q7.c6, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(q7.c6, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (q7.c6)::text::float8 END END END IS NOT NULL THEN 2 END, CASE WHEN CASE WHEN q7.c7 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN (CASE WHEN q7.c7 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND q7.c6 ~ '^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?$' AND (q7.c7 = 'xsd:time') = (strpos(q7.c6, ':') = 3) THEN lpad(CAST(CAST(CAST(CASE WHEN strpos(q7.c6, ':') = 3 THEN '2000-01-01' ELSE left(q7.c6, 10) END AS date) - DATE '0001-01-01' + 366 AS bigint) * 86400 + CAST(substr(q7.c6, strpos(q7.c6, ':') - 2, 2) AS integer) * 3600 + CAST(substr(q7.c6, strpos(q7.c6, ':') + 1, 2) AS integer) * 60 + CAST(substr(q7.c6, strpos(q7.c6, ':') + 4, 2) AS integer) - CASE WHEN reverse(substr(reverse(q7.c6), 3, 1)) = ':' AND reverse(substr(reverse(q7.c6), 6, 1)) IN ('+', '-') THEN (numeric_smaller(CAST('0' || substring(left(reverse(substr(reverse(q7.c6), 4, 2)), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) * 60 + numeric_smaller(CAST('0' || substring(left(right(q7.c6, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18)) * CASE reverse(substr(reverse(q7.c6), 6, 1)) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS text), 12, '0') || coalesce(substring(q7.c6 FROM '[.][0-9]*[1-9]'), '') END COLLATE "C") END IS NOT NULL THEN 3 END, CASE WHEN CAST(CASE WHEN q7.c7 IN ('xsd:boolean') THEN CASE q7.c6 WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer) IS NOT NULL THEN 4 END, 5) DESC NULLS LAST, COALESCE(CASE WHEN q7.c7 IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(q7.c6) < 200 AND q7.c6 ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$' THEN (q7.c6)::text::float8 WHEN q7.c6 ~ E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$' AND substr(q7.c6, 5990) !~ '[eE]' THEN CASE width_bucket(abs(CAST(regexp_replace(left(q7.c6, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric)), ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]) WHEN 0 THEN 0 WHEN 1 THEN (q7.c6)::text::float8 END END END, CAST(CASE WHEN q7.c7 IN ('xsd:boolean') THEN CASE q7.c6 WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END AS integer)) DESC NULLS LAST, CASE WHEN q7.c7 IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN length(q7.c6) <= 1200 AND q7.c6 ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$' THEN (q7.c6)::text::numeric END END DESC NULLS LAST, CASE WHEN q7.c7 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN (CASE WHEN q7.c7 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND q7.c6 ~ '^(?!0000)(?:(?:[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T)?(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)?|24:00:00(?:[.]0+)?)(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?$' AND (q7.c7 = 'xsd:time') = (strpos(q7.c6, ':') = 3) THEN lpad(CAST(CAST(CAST(CASE WHEN strpos(q7.c6, ':') = 3 THEN '2000-01-01' ELSE left(q7.c6, 10) END AS date) - DATE '0001-01-01' + 366 AS bigint) * 86400 + CAST(substr(q7.c6, strpos(q7.c6, ':') - 2, 2) AS integer) * 3600 + CAST(substr(q7.c6, strpos(q7.c6, ':') + 1, 2) AS integer) * 60 + CAST(substr(q7.c6, strpos(q7.c6, ':') + 4, 2) AS integer) - CASE WHEN reverse(substr(reverse(q7.c6), 3, 1)) = ':' AND reverse(substr(reverse(q7.c6), 6, 1)) IN ('+', '-') THEN (numeric_smaller(CAST('0' || substring(left(reverse(substr(reverse(q7.c6), 4, 2)), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18) * 60 + numeric_smaller(CAST('0' || substring(left(right(q7.c6, 2), 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18)) * CASE reverse(substr(reverse(q7.c6), 6, 1)) WHEN '+' THEN 60 ELSE -60 END ELSE 0 END AS text), 12, '0') || coalesce(substring(q7.c6 FROM '[.][0-9]*[1-9]'), '') END COLLATE "C") END DESC NULLS LAST, (q7.c6 COLLATE "C") DESC NULLS LAST;

