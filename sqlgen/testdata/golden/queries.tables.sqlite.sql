-- SELECT ?x WHERE { ?x a :Item } ORDER BY ?x LIMIT 5 OFFSET 1
SELECT t1.id AS "x"
FROM "item" AS t1
ORDER BY CASE WHEN instr(t1.id, ':') = 0 THEN t1.id ELSE COALESCE(replace((CASE WHEN CASE WHEN instr(t1.id, ':') = 0 THEN ('http://example.org/values#' || t1.id) WHEN substr(t1.id, 1, 1) = '<' AND substr(t1.id, -1) = '>' THEN substr(t1.id, 2, length(t1.id) - 2) ELSE CASE substr(t1.id, 1, instr(t1.id, ':') - 1) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(t1.id, instr(t1.id, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(t1.id, instr(t1.id, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(t1.id, instr(t1.id, ':') + 1)) ELSE CASE WHEN substr(t1.id, 1, 7) IN ('http://', 'https:/') OR substr(t1.id, 1, instr(t1.id, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN t1.id WHEN NOT (substr(t1.id, 1, instr(t1.id, ':') - 1) <> '' AND substr(substr(t1.id, 1, instr(t1.id, ':') - 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND substr(t1.id, 1, instr(t1.id, ':') - 1) NOT GLOB '*[^A-Za-z0-9+._-]*') THEN ('http://example.org/values#' || t1.id) WHEN substr(t1.id, 1, instr(t1.id, ':') - 1) NOT GLOB '*[^A-Za-z0-9_]*' AND substr(t1.id, instr(t1.id, ':') + 1) <> '' AND instr(substr(t1.id, instr(t1.id, ':') + 1), '/') + instr(substr(t1.id, instr(t1.id, ':') + 1), '#') = 0 AND NOT (substr(t1.id, instr(t1.id, ':') + 1) <> '' AND substr(substr(t1.id, instr(t1.id, ':') + 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND instr(substr(t1.id, instr(t1.id, ':') + 1), '_') BETWEEN 1 AND length(substr(t1.id, instr(t1.id, ':') + 1)) - 1 AND substr(substr(t1.id, instr(t1.id, ':') + 1), 1, instr(substr(t1.id, instr(t1.id, ':') + 1), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*') THEN ('http://purl.obolibrary.org/obo/' || substr(t1.id, 1, instr(t1.id, ':') - 1) || '_' || substr(t1.id, instr(t1.id, ':') + 1)) ELSE t1.id END END END < 'http://example.org/values#' THEN ' 2' ELSE '􏿿' END || CASE WHEN instr(t1.id, ':') = 0 THEN ('http://example.org/values#' || t1.id) WHEN substr(t1.id, 1, 1) = '<' AND substr(t1.id, -1) = '>' THEN substr(t1.id, 2, length(t1.id) - 2) ELSE CASE substr(t1.id, 1, instr(t1.id, ':') - 1) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(t1.id, instr(t1.id, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(t1.id, instr(t1.id, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(t1.id, instr(t1.id, ':') + 1)) ELSE CASE WHEN substr(t1.id, 1, 7) IN ('http://', 'https:/') OR substr(t1.id, 1, instr(t1.id, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN t1.id WHEN NOT (substr(t1.id, 1, instr(t1.id, ':') - 1) <> '' AND substr(substr(t1.id, 1, instr(t1.id, ':') - 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND substr(t1.id, 1, instr(t1.id, ':') - 1) NOT GLOB '*[^A-Za-z0-9+._-]*') THEN ('http://example.org/values#' || t1.id) WHEN substr(t1.id, 1, instr(t1.id, ':') - 1) NOT GLOB '*[^A-Za-z0-9_]*' AND substr(t1.id, instr(t1.id, ':') + 1) <> '' AND instr(substr(t1.id, instr(t1.id, ':') + 1), '/') + instr(substr(t1.id, instr(t1.id, ':') + 1), '#') = 0 AND NOT (substr(t1.id, instr(t1.id, ':') + 1) <> '' AND substr(substr(t1.id, instr(t1.id, ':') + 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND instr(substr(t1.id, instr(t1.id, ':') + 1), '_') BETWEEN 1 AND length(substr(t1.id, instr(t1.id, ':') + 1)) - 1 AND substr(substr(t1.id, instr(t1.id, ':') + 1), 1, instr(substr(t1.id, instr(t1.id, ':') + 1), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*') THEN ('http://purl.obolibrary.org/obo/' || substr(t1.id, 1, instr(t1.id, ':') - 1) || '_' || substr(t1.id, instr(t1.id, ':') + 1)) ELSE t1.id END END END), '􏿿http://example.org/values#', ''), (' 1' || t1.id)) END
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
SELECT q24.c2 AS "x", t2.term AS "class", q10.c2 AS "label", q10.c3 AS "label.datatype", q10.c4 AS "label.lang"
FROM (
  SELECT 'Heavy' AS c1, t11.id AS c2
  FROM (
    SELECT DISTINCT t14.term AS c1
    FROM ontodb_parent AS t13
      CROSS JOIN ontodb_predicate AS t14
      CROSS JOIN (
      SELECT t21.subject AS c1, t21.object AS c2, t21.datatype AS c3, t21.lang AS c4
      FROM "label" AS t21
      UNION
      SELECT t17.term, t16.value, 'xsd:string', ''
      FROM ontodb_entry_note AS t16
        CROSS JOIN ontodb_entry AS t17
      WHERE t16.form IN (2)
        AND t17.id = t16.entry) AS q22
    WHERE t14.hidden = 0
      AND t14.objects <= ''
      AND t13.child = t14.id
      AND t13.parent = 6
      AND t14.term = q22.c1) AS q23
    CROSS JOIN "heavy" AS t11
  WHERE 'Heavy' = q23.c1
  UNION ALL
  SELECT 'Item', t12.id
  FROM (
    SELECT DISTINCT t14.term AS c1
    FROM ontodb_parent AS t13
      CROSS JOIN ontodb_predicate AS t14
      CROSS JOIN (
      SELECT t21.subject AS c1, t21.object AS c2, t21.datatype AS c3, t21.lang AS c4
      FROM "label" AS t21
      UNION
      SELECT t17.term, t16.value, 'xsd:string', ''
      FROM ontodb_entry_note AS t16
        CROSS JOIN ontodb_entry AS t17
      WHERE t16.form IN (2)
        AND t17.id = t16.entry) AS q22
    WHERE t14.hidden = 0
      AND t14.objects <= ''
      AND t13.child = t14.id
      AND t13.parent = 6
      AND t14.term = q22.c1) AS q23
    CROSS JOIN "item" AS t12
  WHERE 'Item' = q23.c1) AS q24
  CROSS JOIN ontodb_predicate AS t2
  CROSS JOIN ontodb_parent AS t1
  CROSS JOIN (
  SELECT t9.subject AS c1, t9.object AS c2, t9.datatype AS c3, t9.lang AS c4
  FROM "label" AS t9
  UNION
  SELECT t5.term, t4.value, 'xsd:string', ''
  FROM ontodb_entry_note AS t4
    CROSS JOIN ontodb_entry AS t5
  WHERE t4.form IN (2)
    AND t5.id = t4.entry) AS q10
WHERE t2.hidden = 0
  AND t2.objects <= ''
  AND t1.child = t2.id
  AND t1.parent = 6
  AND t2.term = q10.c1
  AND t2.term = q24.c1;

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
  SELECT CAST(CAST(t3.object AS INTEGER) AS TEXT), t3.datatype, '', 'count'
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
  SELECT CASE WHEN t9.object = floor(t9.object) AND abs(t9.object) < 9e18 THEN CAST(CAST(t9.object AS INTEGER) AS TEXT) WHEN 4 < 3 AND abs(t9.object) NOT BETWEEN 1e-4 AND 1e14 THEN rtrim(rtrim(printf('%.30f', t9.object), '0'), '.') WHEN t9.object <> 0 THEN iif(typeof(t9.object) = 'real', quote(t9.object), CAST(t9.object AS TEXT)) END, t9.datatype, '', 'weight'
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
LIMIT -1 OFFSET 2;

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
FROM "part" AS t1
  CROSS JOIN "part" AS t3
  CROSS JOIN "part" AS t2
WHERE t1.object = t2.subject
  AND t1.subject = t3.object
  AND t2.object = t3.subject;

-- SELECT DISTINCT ?x { { ?x a :Heavy } UNION { ?x :part ?y } MINUS { ?x :count 2 } FILTER NOT EXISTS { ?x :name ?n } }
SELECT q6.c1 AS "x"
FROM (
  SELECT DISTINCT q3.c1 AS c1
  FROM (
    SELECT t1.id AS c1, NULL AS c2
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
  SELECT t7.object AS c1
  FROM "part" AS t7
  WHERE 1 = 0
  UNION
  SELECT t4.object
  FROM "part" AS t4
  WHERE t4.subject = 'box'
  UNION
  SELECT t6.object
  FROM ontodb_path_8 AS q9
    CROSS JOIN "part" AS t6
  WHERE q9.c1 = t6.subject),
ontodb_path_18 AS (
  SELECT t17.object AS c1
  FROM "part" AS t17
  WHERE 1 = 0
  UNION
  SELECT t14.object
  FROM "part" AS t14
  WHERE t14.subject = 'box'
  UNION
  SELECT t16.object
  FROM ontodb_path_18 AS q19
    CROSS JOIN "part" AS t16
  WHERE q19.c1 = t16.subject)
SELECT q53.c1 AS "y"
FROM (
  SELECT DISTINCT q19.c1 AS c1
  FROM ontodb_path_18 AS q19) AS q20
  CROSS JOIN (
  SELECT t23.subject AS c1, t23.object AS c2
  FROM (
    SELECT DISTINCT q11.c1 AS c1
    FROM (
      SELECT 'box' AS c1
      UNION ALL
      SELECT 'lid') AS q11) AS q24
    CROSS JOIN "part" AS t23
  WHERE t23.subject = q24.c1
  UNION
  SELECT q25.c1, q25.c1
  FROM (
    SELECT DISTINCT q11.c1 AS c1
    FROM (
      SELECT 'box' AS c1
      UNION ALL
      SELECT 'lid') AS q11) AS q25
  WHERE (EXISTS (
    SELECT 1
    FROM "label" AS t29
    WHERE t29.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "comment" AS t30
    WHERE t30.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "count" AS t31
    WHERE t31.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "made" AS t32
    WHERE t32.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "name" AS t33
    WHERE t33.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "note" AS t34
    WHERE t34.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "part" AS t35
    WHERE t35.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "result" AS t36
    WHERE t36.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "weight" AS t37
    WHERE t37.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM "heavy" AS t38
    WHERE t38.id = q25.c1) OR EXISTS (
    SELECT 1
    FROM "item" AS t39
    WHERE t39.id = q25.c1) OR EXISTS (
    SELECT 1
    FROM "label" AS t42
    WHERE t42.object = q25.c1 AND t42.datatype = '') OR EXISTS (
    SELECT 1
    FROM "comment" AS t43
    WHERE t43.object = q25.c1 AND t43.datatype = '') OR EXISTS (
    SELECT 1
    FROM "part" AS t48
    WHERE t48.object = q25.c1) OR ('Heavy' = q25.c1 AND EXISTS (
    SELECT 1
    FROM "heavy" AS t51)) OR ('Item' = q25.c1 AND EXISTS (
    SELECT 1
    FROM "item" AS t52)))) AS q53
  CROSS JOIN (
  SELECT 'box' AS c1
  UNION ALL
  SELECT 'lid') AS q54
WHERE q20.c1 = q53.c2
  AND q53.c1 = q54.c1;

-- SELECT ?x (COUNT(*) AS ?c) (SUM(?n) AS ?s) (MAX(?n) AS ?m) (GROUP_CONCAT(?t; SEPARATOR="|") AS ?g) { ?x :count ?n ; :name ?t } GROUP BY ?x HAVING (AVG(?n) > 1)
SELECT q4.c1 AS "x", q4.c2 AS "c", q4.c3 AS "s", q4.c4 AS "m", q4.c5 AS "g"
FROM (
  SELECT q3.c1 AS c1, COUNT(*) AS c2, CASE WHEN COUNT(q3.c2) = COUNT(*) THEN COALESCE(SUM(q3.c2), 0) END AS c3, MAX(q3.c3) AS c4, CASE WHEN COUNT(q3.c4) = COUNT(*) THEN COALESCE(group_concat(q3.c4, '|'), '') END AS c5, ontodb_round(ontodb_divide(CASE WHEN COUNT(q3.c5) = COUNT(*) THEN COALESCE(SUM(q3.c5), 0) END, max(COUNT(q3.c5), 1)), 18) AS c6
  FROM (
    SELECT t1.subject AS c1, t1.object AS c2, t1.object AS c3, t2.object AS c4, t1.object AS c5
    FROM "count" AS t1
      CROSS JOIN "name" AS t2
    WHERE t1.subject = t2.subject) AS q3
  GROUP BY q3.c1) AS q4
WHERE CASE WHEN CASE WHEN ('xsd:decimal' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(q4.c6 AS NUMERIC) = q4.c6) THEN CAST(q4.c6 AS NUMERIC) END = 1 AND 'xsd:decimal' NOT IN ('xsd:double', 'xsd:float') AND q4.c6 NOT GLOB '*[^0-9.+-]*' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '1' NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN CASE WHEN ('xsd:decimal' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(q4.c6 AS NUMERIC) = q4.c6) THEN CAST(q4.c6 AS NUMERIC) END < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('1', '-', ''), '+', '') || CASE WHEN instr('1', '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace('1', '-', ''), '+', '') || CASE WHEN instr('1', '.') THEN '' ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace(q4.c6, '-', ''), '+', '') || CASE WHEN instr(q4.c6, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace(q4.c6, '-', ''), '+', '') || CASE WHEN instr(q4.c6, '.') THEN '' ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(q4.c6, '-', ''), '+', '') || CASE WHEN instr(q4.c6, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace(q4.c6, '-', ''), '+', '') || CASE WHEN instr(q4.c6, '.') THEN '' ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace('1', '-', ''), '+', '') || CASE WHEN instr('1', '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace('1', '-', ''), '+', '') || CASE WHEN instr('1', '.') THEN '' ELSE '.' END), '0'), '0')) END ELSE CASE WHEN ('xsd:decimal' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(q4.c6 AS NUMERIC) = q4.c6) THEN CAST(q4.c6 AS NUMERIC) END > 1 END;

-- SELECT (?n + 1.5 AS ?a) (?w / 2 AS ?b) (ROUND(?w) AS ?c) (CEIL(?w) AS ?d) (FLOOR(?w) AS ?e) (ABS(-?n) AS ?f) (xsd:integer(?w) AS ?g) { ?x :count ?n ; :weight ?w }
SELECT ontodb_add(t1.object, '1.5') AS "a", (t2.object * 1e0 / NULLIF(2, 0)) AS "b", floor(t2.object + 5e-1) AS "c", ceil(t2.object) AS "d", floor(t2.object) AS "e", abs((0 - t1.object)) AS "f", trunc(t2.object) AS "g"
FROM "count" AS t1
  CROSS JOIN "weight" AS t2
WHERE t1.subject = t2.subject;

-- SELECT (?n * ?v AS ?product) { ?x :count ?n ; :note ?v }
SELECT q3.c3 AS "product", CASE WHEN q3.c3 IS NOT NULL THEN q3.c4 END AS "product.datatype"
FROM (
  SELECT t1.object AS c1, t1.datatype AS c2, CASE WHEN CASE t2.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END < 3 THEN ontodb_multiply(t1.object, CASE WHEN t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN t2.object END) ELSE iif(typeof((t1.object * CASE WHEN (t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2.object AS NUMERIC) = t2.object) THEN CAST(t2.object AS NUMERIC) END)) = 'real', quote((t1.object * CASE WHEN (t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2.object AS NUMERIC) = t2.object) THEN CAST(t2.object AS NUMERIC) END)), CAST((t1.object * CASE WHEN (t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2.object AS NUMERIC) = t2.object) THEN CAST(t2.object AS NUMERIC) END) AS TEXT)) END AS c3, CASE WHEN CASE WHEN CASE t2.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END < 3 THEN ontodb_multiply(t1.object, CASE WHEN t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN t2.object END) ELSE iif(typeof((t1.object * CASE WHEN (t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2.object AS NUMERIC) = t2.object) THEN CAST(t2.object AS NUMERIC) END)) = 'real', quote((t1.object * CASE WHEN (t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2.object AS NUMERIC) = t2.object) THEN CAST(t2.object AS NUMERIC) END)), CAST((t1.object * CASE WHEN (t2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t2.object AS NUMERIC) = t2.object) THEN CAST(t2.object AS NUMERIC) END) AS TEXT)) END IS NOT NULL THEN CASE CASE t2.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END WHEN 4 THEN 'xsd:double' WHEN 3 THEN 'xsd:float' WHEN 2 THEN 'xsd:decimal' ELSE 'xsd:integer' END END AS c4, t2.object AS c5, t2.datatype AS c6, t2.lang AS c7, t1.subject AS c8
  FROM "count" AS t1
    CROSS JOIN "note" AS t2
  WHERE t1.subject = t2.subject) AS q3;

-- SELECT (STRLEN(?s) AS ?a) (UCASE(?s) AS ?b) (LCASE(?s) AS ?c) (SUBSTR(?s, 2, 1) AS ?d) (SUBSTR(?s, 2) AS ?e) (CONCAT(?s, "!") AS ?f) { ?x :name ?s }
SELECT length(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) AS "a", ontodb_upper(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) AS "b", CASE WHEN ontodb_upper(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) IS NOT NULL THEN t1.datatype END AS "b.datatype", CASE WHEN ontodb_upper(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) IS NOT NULL THEN t1.lang END AS "b.lang", ontodb_lower(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) AS "c", CASE WHEN ontodb_lower(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) IS NOT NULL THEN t1.datatype END AS "c.datatype", CASE WHEN ontodb_lower(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) IS NOT NULL THEN t1.lang END AS "c.lang", substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, max(floor(2 + 5e-1), 1), max(floor(2 + 5e-1) + floor(1 + 5e-1) - max(floor(2 + 5e-1), 1), 0)) AS "d", CASE WHEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, max(floor(2 + 5e-1), 1), max(floor(2 + 5e-1) + floor(1 + 5e-1) - max(floor(2 + 5e-1), 1), 0)) IS NOT NULL THEN t1.datatype END AS "d.datatype", CASE WHEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, max(floor(2 + 5e-1), 1), max(floor(2 + 5e-1) + floor(1 + 5e-1) - max(floor(2 + 5e-1), 1), 0)) IS NOT NULL THEN t1.lang END AS "d.lang", substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, max(floor(2 + 5e-1), 1)) AS "e", CASE WHEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, max(floor(2 + 5e-1), 1)) IS NOT NULL THEN t1.datatype END AS "e.datatype", CASE WHEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, max(floor(2 + 5e-1), 1)) IS NOT NULL THEN t1.lang END AS "e.lang", (CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END || '!') AS "f"
FROM "name" AS t1;

-- SELECT (STRBEFORE(?s, "o") AS ?a) (STRAFTER(?s, "o") AS ?b) { ?x :name ?s FILTER (CONTAINS(?s, "o") || STRSTARTS(?s, "b") || STRENDS(?s, "x")) }
SELECT q3.c1 AS "a", CASE WHEN q3.c1 IS NOT NULL THEN q3.c2 END AS "a.datatype", CASE WHEN q3.c1 IS NOT NULL THEN q3.c3 END AS "a.lang", q3.c4 AS "b", CASE WHEN q3.c4 IS NOT NULL THEN q3.c5 END AS "b.datatype", CASE WHEN q3.c4 IS NOT NULL THEN q3.c6 END AS "b.lang"
FROM (
  SELECT q2.c1 AS c1, CASE WHEN q2.c1 IS NOT NULL THEN q2.c2 END AS c2, CASE WHEN q2.c1 IS NOT NULL THEN q2.c3 END AS c3, CASE WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN substr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') + length('o')) WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN '' END AS c4, CASE WHEN CASE WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN substr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') + length('o')) WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN q2.c5 WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN 'xsd:string' END END AS c5, CASE WHEN CASE WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN substr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') + length('o')) WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') > 0 THEN q2.c6 WHEN instr(CASE WHEN q2.c5 IN ('xsd:string', 'rdf:langString') THEN q2.c4 END, 'o') = 0 THEN '' END END AS c6, q2.c4 AS c7, q2.c5 AS c8, q2.c6 AS c9, q2.c7 AS c10
  FROM (
    SELECT CASE WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 1, instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') - 1) WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN '' END AS c1, CASE WHEN CASE WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 1, instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') - 1) WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN t1.datatype WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN 'xsd:string' END END AS c2, CASE WHEN CASE WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 1, instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') - 1) WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0 THEN t1.lang WHEN instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') = 0 THEN '' END END AS c3, t1.object AS c4, t1.datatype AS c5, t1.lang AS c6, t1.subject AS c7
    FROM "name" AS t1
    WHERE ((instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'o') > 0) OR (instr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, 'b') = 1) OR (substr(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, length(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END) - length('x') + 1) = 'x'))) AS q2) AS q3;

-- SELECT (REPLACE(?s, "(o)", "$1\\$") AS ?a) (SHA256(?s) AS ?b) (xsd:decimal(?s) AS ?c) { ?x :name ?s FILTER (REGEX(?s, "^B", "i") && LANGMATCHES(LANG(?s), "*")) }
SELECT q2.c1 AS "a", CASE WHEN q2.c1 IS NOT NULL THEN q2.c2 END AS "a.datatype", CASE WHEN q2.c1 IS NOT NULL THEN q2.c3 END AS "a.lang", q2.c4 AS "b", q2.c5 AS "c"
FROM (
  SELECT ontodb_replace(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, '(o)', '${1}$$') AS c1, CASE WHEN ontodb_replace(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, '(o)', '${1}$$') IS NOT NULL THEN t1.datatype END AS c2, CASE WHEN ontodb_replace(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, '(o)', '${1}$$') IS NOT NULL THEN t1.lang END AS c3, ontodb_sha256(CASE WHEN t1.datatype IN ('xsd:string') THEN t1.object END) AS c4, CASE WHEN COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END) IS NOT NULL THEN CASE WHEN t1.datatype IN ('xsd:string', 'xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND t1.datatype NOT IN ('xsd:double', 'xsd:float') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN ontodb_add(trim(t1.object), '0') ELSE CASE WHEN COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END) = floor(COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END)) AND abs(COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END)) < 9e18 THEN CAST(CAST(COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END) AS INTEGER) AS TEXT) WHEN 2 < 3 AND abs(COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END)) NOT BETWEEN 1e-4 AND 1e14 THEN rtrim(rtrim(printf('%.30f', COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END)), '0'), '.') WHEN COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END) <> 0 THEN iif(typeof(COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END)) = 'real', quote(COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END)), CAST(COALESCE(CASE WHEN (t1.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(t1.object AS NUMERIC) = t1.object) THEN CAST(t1.object AS NUMERIC) END, (CASE WHEN t1.datatype IN ('xsd:boolean') THEN CASE t1.object WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN t1.datatype IN ('xsd:string') AND trim(t1.object) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(t1.object) AS NUMERIC) = trim(t1.object)) THEN CAST(trim(t1.object) AS NUMERIC) END END) AS TEXT)) END END END AS c5, t1.object AS c6, t1.datatype AS c7, t1.lang AS c8, t1.subject AS c9
  FROM "name" AS t1
  WHERE (ontodb_matches(CASE WHEN t1.datatype IN ('xsd:string', 'rdf:langString') THEN t1.object END, '(?i)^B')) AND (CASE lower('*') WHEN '*' THEN lower(t1.lang) <> '' ELSE instr((lower(t1.lang) || '-'), (lower('*') || '-')) = 1 END)) AS q2;

-- SELECT (YEAR(?d) AS ?a) (MONTH(?d) AS ?b) (DAY(?d) AS ?c) (HOURS(?d) AS ?e) (MINUTES(?d) AS ?f) (SECONDS(?d) AS ?g) (TZ(?d) AS ?h) (TIMEZONE(?d) AS ?i) { ?x :made ?d }
SELECT q3.c1 AS "a", q3.c2 AS "b", q3.c3 AS "c", q3.c7 AS "e", q3.c8 AS "f", q3.c9 AS "g", q3.c10 AS "h", q3.c11 AS "i"
FROM (
  SELECT q2.c1 AS c1, q2.c2 AS c2, q2.c3 AS c3, q2.c4 AS c4, q2.c5 AS c5, q2.c6 AS c6, q2.c7 AS c7, q2.c8 AS c8, q2.c9 AS c9, q2.c10 AS c10, CASE WHEN CASE WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6, 1) IN ('+', '-') AND substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -3, 1) = ':' THEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6) ELSE '' END IN ('Z', '+00:00', '-00:00') THEN 'PT0S' WHEN CASE WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6, 1) IN ('+', '-') AND substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -3, 1) = ':' THEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6) ELSE '' END <> '' THEN (CASE substr(CASE WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6, 1) IN ('+', '-') AND substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -3, 1) = ':' THEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6) ELSE '' END, 1, 1) WHEN '-' THEN '-PT' ELSE 'PT' END || CASE substr(CASE WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6, 1) IN ('+', '-') AND substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -3, 1) = ':' THEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6) ELSE '' END, 2, 2) WHEN '00' THEN '' ELSE (CAST(CAST(substr(CASE WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6, 1) IN ('+', '-') AND substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -3, 1) = ':' THEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6) ELSE '' END, 2, 2) AS INTEGER) AS TEXT) || 'H') END || CASE substr(CASE WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6, 1) IN ('+', '-') AND substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -3, 1) = ':' THEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6) ELSE '' END, 5, 2) WHEN '00' THEN '' ELSE (CAST(CAST(substr(CASE WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6, 1) IN ('+', '-') AND substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -3, 1) = ':' THEN substr(CASE WHEN q2.c5 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN q2.c4 END, -6) ELSE '' END, 5, 2) AS INTEGER) AS TEXT) || 'M') END) END AS c11, q2.c11 AS c12
  FROM (
    SELECT (substr(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(t1.object, 5, 1) = '-' THEN t1.object END, 1, 7) + 0) AS c1, (substr(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(t1.object, 5, 1) = '-' THEN t1.object END, 6, 2) + 0) AS c2, (substr(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(t1.object, 5, 1) = '-' THEN t1.object END, 9, 2) + 0) AS c3, t1.object AS c4, t1.datatype AS c5, t1.lang AS c6, (substr(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(t1.object, 5, 1) = '-' THEN t1.object END, 12, 2) + 0) AS c7, (substr(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(t1.object, 5, 1) = '-' THEN t1.object END, 15, 2) + 0) AS c8, (substr(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(t1.object, 5, 1) = '-' THEN t1.object END, 18) + 0) AS c9, CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN CASE WHEN substr(t1.object, -1) = 'Z' THEN 'Z' WHEN substr(t1.object, -6, 1) IN ('+', '-') AND substr(t1.object, -3, 1) = ':' THEN substr(t1.object, -6) ELSE '' END END AS c10, t1.subject AS c11
    FROM "made" AS t1) AS q2) AS q3;

-- SELECT (xsd:dateTime(?d) AS ?t) { ?x :made ?d FILTER (?d < "2021-01-01T00:00:00Z"^^xsd:dateTime) }
SELECT q2.c4 AS "t"
FROM (
  SELECT t1.object AS c1, t1.datatype AS c2, t1.lang AS c3, COALESCE(CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') THEN t1.object END, CASE WHEN t1.datatype IN ('xsd:date') THEN (substr(t1.object, 1, 10) || 'T00:00:00' || CASE WHEN substr(t1.object, -1) = 'Z' THEN 'Z' WHEN substr(t1.object, -6, 1) IN ('+', '-') AND substr(t1.object, -3, 1) = ':' THEN substr(t1.object, -6) ELSE '' END) END, CASE WHEN t1.datatype IN ('xsd:string') AND (trim(t1.object) GLOB '[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]T[0-9][0-9]:[0-9][0-9]:[0-9][0-9]*' OR trim(t1.object) GLOB '-[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]T[0-9][0-9]:[0-9][0-9]:[0-9][0-9]*') THEN trim(t1.object) END) AS c4, t1.subject AS c5
  FROM "made" AS t1
  WHERE CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') THEN CASE WHEN t1.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND t1.object GLOB '*:*' AND t1.object NOT GLOB '0000*' AND t1.object NOT GLOB '*.*.*' AND t1.object NOT GLOB '-*' AND strftime(iif(t1.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S', replace(substr(t1.object, 1, instr(t1.object, ':') + 5), '24:00:00', '00:00:00'), '+0 days') = replace(substr(t1.object, 1, instr(t1.object, ':') + 5), '24:00:00', '00:00:00') AND (substr(t1.object, instr(t1.object, ':') + 6) = ltrim(substr(t1.object, instr(t1.object, ':') + 6), '.0123456789') OR substr(t1.object, instr(t1.object, ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr(t1.object, instr(t1.object, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00') OR ltrim(substr(t1.object, instr(t1.object, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]' AND substr(ltrim(substr(t1.object, instr(t1.object, ':') + 6), '.0123456789'), 2) < '14') AND (instr(t1.object, '24:00:00') = 0 OR rtrim(replace(substr(t1.object, instr(t1.object, ':') + 6), ltrim(substr(t1.object, instr(t1.object, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d', unixepoch(replace(substr(t1.object, 1, instr(t1.object, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(t1.object, '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(t1.object, instr(t1.object, ':') + 6), '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(t1.object, instr(t1.object, ':') + 6), ltrim(substr(t1.object, instr(t1.object, ':') + 6), '.0123456789'), ''), '0.') END END < '063776678400') AS q2;

-- SELECT (STR(?x) AS ?s) (DATATYPE(?v) AS ?t) (RAND() AS ?r) (STRUUID() AS ?u) { ?x :note ?v } ORDER BY DESC(?v)
SELECT q7.c4 AS "s", q7.c5 AS "t", q7.c3 AS "r", q7.c2 AS "u"
FROM (
  SELECT q5.c1 AS c1, lower(hex(randomblob(4)) || '-' || hex(randomblob(2)) || '-4' || substr(hex(randomblob(2)), 2) || '-8' || substr(hex(randomblob(2)), 2) || '-' || hex(randomblob(6))) AS c2, q5.c1 AS c3, q5.c2 AS c4, q5.c3 AS c5, q5.c4 AS c6, q5.c5 AS c7, q5.c6 AS c8, q5.c7 AS c9
  FROM (
    SELECT ((random() & 9007199254740991) / 9007199254740992.0) AS c1, q3.c1 AS c2, q3.c2 AS c3, q3.c3 AS c4, q3.c4 AS c5, q3.c5 AS c6, q3.c6 AS c7
    FROM (
      SELECT q2.c1 AS c1, ('<' || CASE substr(q2.c3, 1, 4) WHEN 'xsd:' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(q2.c3, 5)) WHEN 'rdf:' THEN ('http://www.w3.org/1999/02/22-rdf-syntax-ns#' || substr(q2.c3, 5)) ELSE q2.c3 END || '>') AS c2, q2.c2 AS c3, q2.c3 AS c4, q2.c4 AS c5, q2.c5 AS c6
      FROM (
        SELECT replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(CASE WHEN instr(t1.subject, ':') = 0 THEN ('http://example.org/values#' || t1.subject) WHEN substr(t1.subject, 1, 1) = '<' AND substr(t1.subject, -1) = '>' THEN substr(t1.subject, 2, length(t1.subject) - 2) ELSE CASE substr(t1.subject, 1, instr(t1.subject, ':') - 1) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(t1.subject, instr(t1.subject, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(t1.subject, instr(t1.subject, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(t1.subject, instr(t1.subject, ':') + 1)) ELSE CASE WHEN substr(t1.subject, 1, 7) IN ('http://', 'https:/') OR substr(t1.subject, 1, instr(t1.subject, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN t1.subject WHEN NOT (substr(t1.subject, 1, instr(t1.subject, ':') - 1) <> '' AND substr(substr(t1.subject, 1, instr(t1.subject, ':') - 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND substr(t1.subject, 1, instr(t1.subject, ':') - 1) NOT GLOB '*[^A-Za-z0-9+._-]*') THEN ('http://example.org/values#' || t1.subject) WHEN substr(t1.subject, 1, instr(t1.subject, ':') - 1) NOT GLOB '*[^A-Za-z0-9_]*' AND substr(t1.subject, instr(t1.subject, ':') + 1) <> '' AND instr(substr(t1.subject, instr(t1.subject, ':') + 1), '/') + instr(substr(t1.subject, instr(t1.subject, ':') + 1), '#') = 0 AND NOT (substr(t1.subject, instr(t1.subject, ':') + 1) <> '' AND substr(substr(t1.subject, instr(t1.subject, ':') + 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND instr(substr(t1.subject, instr(t1.subject, ':') + 1), '_') BETWEEN 1 AND length(substr(t1.subject, instr(t1.subject, ':') + 1)) - 1 AND substr(substr(t1.subject, instr(t1.subject, ':') + 1), 1, instr(substr(t1.subject, instr(t1.subject, ':') + 1), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*') THEN ('http://purl.obolibrary.org/obo/' || substr(t1.subject, 1, instr(t1.subject, ':') - 1) || '_' || substr(t1.subject, instr(t1.subject, ':') + 1)) ELSE t1.subject END END END, ' ', '%20'), '	', '%09'), '
', '%0A'), '<', '%3C'), '>', '%3E'), '"', '%22'), '{', '%7B'), '}', '%7D'), '|', '%7C'), '^', '%5E'), '`', '%60'), '\', '%5C') AS c1, t1.object AS c2, t1.datatype AS c3, t1.lang AS c4, t1.subject AS c5
        FROM "note" AS t1) AS q2) AS q3
    LIMIT -1 OFFSET 0) AS q5
  LIMIT -1 OFFSET 0) AS q7
ORDER BY COALESCE(CASE WHEN CASE WHEN (q7.c7 IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(q7.c6 AS NUMERIC) = q7.c6) THEN CAST(q7.c6 AS NUMERIC) END IS NOT NULL THEN 2 END, CASE WHEN CASE WHEN q7.c7 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN CASE WHEN q7.c7 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND q7.c6 GLOB '*:*' AND q7.c6 NOT GLOB '0000*' AND q7.c6 NOT GLOB '*.*.*' AND q7.c6 NOT GLOB '-*' AND strftime(iif(q7.c7 = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S', replace(substr(q7.c6, 1, instr(q7.c6, ':') + 5), '24:00:00', '00:00:00'), '+0 days') = replace(substr(q7.c6, 1, instr(q7.c6, ':') + 5), '24:00:00', '00:00:00') AND (substr(q7.c6, instr(q7.c6, ':') + 6) = ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789') OR substr(q7.c6, instr(q7.c6, ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00') OR ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]' AND substr(ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789'), 2) < '14') AND (instr(q7.c6, '24:00:00') = 0 OR rtrim(replace(substr(q7.c6, instr(q7.c6, ':') + 6), ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d', unixepoch(replace(substr(q7.c6, 1, instr(q7.c6, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(q7.c6, '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(q7.c6, instr(q7.c6, ':') + 6), ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789'), ''), '0.') END END IS NOT NULL THEN 3 END, CASE WHEN (CASE WHEN q7.c7 IN ('xsd:boolean') THEN CASE q7.c6 WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END) IS NOT NULL THEN 4 END, 5) DESC, COALESCE(CASE WHEN (q7.c7 IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(q7.c6 AS NUMERIC) = q7.c6) THEN CAST(q7.c6 AS NUMERIC) END, (CASE WHEN q7.c7 IN ('xsd:boolean') THEN CASE q7.c6 WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END)) DESC, CASE WHEN q7.c7 IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN substr(q7.c6, 1, 1) = '-' THEN NULL ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(q7.c6, '-', ''), '+', '') || CASE WHEN instr(q7.c6, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace(q7.c6, '-', ''), '+', '') || CASE WHEN instr(q7.c6, '.') THEN '' ELSE '.' END), '0'), '0')) END END DESC, CASE WHEN q7.c7 IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN substr(q7.c6, 1, 1) = '-' THEN ((1000000 + instr(rtrim(ltrim((replace(replace(q7.c6, '-', ''), '+', '') || CASE WHEN instr(q7.c6, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace(q7.c6, '-', ''), '+', '') || CASE WHEN instr(q7.c6, '.') THEN '' ELSE '.' END), '0'), '0')) ELSE NULL END END, CASE WHEN q7.c7 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN CASE WHEN q7.c7 IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND q7.c6 GLOB '*:*' AND q7.c6 NOT GLOB '0000*' AND q7.c6 NOT GLOB '*.*.*' AND q7.c6 NOT GLOB '-*' AND strftime(iif(q7.c7 = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S', replace(substr(q7.c6, 1, instr(q7.c6, ':') + 5), '24:00:00', '00:00:00'), '+0 days') = replace(substr(q7.c6, 1, instr(q7.c6, ':') + 5), '24:00:00', '00:00:00') AND (substr(q7.c6, instr(q7.c6, ':') + 6) = ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789') OR substr(q7.c6, instr(q7.c6, ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00') OR ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]' AND substr(ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789'), 2) < '14') AND (instr(q7.c6, '24:00:00') = 0 OR rtrim(replace(substr(q7.c6, instr(q7.c6, ':') + 6), ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d', unixepoch(replace(substr(q7.c6, 1, instr(q7.c6, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(q7.c6, '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(q7.c6, instr(q7.c6, ':') + 6), ltrim(substr(q7.c6, instr(q7.c6, ':') + 6), '.0123456789'), ''), '0.') END END DESC, q7.c6 DESC;

